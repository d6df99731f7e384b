"""Evolomino puzzles: values, rules, formats, search, deduction and generation."""
