"""Checking a puzzle against the picture that it was read from.

comparing        the card and the commands, and the picture on the board
reminder         the card in Play that leads back here
standing         what the card says, and the next step
backdrop         the straightened picture, cut to fit the board
close_up         one cell, in the picture and on the board
corners          the dialog that asks where the grid is
outline_editor   the picture in that dialog, with its four handles
"""
