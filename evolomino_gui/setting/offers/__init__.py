"""Offers: whole puzzles that the program makes from the draft. `workspace/offers.py` keeps them.

asking    the commands that ask for offers, and what each asks
making    makes them in the background, and says why if there is none
strip     the row of small boards under the board
viewing   the offer that is on the board: its card, its commands, and what it changes
words     the names of the tasks, and the sentences about an offer
"""
