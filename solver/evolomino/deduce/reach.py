"""Techniques from the rule that every square is joined to an arrow."""

from collections.abc import Iterator

from evolomino.deduce.view import Finding, View
from evolomino.geometry.bitboard import union
from evolomino.language import _, ngettext


def one_way_out(view: View) -> Iterator[Finding]:
    for group in view.strays:
        if (exits := view.exits(group)).bit_count() == 1:
            text = _(
                "The highlighted block still needs a square on an arrow. Its only way out is "
                "the bracketed cell, so that is a square."
            )
            yield Finding(text, group, squares=exits)


def unreachable(view: View) -> Iterator[Finding]:
    board = view.board
    reachable = board.flood(view.domain.on_arrows & view.possible, view.possible)
    for pocket in board.components(view.possible & ~reachable):
        if not pocket & view.squares:
            text = ngettext(
                "The bracketed cell is walled off from every arrow by dots, shading or the edge. "
                "A block there could have no square on an arrow, so it is empty.",
                "The bracketed cells are walled off from every arrow by dots, shading or the edge. "
                "A block there could have no square on an arrow, so they are empty.",
                pocket.bit_count(),
            )
            yield Finding(text, pocket, dots=pocket)


def only_owner(view: View) -> Iterator[Finding]:
    for group, owners in view.strays.items():
        if len(owners) == 1 and (anchor := 1 << owners[0]) & view.open:
            text = _(
                "The highlighted block needs a square on an arrow. The bracketed cell is the only "
                "arrow cell that it can reach, so that is a square."
            )
            yield Finding(text, group, squares=anchor)


def bottleneck(view: View) -> Iterator[Finding]:
    for group, owners in view.strays.items():
        goals = view.mask(owners)
        if passes := view.passes(group, goals, union(view.reach[anchor] for anchor in owners)):
            text = ngettext(
                "The highlighted block needs a square on an arrow, and can reach only the dashed "
                "arrow cells. Every way there leads through the bracketed cell, "
                "so that is a square.",
                "The highlighted block needs a square on an arrow, and can reach only the dashed "
                "arrow cells. Every way there leads through the bracketed "
                "cells, so they are squares.",
                passes.bit_count(),
            )
            yield Finding(text, group, goals, squares=passes)


def different_owners(view: View) -> Iterator[Finding]:
    board = view.board
    for dots in board.components(view.open & ~union(view.reach.values())):
        touched = board.flood(board.border(dots) & view.squares, view.squares)
        text = ngettext(
            "A square in the bracketed cell would have to be joined to an arrow. Whichever way it "
            "went, its block would get two squares on arrows. So it is empty.",
            "A square in a bracketed cell would have to be joined to an arrow. Whichever way it "
            "went, its block would get two squares on arrows. So they are empty.",
            dots.bit_count(),
        )
        yield Finding(text, touched or dots, dots=dots)
