"""The techniques, a module for each family.

    leads          runs the finders of a grade on a position
    catalogue      all the techniques, by key

    anchors        one square on an arrow, walled off, room for two blocks
    growth         must grow, complete block, no room
    copies         copy the shape, try each place, inheritance
    measures       size, height and width
    neighbours     any neighbour
    overlay        free in both places
    ownership      one way out, only one owner, bottleneck, too far
    crowding       crowding
    counting       count the chain
    last_resorts   what if, and search. They have no finder: `solving/` comes to them when stuck

    sliding        tries a shape in each of its places, for `copies` and `overlay`
    finding        what a finder yields
    technique      what a technique is: its name, score, lesson and finders

To add a technique, in the module of its family:

1. Write a finder: a function that yields a `Finding` for each thing that it sees. `Looks` says what
   it may take. It must hold in every solution that agrees with the position. It may yield what is
   known already, since that is dropped.
2. Below it, write the `Technique`, and add that to the module's `TECHNIQUES`. `must_grow` in
   `growth.py` is a short one to copy. A new family also goes into `catalogue.py`.
3. Run `dev.py translate` for its sentences, and `dev.py pictures` for its row in the manual.

The tests then check its lesson, and check its findings on random boards against every solution.
"""
