"""Penpa+ links. It is a drawing program that knows no rules, so a link holds only a picture.

writer     draws a puzzle, and adds the answer that Penpa+ checks against
reader     finds the links in a text, and reads each one's title and drawing
drawing    tells which of the things drawn are shading, givens and arrows, and refuses the rest
grid       Penpa+'s numbers for the cells
packing    from a link's letters to its lines of text, and back
"""

from evolomino.formats.penpa.reader import LINK, read_penpa
from evolomino.formats.penpa.writer import write_penpa

__all__ = ["LINK", "read_penpa", "write_penpa"]
