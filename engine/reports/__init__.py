"""Results as JSON, CSV, xlsx and HTML."""
