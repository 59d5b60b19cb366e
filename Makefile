# Each target sets up its own environment in $(VENV).
PYTHON ?= python3
VENV ?= .venv
BIN = $(VENV)/bin

.PHONY: demo test lint docs bench

demo: $(VENV)/installed
	$(BIN)/corrosion-advisor assess examples/field.csv --limit 1 --no-record
	$(BIN)/corrosion-advisor plan examples/exports --budget 150e6 --rules examples/prices --as-of 2026-10-01 --no-record

test: lint
	$(BIN)/pytest -q -n auto

lint: $(VENV)/installed-dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy engine
	$(BIN)/lint-imports

# Rewrites the generated pages; a test fails when they are stale.
docs: $(VENV)/installed
	$(BIN)/python docs/generate.py

bench: $(VENV)/installed-bench
	$(BIN)/python benchmarks/run.py

$(BIN)/python:
	$(PYTHON) -m venv $(VENV)

$(VENV)/installed: pyproject.toml | $(BIN)/python
	$(BIN)/python -m pip install --quiet --disable-pip-version-check --editable .
	touch $@

$(VENV)/installed-%: pyproject.toml | $(BIN)/python
	$(BIN)/python -m pip install --quiet --disable-pip-version-check --editable ".[$*]"
	touch $@
