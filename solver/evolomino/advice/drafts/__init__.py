"""Questions about a half-drawn board, where some givens still wait for their arrow.

Each file imports only from those below it.

    live_reports           for the window: a report each time that more is proved
    survey                 for the library and the command line: one answer
    forced_nearest_first   forced and open cells by search, beginning at the last edit
    deduced_cells          forced cells by the techniques, which is quicker and finds fewer
    waiting_givens         which givens wait, and the looser question that lets them
"""
