"""What is known of a board. A cell is an index and a set of cells an integer, as in `Bitboard`.

position   the marks and what is proved, with every block and chain that follows from them
tables     what all positions of one board share
plains     a short cut for flooding the wide open parts of a giant
lineups    where one block's copy can lie in another
chain      the blocks of one arrow, and what their order says about their measures
rooms      the cells that a block can fill
blocks     one block, and the facts that are proved about it
bounds     size, height and width, and limits on them
"""
