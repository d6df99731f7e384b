"""Drawing a solution."""
