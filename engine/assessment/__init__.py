"""A case to results: series, the network and warnings."""
