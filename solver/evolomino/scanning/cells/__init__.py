"""What is drawn in each cell. Each file imports only from those below it.

    seeing      puts the sight together
    leftovers   ink that is none of the things below
    strokes     links between cells, and arrowheads
    squares     givens, and a player's squares and dots
    tiles       squares as print and puzz.link draw them
    blocks      squares as our own window joins them
    shading     filled and hatched cells
    spokes      outlines around the centre of a cell
    ink         the straightened board, as darkness and colour with the light evened out

No style of drawing is assumed. Each thing is measured in all cells, and then judged against the
plainest of its kind on the same board.
"""
