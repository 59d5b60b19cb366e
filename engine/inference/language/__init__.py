"""The rule language: parse YAML, check every name, type and unit, and compile."""
