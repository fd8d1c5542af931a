# Every target sets up what it needs: the system's packages where it can, and a virtual environment in .venv.
PYTHON ?= python3
INQUIRY ?= examples/arrow-example.yaml
BIN := .venv/bin
PIP := $(BIN)/python -m pip install --quiet --disable-pip-version-check --constraint constraints.txt

# durable-rules calls a function that Python 3.13 has removed. The flag is harmless on older versions.
export CPPFLAGS += -DPyEval_CallObject=PyObject_CallObject

.PHONY: report serve ask test lint bench pdf-support

report: .venv/installed pdf-support
	@mkdir -p out
	$(BIN)/bevel-advisor advise "$(INQUIRY)" --pdf out/report.pdf

serve: .venv/installed pdf-support
	$(BIN)/bevel-advisor serve

ask: .venv/installed pdf-support
	$(BIN)/bevel-advisor ask

test: lint pdf-support
	@sh tools/system-packages.sh "$(PYTHON)" browser git
	OPENBLAS_NUM_THREADS=1 $(BIN)/pytest --quiet --numprocesses auto --maxprocesses 4 --dist loadfile

lint: .venv/installed-dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

bench: .venv/installed-dev pdf-support
	$(BIN)/python -m benchmarks $(ONLY)

pdf-support:
	@sh tools/system-packages.sh "$(PYTHON)" pango

.venv/installed: pyproject.toml constraints.txt
	@sh tools/system-packages.sh "$(PYTHON)" python compiler
	$(PYTHON) -m venv .venv
	$(PIP) --no-cache-dir durable-rules
	$(PIP) --editable .
	$(BIN)/python -m compileall -q advisor
	@touch $@

.venv/installed-dev: .venv/installed
	$(PIP) --editable ".[dev]"
	@touch $@
