"""Thin dialogs."""
