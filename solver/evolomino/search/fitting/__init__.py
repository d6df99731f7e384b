"""Pruning: rule out cells and fits by reasoning on sets of cells, before any model exists.

Each file imports only from those below it. Read `domain` first: it defines the words.

    probing   deeper pruning, for the few boards whose blocks have room to wind
    pruning   applies the three below to one arrow after another, until nothing changes
    chains    the rules about an arrow's whole sequence of blocks
    fits      the rules about two blocks, of which one follows the other
    domain    what is still possible, and the rules about single blocks
"""
