# Everything here but the extension needs only Python 3.11+ and make.
# Packages go into .venv, and the benchmarks' into .venv-bench.
PYTHON ?= python3
VENV ?= .venv
BIN = $(VENV)/bin
BENCH_VENV = .venv-bench
REQUIRE_PYTHON = @$(PYTHON) -c 'import sys; sys.exit(0 if sys.version_info >= (3, 11) else "rulebook needs Python 3.11 or later. Try: make PYTHON=python3.11")'

.PHONY: demo test lint bench mutation mutation-diff docs extension

demo: $(VENV)/.installed
	@PATH="$(abspath $(BIN)):$$PATH" sh examples/demo.sh

test: $(VENV)/.installed-test
	$(BIN)/python -m pytest -n auto

lint: $(VENV)/.installed-test $(VENV)/.installed-lint
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

# With BENCH_SIZE=token, this checks every benchmark and measures nothing.
bench: $(BENCH_VENV)/.installed
	$(BENCH_VENV)/bin/python -m benchmarks

mutation: $(VENV)/.installed
	$(BIN)/python -m scripts.mutation

# A sample of 20 takes about two hours of processor time.
SAMPLE ?= 20
mutation-diff: $(VENV)/.installed
	$(BIN)/python -m scripts.mutation.diff --sample $(SAMPLE) --seed 3

docs: $(VENV)/.installed
	$(BIN)/python -m scripts.generate_docs

extension:
	@command -v npm >/dev/null || { echo "Building the VS Code extension needs Node.js 20 or later, with npm." >&2; exit 1; }
	mkdir -p dist
	cd editors/vscode && npm install --no-audit --no-fund --loglevel=error
	cd editors/vscode && npm run package -- --out ../../dist/rulebook.vsix

$(VENV)/.installed: pyproject.toml
	$(REQUIRE_PYTHON)
	$(PYTHON) -m venv $(VENV)
	$(BIN)/python -m pip install --quiet --disable-pip-version-check --editable .
	@touch $@

# The benchmarks have only their own extra, installed afresh, so that a package missing from it shows.
$(BENCH_VENV)/.installed: pyproject.toml
	$(REQUIRE_PYTHON)
	$(PYTHON) -m venv --clear $(BENCH_VENV)
	$(BENCH_VENV)/bin/python -m pip install --quiet --disable-pip-version-check --editable ".[bench]"
	@touch $@

$(VENV)/.installed-%: $(VENV)/.installed
	$(BIN)/python -m pip install --quiet --disable-pip-version-check --editable ".[$*]"
	@touch $@
