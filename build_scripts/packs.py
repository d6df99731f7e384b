"""Makes the bundled puzzle packs again. The seeds are fixed, so the files come out the same."""

from tqdm import tqdm

from evolomino.deduce import Grade
from evolomino.entry import Entry, Pack
from evolomino.formats import Format, write, write_atomically
from evolomino.generate import Generated
from evolomino.generate.batch import Order, generate_all
from evolomino_resources import PACKS

# Widths and heights, from small to large. Small boards seldom hold a hard puzzle.
_SMALL = [(5, 5), (5, 5), (6, 5), (6, 6), (6, 6), (7, 6)]
_MIDDLE = [(7, 7), (7, 7), (7, 7), (8, 7), (8, 8), (8, 8), (8, 8), (9, 8), (9, 9), (9, 9), (9, 9)]
_LARGE = [(10, 10)] * 5 + [
    (12, 10),
    (12, 12),
    (12, 12),
    (14, 10),
    (14, 14),
    (18, 10),
    (16, 16),
    (18, 18),
]
SIZES = {
    Grade.EASY: _SMALL + _MIDDLE + _LARGE,
    Grade.MEDIUM: _SMALL + _MIDDLE + _LARGE,
    Grade.HARD: _SMALL[3:] + _MIDDLE + _LARGE,
    Grade.EXPERT: _MIDDLE + _LARGE[:-3],
}


def main() -> None:
    for grade, sizes in SIZES.items():
        orders = [
            Order(height, width, 1000 * grade.level + number, grade)
            for number, (width, height) in enumerate(sizes, 1)
        ]
        entries = []
        outcomes = tqdm(generate_all(orders), desc=grade, total=len(orders), disable=None)
        for number, (order, made, _seconds) in enumerate(outcomes, 1):
            if not isinstance(made, Generated):
                raise SystemExit(f"seed {order.seed}: {made}")
            title, source = f"{grade.label} {number}", f"generator, seed {order.seed}"
            entries.append(Entry(made.puzzle, title, source=source, grade=grade))
        pack = Pack(tuple(entries), grade.label, description="Made by Evolomino's generator.")
        write_atomically(PACKS / f"{grade}.evopack", write(pack, Format.EVOPACK).encode())


if __name__ == "__main__":
    main()
