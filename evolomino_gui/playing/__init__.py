"""Solving a puzzle.

The game
    attempts            trials, restarting and test play
    pens                what a click draws: squares and dots, or notes
    timer               the clock, and pausing
    finish              noticing that the puzzle is solved, and what comes next
    replay              the blocks growing again after a finish

Help
    checking            the rule check, on request or live
    hints               hints, and Am I Right So Far?
    hint_memory         what the hints of one game have shown so far
    going_back          Go Back to Before the Mistake
    revealing           Reveal Solution
    technique_lessons   the dialog that teaches each technique
    tutorial            the rules card and the lessons on the rules

Choosing a puzzle
    library_page        the packs as cards, with the player's progress
"""
