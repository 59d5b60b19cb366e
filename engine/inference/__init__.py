"""Load, check and run rulesets. Nothing here knows the subject that the rules speak of."""
