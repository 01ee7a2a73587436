# Runs the README's test command on each system.
name: Tests

on:
  push:
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

jobs:
  tests:
    name: ${{ matrix.system }}
    runs-on: ${{ matrix.system }}
    timeout-minutes: 60
    strategy:
      fail-fast: false
      matrix:
        system: [ubuntu-latest, macos-latest, windows-latest]
    steps:
      # .gitattributes keeps LF line endings on Windows too. The runner's folder is short enough for
      # JupyterLab's deepest file (see LONGEST_PATH in run.py), so do not check out into a deeper one.
      - uses: actions/checkout@v4

      # GitHub sets CI=true, so a test that lacks LibreOffice fails instead of being skipped.
      # No browser is installed, because only the slow tests need one.
      - name: Install LibreOffice on Linux
        if: runner.os == 'Linux'
        run: |
          sudo apt-get update
          sudo apt-get install --yes --no-install-recommends libreoffice-calc
      - name: Install LibreOffice on macOS
        if: runner.os == 'macOS'
        run: brew install --cask libreoffice
      - name: Install LibreOffice on Windows
        if: runner.os == 'Windows'
        run: |
          choco install libreoffice-fresh --yes --no-progress
          Add-Content $env:GITHUB_PATH "$env:ProgramFiles\LibreOffice\program"

      # This gives `python` on every system. It must follow LibreOffice, whose folder on Windows
      # holds another python.exe: the folder that is added last is searched first.
      - uses: actions/setup-python@v5
        with:
          python-version: "3.12"

      - name: Run the tests
        run: python run.py test
