"""Joins inputs, formulas and rules: assess, explain, what-if, networks."""
