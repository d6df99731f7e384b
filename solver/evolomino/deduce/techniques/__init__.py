"""The techniques, a module for each family."""
