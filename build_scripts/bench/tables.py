"""Markdown tables, and the statistics that go in them."""

import sys
from collections.abc import Iterable, Sequence
from pathlib import Path

import numpy as np

MEGABYTE = 1024 * 1024


def table(header: Sequence[str], rows: Iterable[Sequence[object]]) -> str:
    lines = [header, ["---"] + ["---:"] * (len(header) - 1), *rows]
    return "\n".join("| " + " | ".join(map(_cell, line)) + " |" for line in lines)


def _cell(value: object) -> str:
    if isinstance(value, float):
        return f"{value:,.0f}" if value >= 100 else f"{value:.3g}"
    return f"{value:,}" if isinstance(value, int) else str(value)


def percentile(values: Iterable[float], percent: float) -> float:
    return float(np.percentile(list(values), percent))


def median(values: Iterable[float]) -> float:
    return percentile(values, 50)


def quartiles(values: Sequence[float]) -> list[float]:
    return [percentile(values, percent) for percent in (25, 50, 75)]


def peak_megabytes() -> int:
    """The most memory that this process has held."""
    if sys.platform == "win32":
        import psutil

        return int(psutil.Process().memory_info().peak_wset) // MEGABYTE
    if sys.platform == "linux":
        # There, `getrusage` also counts what the parent held when it started this process.
        status = Path("/proc/self/status").read_text(encoding="utf-8")
        kilobytes = status.partition("VmHWM:")[2].split()[0]
        return int(kilobytes) * 1024 // MEGABYTE
    import resource

    return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss // MEGABYTE
