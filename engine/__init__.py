"""Rule-based advice on internal corrosion of oil gathering lines."""
