"""Compiled rules run over whole columns."""
