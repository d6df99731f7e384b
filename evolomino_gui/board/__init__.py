"""The board on screen, and the one painter that also draws images and print.

Drawing:

    scene        what is to be drawn, as plain data
    colouring    a colour for each arrow's blocks
    tinting      which squares are drawn in which tint, once hints have their say
    palette      the colours: light, dark and for print
    grid         where each cell lies, in pixels
    painter      paints a scene: first its content, then its highlights
    content      what is on the board: shading, squares, arrows, dots, notes and locks
    highlights   what points at it: hints, faults, mistakes, the selection and the cursor
    shapes       how squares, arrows and outlines are drawn
    signs        how labels, crosses, padlocks and the other small signs are drawn
    brush        the boxes and strokes that both are made of
    canvas       a scene in a widget, with zoom and scrolling
    zooming      how large its cells are: for play, and for what a hint points at
    rulers       the numbers of the rows and columns
    overview     a small map of a board that overflows the canvas
    speech       a cell in words

Input:

    view         the canvas that people use: passes mouse and keys to the pointer
    keys         keys by their place, for other keyboard layouts
    touch        fingers and pens
    pointer      the tool, the cursor and the drag that is under way
    tools        which gesture a press begins
    gestures     a press, a drag and a release, read as one change
    mirroring    repeats a gesture symmetrically
    guarding     keeps a gesture off what is locked
    selection    a rectangle that is selected or moved
    lifting      a copy of a block in the user's hand
"""
