"""Users' files and typed values, turned into validated cases."""
