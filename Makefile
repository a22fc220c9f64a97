PYTHON ?= python3
BIN := .venv/bin
LINKS := $(patsubst %/link.yaml,%,$(wildcard inputs/*/link.yaml))
STUDIES := $(wildcard inputs/studies/*.yaml)
PACKAGES := calc inputs reports templates
TOOLS := build/.tools

.PHONY: report test lint wheel-test oldest-test newest-test pdfa-test docs bench constraints clean system

report: .venv/.report system ## Build every example into build/, and save a baseline
	$(BIN)/tepc build $(LINKS)
	$(BIN)/tepc baseline save inputs/digital-retest --archive build/archive
	@for study in $(STUDIES); do $(BIN)/tepc study $$study || exit; done

test: .venv/.dev system ## Run the tests
	$(BIN)/pytest -q -n auto --dist loadfile

lint: .venv/.dev ## Style, types and layers
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	@# Type checkers do not follow an editable install's renamed folders, but they follow links.
	@mkdir -p build/typecheck/tepc
	@for package in $(PACKAGES); do ln -sfn ../../../$$package build/typecheck/tepc/$$package; done
	$(BIN)/mypy
	$(BIN)/lint-imports --no-cache

wheel-test: system ## Install a wheel in a new environment, and use it
	bash .ci/wheel-test $(PYTHON)

oldest-test: system ## Build the starter with the lower bounds of the dependencies
	bash .ci/oldest-test $(PYTHON)

newest-test: $(TOOLS)/python/.installed system ## Build the starter on the newest Python
	bash .ci/newest-test $(TOOLS)/python/bin/python

pdfa-test: $(TOOLS)/verapdf/.installed .venv/.dev system ## Validate a document of each sort
	bash .ci/pdfa-test $(BIN)/tepc $(TOOLS)/verapdf

docs: .venv/.dev ## Write docs/reference/keys/ from the schema
	$(BIN)/python docs/generate.py

bench: .venv/.bench system ## Time a rebuild beside the baseline and Typst
	$(BIN)/python benchmarks/rebuild.py

constraints: ## Pin the newest versions that work together
	$(PYTHON) -m venv --clear build/pins
	build/pins/bin/pip install --quiet --editable ".[dev,bench]"
	build/pins/bin/pip freeze --exclude-editable > constraints.txt

clean: ## Remove the output and the cache
	find build -mindepth 1 -maxdepth 1 ! -name .gitkeep -exec rm -rf {} +

system:
	@sh .ci/system-libraries $(PYTHON)
	@test ! -x $(BIN)/python || $(BIN)/python -m compileall -q calc reports

$(TOOLS)/%/.installed:
	@sh .ci/conda-forge $(@D) $*
	@touch $@

$(BIN)/python:
	$(PYTHON) -m venv .venv

.venv/.report: EXTRAS := magnetic,noise
.venv/.dev: EXTRAS := dev
.venv/.bench: EXTRAS := bench
.venv/.report .venv/.dev .venv/.bench: pyproject.toml constraints.txt | $(BIN)/python
	$(BIN)/pip install --quiet --constraint constraints.txt --editable ".[$(EXTRAS)]"
	@touch $@
