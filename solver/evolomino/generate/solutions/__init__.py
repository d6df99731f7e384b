"""Drawing a solution, before any clue is chosen. Each file uses only those above it.

canvas              the board being drawn on: its walls, and its arrows with their blocks
walls               shading in short bars and diagonals
appeal              a score, by which the best of several solutions is picked
larger_blocks       more squares for blocks that are already placed, to fill the gaps
arrows_for_space    new arrows and blocks, until the empty part of the board is full
drawn_chains        the drawn blocks that grow as a chain, and one arrow through them all
new_arrow           one new arrow that takes in a group of squares
arrows_for_squares  such arrows for all the squares of a draft that have none
commission          what the setter asks for when a draft is to be finished
blocks_for_arrows   blocks for the arrows that the setter drew
for_a_draft         the steps above in order, which give a draft a whole solution

A cell is an index and a set of cells is a mask, as `Bitboard` numbers them.
"""
