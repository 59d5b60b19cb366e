"""Questions about one item: the next question, why, why not and what if."""
