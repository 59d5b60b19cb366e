"""Spreadsheet files. Each reader lists what its sheets hold; `sheet` makes grids of that."""
