"""The full-screen view of a field. It shows what other commands compute, and decides nothing."""
