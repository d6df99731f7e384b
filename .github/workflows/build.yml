name: Test and build

on: [push, pull_request]

permissions:
  contents: read

jobs:
  build:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-22.04, windows-latest, macos-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-python@v5
        with:
          python-version: "3.11"
      - name: Install Qt's system libraries
        if: runner.os == 'Linux'
        run: sudo python3 build_scripts/system_libraries.py
      - if: runner.os == 'Linux'
        run: python build_scripts/dev.py lint
      - run: python build_scripts/dev.py test
      - run: python build_scripts/dev.py bundle
      - uses: actions/upload-artifact@v4
        with:
          name: evolomino-${{ matrix.os }}
          path: |
            dist/*.tar.gz
            dist/*.zip
