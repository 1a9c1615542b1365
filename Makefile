# `make demo` and `make test` set up a virtual environment in .venv on first use.
# It is made with a Python that suits, or with the one in `make PYTHON=...`.
BIN := .venv/bin

.PHONY: demo test lint docs gallery benchmark campaign

demo: .venv/installed
	$(BIN)/typemaps build planar-4r
	$(BIN)/typemaps build rssr skew=60
	$(BIN)/typemaps build rrrp

test: .venv/installed-test
	$(BIN)/pytest -n auto --maxprocesses 4 --dist worksteal

lint: .venv/installed-lint
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

# The site is build/site/index.html. Its pages are gathered first, so that their links work as in the repository.
docs: .venv/installed-docs
	rm -rf build/pages && mkdir -p build/pages/outputs
	cp -R README.md docs cad build/pages && cp -R outputs/gallery build/pages/outputs
	$(BIN)/mkdocs build --strict
	{ printf 'const searchIndex = '; cat build/site/search/search_index.json; } >build/site/search/index.js

gallery: .venv/installed
	$(BIN)/python outputs/gallery/draw.py

benchmark: .venv/installed-benchmark
	$(BIN)/python -m tests.benchmarks.speed
	$(BIN)/python -m tests.benchmarks.guidance
	$(BIN)/python -m tests.benchmarks.files 20
	$(BIN)/python -m tests.benchmarks.dragging

campaign: .venv/installed-test
	$(BIN)/python -m tests.benchmarks.campaign

.venv/installed: pyproject.toml
	python=$$(sh .ci/find-python $(PYTHON)) && "$$python" -m venv .venv
	$(BIN)/python -m pip install --quiet --editable .
	@sh .ci/system-packages run
	@touch $@

.venv/installed-%: .venv/installed
	$(BIN)/python -m pip install --quiet --editable ".[$*]"
	@sh .ci/system-packages $*
	@touch $@
