"""Putting reasoning into words and pictures.

copies     the evidence for a shape that was slid
demands    what the rules ask of the two blocks, in words
faults     why its places fail, in words
places     its cases, one for each place
owners     the evidence for which block a group of squares belongs to
measures   the evidence for a bound on a block's size, height or width
left_out   labels for cells that look free, and that a step leaves out
evidence   what a technique shows for one finding, and small helpers to write it
names      the letters that tie a step's words to the board
step       steps and their cases, as the public library gives them
"""
