"""A grid to tables: the header, its units and the rows of data."""
