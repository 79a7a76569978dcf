"""Everything that touches the world. Nothing here is exported: use the command line."""
