"""What every layer shares: messages, errors, limits and YAML read as text."""
