"""How words, numbers, dates, units and column headers are written."""
