"""What is open and what is stored. No Qt. Start with `workspace`, then `document` and `sheet`.

What is open
    workspace       the tabs, and which is in view
    document        one tab's puzzle or pack, with its history and file
    new_documents   how a document starts out, by where it comes from
    sheet           the puzzle on the board, which gestures change and the activities watch
    drawing         a board with the setter's solution and theme
    offers          the whole puzzles that the program has made from a draft
    shelves         which puzzle of a pack each shelf of offers belongs to
    history         undo and redo
    revision        a document's content after one step
    closed_tabs     the tabs that can be reopened
    naming          names that tell new tabs and copies apart

Playing
    game            the attempts at one puzzle, and its clock
    attempt         a player's marks and trials
    stopwatch       the time played
    library         the bundled and opened packs, in the order of play, and what to play next
    reasons         why a player might choose a puzzle
    lessons         the tutorial's boards

Pictures
    tracing         what ties a board to the picture that it was read from: doubts, and its marks
    placement       how that picture lies under a board that was turned or resized
    album           the pictures' files

Reading and storing
    inputs          files, links and text, read into puzzles
    saved_file      a document's file, and whether another program has changed it
    occupant        a file that is about to be replaced, and what that would lose
    progress        each puzzle's stored marks and best time
    seen_solutions  the puzzles that can set no best time
    store           the thread that writes progress and sessions
    captions        users' titles and details, as one line of plain text

The session
    session         the tabs as they are stored for the next start
    stored_tab      one of those tabs
    stored_offers   its offers
    stored_tracing  its tracing
    stored_history  the undo steps of games and tabs
    patches         the difference between two JSON values, which is what a stored step holds
    restoring       a document from a stored tab, whose file may have changed since
"""
