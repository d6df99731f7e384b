"""Tools for developers: set-up, the benchmark, the standalone build and generated files."""
