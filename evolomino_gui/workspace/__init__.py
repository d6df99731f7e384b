"""What is open and what is stored. No Qt. Start with `workspace`, then `document` and `sheet`.

What is open
    workspace    the tabs, and which is in view
    document     one tab's puzzle or pack, with its history and file
    sheet        the puzzle on the board, which gestures change and the activities watch
    drawing      a board with the setter's solution and theme
    offers       the whole puzzles that the program has made from a draft
    history      undo and redo
    revision     a document's content after one step
    closed_tabs  the tabs that can be reopened
    naming       names that tell new tabs and copies apart

Playing
    game         the attempts at one puzzle, and its clock
    attempt      a player's marks and trials
    stopwatch    the time played
    library      the bundled and opened packs, in the order of play, and what to play next
    reasons      why a player might choose a puzzle
    lessons      the tutorial's boards

Pictures
    tracing      what ties a board to the picture that it was read from: doubts, and the marks in it
    placement    how that picture lies under a board that was turned or resized
    album        the pictures' files
    stored_tracing  a tracing in the session

Reading and storing
    inputs       files, links and text, read into puzzles
    saved_file   a document's file, and whether another program has changed it
    occupant     a file that is about to be replaced, and what that would lose
    progress     each puzzle's stored marks and best time
    seen_solutions  the puzzles that can set no best time
    session      the tabs as they are stored for the next start
    stored_offers  the offers among them
    stored_history  the undo steps of games and tabs
    patches      the difference between two JSON values, which is what a stored step holds
    store        the thread that writes progress and sessions
    captions     users' titles and details, as one line of plain text
"""
