"""Puzzles on paper: the rules, the puzzles, and their solutions at the back. No text is ever cut.

output        the paper, and painting the pages on a PDF or a printer
composing     the booklet's parts, in order, broken into pages
figures       one board with its title, notes and link
typesetting   strips of text, links and QR codes, which all of those are made of
"""

from evolomino_gui.sharing.booklet.output import page_layout, paint_booklet, pdf_of

__all__ = ["page_layout", "paint_booklet", "pdf_of"]
