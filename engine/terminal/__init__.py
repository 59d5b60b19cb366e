"""Commands, the advisory dialogue and their views."""
