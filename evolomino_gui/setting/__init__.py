"""Making a puzzle.

Drawing
    new_puzzles     a blank or random puzzle in a new tab
    tools           the tool in hand
    editing         changes to the whole board, and to the puzzle's details
    resizing        the dialog that resizes the board
    clipboard       cutting, copying and pasting pieces
    design          the symmetry, clues, style and grade that the setter is after
    my_solution     how the setter's drawn solution stands

Analysis, which changes nothing
    live            the verdict, forced cells and grade, while the setter draws
    findings        that analysis in words, with the next steps
    solving         Solve, Verify and Browse Solutions
    solving_path    the steps that a person would take
    effort_plot     the bars above those steps
    gauge           a puzzle's level, on the scale of the grades
    conflicts       Why Is There No Solution?

Pictures
    tracing/        checking a puzzle against the picture that it was read from

Offers
    offers/         Finish My Draft, Make It Unique, and all else that gives a whole new puzzle
"""
