"""Pads and segments as trees that drain to collection points."""
