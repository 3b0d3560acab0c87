IS_RECENT := -c 'import sys; sys.exit(sys.version_info < (3, 11))' 2>/dev/null
PYTHON ?= $(shell for p in python3.11 python3 python3.12 python3.13 python3.14; do \
	$$p $(IS_RECENT) && echo $$p && exit; done; echo python3)
BIN := .venv/bin
NPX := PATH="$(CURDIR)/$(BIN):$$PATH" npx --yes
BIOME := $(NPX) @biomejs/biome@2.6.11
TSC := $(NPX) --package typescript@7.1.2 tsc

.PHONY: run test quick lint format bench browsers chromium

run: .venv/app.stamp
	$(BIN)/python -m cover app $(ARGS)

test: browsers
	@# The tests start Python often. Under PYTHONDONTWRITEBYTECODE, each start would compile Cover again.
	$(BIN)/python -m compileall -q cover
	$(BIN)/pytest -n 2 --dist loadfile --no-loadscope-reorder $(ARGS)

quick: .venv/dev.stamp
	$(BIN)/pytest -n 2 --dist loadfile --ignore tests/browser -m "not slow" $(ARGS)

lint: .venv/dev.stamp
	$(BIN)/ruff check
	$(BIN)/ruff format --check
	$(BIN)/mypy
	$(BIN)/lint-imports --no-cache
	cd assets && $(BIOME) ci --error-on-warnings
	cd assets && $(TSC)

format: .venv/dev.stamp
	$(BIN)/ruff format
	cd assets && $(BIOME) format --write

bench: browsers
	$(BIN)/python -m tests.benchmarks $(ARGS)

browsers chromium: .venv/dev.stamp
	$(BIN)/python -m tests.browser.install

.venv/app.stamp: requirements.txt
	@$(PYTHON) $(IS_RECENT) || $(BIN)/python $(IS_RECENT) || \
		{ echo "Cover needs Python 3.11 or later. Name one: make run PYTHON=/path/to/python"; exit 1; }
	@# An earlier try may have left one with an old Python, or with no pip.
	$(BIN)/python $(IS_RECENT) && test -x $(BIN)/pip || $(PYTHON) -m venv --clear .venv
	$(BIN)/python -m pip install --quiet "pip>=25.1"
	$(BIN)/python -m pip install --quiet -r requirements.txt
	touch $@

.venv/dev.stamp: .venv/app.stamp pyproject.toml
	$(BIN)/python -m pip install --quiet --group dev
	touch $@
