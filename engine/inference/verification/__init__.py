"""Checks of compiled rules: gaps, overlaps and their examples."""
