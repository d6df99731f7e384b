"""The integer linear program of Nikolaev and Myasnikov (arXiv 2603.09483, section 2).

Each file imports only from those below it.

    process    starts the child process, reads its answers, and ends it
    worker     the child process itself
    model      the variables, and constraints (1) to (21)
    notation   the sets that they range over
    program    one interface to the four back ends
"""
