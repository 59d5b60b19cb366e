"""Facts, parameters and tables, in YAML. This file only lets the folder install."""
