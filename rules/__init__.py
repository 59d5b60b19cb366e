"""Rulesets, in YAML. This file only lets the folder install with the package."""
