"""Solving a puzzle: the game, checks, hints, the tutorial and the library."""
