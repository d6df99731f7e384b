"""What the activities share: the window's furniture, background work, files and settings.

Commands and their places
    layout       every command, toolbar button and card, in the order of the screen
    commands     the menus' actions, which the activities bind
    toolbar, tabs, status_bar, pages, side_panel    the parts of the window
    lifting      the command and card for a lifted block

Asking and telling
    jobs         background work, in lanes
    inspector    the card that answers a question, with its time limit and Keep Trying
    answers      answers that both the player and the setter get
    steps/       a step of reasoning, as words and pictures
    notices      news and errors
    dialogs/     the modal windows

Files
    opening      whatever is opened, pasted or dropped
    drops        what a drop holds
    inbox        files handed over by a second start, or by macOS
    files        saving, closing and duplicating
    targets      where a save or an export goes, and the question before a file is replaced
    offer_question  asks before a draft is saved from under an offer
    recent       the menu of recent files
    own_files    which files the user saved as a setter
    claiming     the notice that opens someone else's file as one's own draft
    recovery     the tabs that come back at the next start
    locks        tell a window that is alive from one that is gone
    crashes      what happens after an unexpected exception

Looks and preferences
    settings     the stored preferences
    appearance   applies them, and binds zoom and the Help menu
    theme        light and dark colours, and icons
    translation  the choice of language
    macos        a Mac's keys and menus

Widgets
    widgets      cards, paragraphs and buttons
    fields       text fields that mirror a value
    picture      a small board that takes no input
    thumbnails   a grid of puzzles
    wrapping     painted text, broken into lines
"""
