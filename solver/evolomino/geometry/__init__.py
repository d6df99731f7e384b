"""Sets of cells as integers, which search, deduction and the generator all work with.

bitboard    how a board's cells are numbered, and how sets of them spread and flood
copies      where a shifted copy of a shape can lie
ways        the shortest way from some cells to others
"""
