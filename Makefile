PYTHON ?= $(shell command -v python3.11 || command -v python3)
BIN := .venv/bin
BIOME := PATH="$(CURDIR)/$(BIN):$$PATH" npx --yes @biomejs/biome@2.6.11

.PHONY: run test lint format bench chromium

run: .venv/app.stamp
	$(BIN)/python -m cover app $(ARGS)

test: chromium
	$(BIN)/pytest -n 2 --dist loadfile $(ARGS)

lint: .venv/dev.stamp
	$(BIN)/ruff check
	$(BIN)/ruff format --check
	$(BIN)/mypy
	$(BIN)/lint-imports --no-cache
	cd assets && $(BIOME) ci --error-on-warnings

format: .venv/dev.stamp
	$(BIN)/ruff format
	cd assets && $(BIOME) format --write

bench: chromium
	$(BIN)/python -m tests.benchmarks $(ARGS)

chromium: .venv/dev.stamp
	$(BIN)/python -m tests.browser.chromium

.venv/app.stamp: requirements.txt
	test -x $(BIN)/python || $(PYTHON) -m venv .venv
	$(BIN)/python -m pip install --quiet "pip>=25.1"
	$(BIN)/python -m pip install --quiet -r requirements.txt
	touch $@

.venv/dev.stamp: .venv/app.stamp pyproject.toml
	$(BIN)/python -m pip install --quiet --group dev
	touch $@
