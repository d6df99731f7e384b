"""Thin widgets that sit in the window."""
