"""The paper's two plots."""

from collections.abc import Mapping, Sequence
from pathlib import Path

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure

# Median seconds on CP-SAT for each side, from table 1 of the paper, on the authors' machine.
_PUBLISHED = {
    5: 0.027,
    6: 0.053,
    7: 0.095,
    8: 0.175,
    9: 0.334,
    10: 0.597,
    11: 1.246,
    12: 2.547,
    13: 3.761,
    14: 7.643,
    15: 14.952,
    16: 23.543,
    17: 39.130,
    18: 54.739,
}
# An outlier lies this many interquartile ranges beyond a quartile.
_TUKEYS_FENCE = 1.5


def plot_times(series: Mapping[str, Mapping[tuple[int, int], Sequence[float]]], path: Path) -> None:
    """The median, the interquartile range, and Tukey's outliers."""
    figure, axes = _figure("Board side", "Seconds")
    for name, by_size in series.items():
        sides = [np.sqrt(width * height) for width, height in by_size]
        low, middle, high = np.transpose(
            [np.percentile(times, (25, 50, 75)) for times in by_size.values()]
        )
        (line,) = axes.plot(sides, middle, marker="o", markersize=4, label=name)
        axes.fill_between(sides, low, high, color=line.get_color(), alpha=0.2)
        for side, times, q1, q3 in zip(sides, by_size.values(), low, high, strict=True):
            fence = _TUKEYS_FENCE * (q3 - q1)
            outliers = [time for time in times if not q1 - fence <= time <= q3 + fence]
            axes.plot([side] * len(outliers), outliers, ".", color=line.get_color())
    axes.plot(
        list(_PUBLISHED),
        list(_PUBLISHED.values()),
        "k--",
        linewidth=1,
        label="As published, first solution",
    )
    axes.set_yscale("log")
    axes.legend()
    figure.savefig(path)


def plot_profile(
    solved: Mapping[str, Sequence[float]], count: int, limit: float, path: Path
) -> None:
    figure, axes = _figure("Seconds", "10x10 puzzles solved (%)")
    for name, times in solved.items():
        shares = 100 * np.append(np.arange(1, len(times) + 1), len(times)) / count
        axes.step([*sorted(times), limit], shares, where="post", label=name)
    axes.set_xscale("log")
    axes.set_ylim(0, 104)
    axes.legend(loc="lower right")
    figure.savefig(path)


def _figure(across: str, up: str) -> tuple[Figure, Axes]:
    figure = Figure(figsize=(8, 4.5), dpi=100, layout="constrained")
    axes = figure.add_subplot(xlabel=across, ylabel=up)
    axes.grid(linestyle="--", alpha=0.4)
    return figure, axes
