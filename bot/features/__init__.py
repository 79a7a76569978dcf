"""One module for each thing that a user does. A handler takes a Turn and its arguments."""
