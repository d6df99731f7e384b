"""The difference between two JSON values, so that a stored step holds only what it changes.

A patch that is an object changes the value in parts, and any other patch replaces it.

    {"title": "New", "notes": null}    in an object: one key is set, and one is removed
    {"3": "o.+"}                       in a list: item 3 is patched
    {"3:4": ["a", "b"]}                in a list: a slice is replaced
"""

from collections.abc import Mapping, Sequence

from evolomino.errors import FormatError


def difference(old: object, new: object) -> object:
    """Both are records of one kind, so no list becomes an object. Neither holds a None."""
    if isinstance(old, Mapping) and isinstance(new, Mapping):
        keys = (key for key in {**old, **new} if old.get(key) != new.get(key))
        return {key: difference(old.get(key), new.get(key)) for key in keys}
    if isinstance(old, list) and isinstance(new, list):
        if len(old) != len(new):
            return _splice(old, new)
        places = (place for place in range(len(old)) if old[place] != new[place])
        return {str(place): difference(old[place], new[place]) for place in places}
    return new


def patched(old: object, patch: object) -> object:
    """Raises FormatError if the patch does not fit."""
    if not isinstance(patch, Mapping):
        return patch
    if isinstance(old, list):
        return _patched_list(old, patch)
    new = dict(old) if isinstance(old, Mapping) else {}
    for key, part in patch.items():
        if part is None:
            new.pop(key, None)
        else:
            new[key] = patched(new.get(key), part)
    return new


def damaged_step() -> FormatError:
    """Nobody is shown it: the history just ends there."""
    return FormatError("a stored step is damaged")


def _splice(old: Sequence[object], new: Sequence[object]) -> object:
    start = _count_alike(old, new)
    alike_at_end = _count_alike(old[start:][::-1], new[start:][::-1])
    return {f"{start}:{len(old) - alike_at_end}": new[start : len(new) - alike_at_end]}


def _count_alike(old: Sequence[object], new: Sequence[object]) -> int:
    """How many items the two begin with in common."""
    shorter = min(len(old), len(new))
    return next((place for place in range(shorter) if old[place] != new[place]), shorter)


def _patched_list(old: Sequence[object], patch: Mapping[str, object]) -> list[object]:
    new = list(old)
    try:
        for key, part in patch.items():
            start, is_slice, stop = key.partition(":")
            if not is_slice:
                new[int(key)] = patched(new[int(key)], part)
            elif isinstance(part, list):
                new[int(start) : int(stop)] = part
            else:
                raise damaged_step()
    except (ValueError, IndexError) as error:
        raise damaged_step() from error
    return new
