"""From a set that is enough for a proof to a small one that still is."""

from collections.abc import Callable
from typing import TypeVar

Item = TypeVar("Item")


def shrink(items: list[Item], suffices: Callable[[list[Item]], bool]) -> None:
    """Drop items in ever smaller groups. At every moment, what is left is proved to suffice."""
    size = len(items)
    while size:
        start = 0
        while start < len(items):
            if suffices(items[:start] + items[start + size :]):
                del items[start : start + size]
            else:
                start += size
        size = min(size, len(items) + 1) // 2
