"""Puzzles on their way to other people: packs, images, booklets and print."""
