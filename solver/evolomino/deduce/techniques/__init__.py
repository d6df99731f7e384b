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
    pencil_marks   pencil marks
    last_resorts   what if, and search. They have no finder: `solving/` comes to them when stuck

    sliding        tries a shape in each of its places, for `copies` and `overlay`
    misfits        tries each shape of one size beside a neighbour, for `pencil_marks`
    finding        what a finder yields
    technique      what a technique is: its name, score, lesson and finders

To add a technique, in the module of its family:

1. Write a finder: a function that yields a `Finding` for each thing that it sees. `Looks` says what
   it may take. It must hold in every solution that agrees with the position. It may yield what is
   known already, since that is dropped. `must_grow` in `growth.py` is a short one to copy, and
   `no_room` there shows how to put `Evidence` together, for a block that may not exist.
2. Below it, write the `Technique`, and add that to the module's `TECHNIQUES`. A new family also
   goes into `catalogue.py`. Typical scores are 0.5 to 1 for Easy, 2 to 3 for Medium and 4 to 6 for
   Hard. A score of 0 makes its steps routine, and a "what if" costs 4 more than its steps.
3. Run `dev.py translate`, fill in the Japanese of the messages that it lists, and run it again.
4. Run `dev.py pictures techniques` for its row in the manual.
5. Run `dev.py course sort`, since ratings change. It names any technique that no puzzle introduces.

The tests then check its lesson, and check its findings on random boards against every solution.

Where two techniques see the same thing, the one of the easier grade, or of less effort, displaces
the other. That can make puzzles easier, and leave the other with no step in its own lesson or in
the course. Then narrow the new finder, or give the other a lesson that still needs it.
"""
