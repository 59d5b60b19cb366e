"""Values, formulas and rules in words."""
