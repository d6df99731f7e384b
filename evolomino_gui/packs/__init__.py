"""Gathering and arranging puzzles in a pack.

pack_page    the page of a pack: its cards and its cover
cards        the list of cards, with selection and dragging
verdicts     each card's verdict and grade, worked out in the background
gathering    adds puzzles: blank, from tabs, files and links, or generated
open_tabs    the dialog that picks the tabs to add
arranging    moves, renames, copies and removes the selected cards
pager        above one puzzle of a pack: back to the cards, previous and next
"""
