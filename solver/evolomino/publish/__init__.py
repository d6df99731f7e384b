"""Getting puzzles ready for other people."""
