"""Pure functions from data to text, buttons and pictures. All wording lives here."""
