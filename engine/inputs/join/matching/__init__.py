"""Which item each row of a table means."""
