"""The modal windows. They only ask, and their callers act on the answer.

Shared
    prompts       questions, file choosers and the progress bar
    form          a dialog of labelled fields

Built on `form`
    boards        a new puzzle's size, a random puzzle's order, and links to add
    preferences   the preferences that have no switch in the menus
    shortcuts     the list of keys and gestures
"""
