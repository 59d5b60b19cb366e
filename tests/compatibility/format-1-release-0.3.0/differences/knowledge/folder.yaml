# A synthetic company standard, "STO 12". docs/rules.md walks through it.
format: 1
release: 0.3.0
