"""Results as work orders: the action and its date first, and what is common said once."""
