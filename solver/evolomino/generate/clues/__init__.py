"""From a solution to its clues. Each file uses only those above it.

clue        a given or a short wall, and where one may go
next_clue   which clues are worth trying for an arrow that is stuck, and which of them is best
regions     a part of a giant, as a small board of its own
choosing    clues enough to solve the board: add one wherever the techniques stop, drop idle ones
judging     the solving path of a clued puzzle, and how far it is from the grade and flow wanted
giants      clues for a large board: choose them region by region, and then mend the seams
tuning      adding, dropping and exchanging clues until that path is good enough

Sets of cells are masks, as `Bitboard` numbers them.
"""
