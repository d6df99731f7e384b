"""Choosing the clues of a solution."""
