"""Puzzles on their way to other people: packs, images, booklets and print.

exporting      the commands: sees a wish through to a file, the clipboard or the printer
share_dialog   asks what the user wants
key_picker     the part of that dialog that picks an answer key
wishes         the answer, as plain data
making         from a wish to its bytes or links, in the background
images         one board as a PNG or SVG
booklet/       pages of puzzles, for a PDF or a printer
printing       the print preview
headless       images and booklets for the command line
"""
