"""The benchmark. Each suite returns a piece of Markdown.

The suites, which `__main__` chooses from:

    models       the two models side by side, and the paper's on its four back ends
    answers      verdicts against known answers, and how quickly Cancel returns
    hints        how far the techniques get, and the wait for a hint
    words        how much there is to read in a hint
    generator    making new puzzles
    setting      the setter's help with a draft
    scans        reading screenshots and photos
    window       the real window: start, edits, huge boards and packs

What they share:

    corpus       the puzzles to measure on
    drafts       half-drawn boards, for the setter's help
    drawing      boards in the styles of print and of other programs
    camera       a phone's photo of a page, simulated
    runs         one timed, checked run of a model
    tables       Markdown tables and statistics
    plots        the paper's two plots
"""
