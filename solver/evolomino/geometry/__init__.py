"""What search and deduction share: sets of cells, reach, and how one block fits the next."""
