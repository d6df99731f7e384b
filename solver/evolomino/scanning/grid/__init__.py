"""Where the board is. Each file imports only from those below it.

    finding       gathers the grids in a picture, and picks the board among them
    frame         whether a grid ends on all four sides, or is cut off
    growing       adds rows and columns to a mesh for as long as the lines go on
    bending       moves a mesh onto the lines that were found, as far as a page can bend
    edges         where the line between two cells really is, and whether it is there at all
    quadrangles   large four-sided shapes, any of which may be a board
    seeds         square patches of paper, any of which may be a cell
    mesh          the crossings of a grid's lines, which straighten a tilted or curled page

They take the lines to be darker than the paper. A dark theme is looked at in negative.
"""
