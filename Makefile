PYTHON ?= python3
BIN := .venv/bin

.PHONY: run test test-site quick lint bench

# The tests start many processes, and each would compile the package again.
unexport PYTHONDONTWRITEBYTECODE

run: .venv/.run
	$(BIN)/domset app $(ARGS)

test: .venv/.dev
	$(BIN)/pytest --numprocesses 2 --dist worksteal $(ARGS)

# Everything that needs no browser.
quick: .venv/.dev
	$(BIN)/pytest --numprocesses 2 --dist worksteal --ignore tests/browser $(ARGS)

# Builds the static site, which needs Node, and tries it in Chromium, and in Firefox if installed.
test-site: .venv/.dev
	DOMSET_REQUIRE_BROWSER=1 $(BIN)/pytest --numprocesses 2 --dist worksteal tests/site_in_browser $(ARGS)

lint: .venv/.dev node_modules/.installed
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	npx --no-install eslint .

# ARGS=--quick gives the short form of each benchmark.
bench: .venv/.bench
	$(BIN)/python -m benchmarks.solver $(ARGS) $(if $(GRAPHS),--graphs $(GRAPHS)) $(if $(PACE),--pace $(PACE))
	$(BIN)/python -m benchmarks.reading $(ARGS)
	$(BIN)/python -m benchmarks.pictures
	$(BIN)/python -m benchmarks.load $(ARGS)
	$(BIN)/python -m benchmarks.site $(ARGS)

$(BIN)/python:
	@$(PYTHON) -c 'import sys; sys.exit(sys.version_info < (3, 11) and "domset needs Python 3.11 or newer; try make PYTHON=python3.12")'
	$(PYTHON) -m venv .venv

.venv/.run: requirements.txt pyproject.toml | $(BIN)/python
	$(BIN)/python -m pip install --editable .
	touch $@

.venv/.dev: requirements.txt pyproject.toml | $(BIN)/python
	$(BIN)/python -m pip install --editable '.[dev]'
	touch $@ .venv/.run

# Only the solver benchmark needs OR-Tools.
.venv/.bench: .venv/.dev
	$(BIN)/python -m pip install --editable '.[dev,bench]'
	touch $@

# Only `make lint` needs these.
node_modules/.installed: package.json
	npm install --no-package-lock --no-audit --no-fund
	touch $@
