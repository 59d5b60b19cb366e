"""Tables and documents gathered into one case."""
