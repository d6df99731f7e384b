"""Questions about a half-drawn board, where some givens still wait for their arrow.

Each file imports only from those below it.

    live_reports           for the window: a report each time that more is proved
    survey                 for the library and the command line: one answer
    forced_nearest_first   forced and open cells by search, beginning at the last edit
    deduced_cells          forced cells by the techniques, which is quicker and finds fewer
    waiting_givens         which givens wait, and the looser question that lets them

Several words name a square that is joined to no anchor. They differ in who is asking.

    may wait   it has space around it for a new arrow
    outlying   a given that may wait, in or beside a part of the board that no arrow is near
    waiting    it is left for an arrow still to be drawn
    loose      in `search/`, it may be left out of every block. A loose *board* or *arrow* is
               another thing: one with very many ways to fill it
    stranded   in `generate/`, a waiting square for which no new arrow was found
    stray      in `deduce/`, its block is not known yet, but one of the arrows must take it
"""
