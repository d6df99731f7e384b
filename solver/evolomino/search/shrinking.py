"""From a set that is enough for a proof to a small one that still is."""

from collections.abc import Callable
from typing import TypeVar

Item = TypeVar("Item")


def shrink(items: list[Item], suffices: Callable[[list[Item]], bool]) -> None:
    """Drop from `items`, in ever smaller groups, those without which the rest still suffice.

    The list is changed in place, so that a caller whose time runs out keeps what was gained.
    """
    size = len(items)
    while size:
        start = 0
        while start < len(items):
            if suffices(items[:start] + items[start + size :]):
                del items[start : start + size]
            else:
                start += size
        # Half the size, or half of what is left if that is less.
        size = min(size // 2, (len(items) + 1) // 2)
