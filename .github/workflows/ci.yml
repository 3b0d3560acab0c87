name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

concurrency:
  group: ${{ github.workflow }}-${{ github.ref }}
  cancel-in-progress: true

jobs:
  everything:
    name: Lint and all tests on Linux
    # This image comes with Chromium and Firefox. The script installs TeX through sudo.
    runs-on: ubuntu-24.04
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-python@v6
        with:
          python-version: "3.11"
      - run: .ci/run

  quick:
    name: Quick tests on ${{ matrix.os }}
    strategy:
      fail-fast: false
      matrix:
        os: [windows-latest, macos-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 20
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-python@v6
        with:
          python-version: "3.11"
      # These steps do what `make quick` does. The Makefile itself does not work on Windows.
      - run: python -m pip install "pip>=25.1"
      - run: python -m pip install -r requirements.txt --group dev
      - run: python -m pytest -n 2 --dist loadfile --ignore tests/browser -m "not slow"
