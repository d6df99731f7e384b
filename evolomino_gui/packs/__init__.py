"""Gathering and arranging puzzles in a pack."""
