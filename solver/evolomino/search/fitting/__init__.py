"""Pruning by fits, before any model exists."""
