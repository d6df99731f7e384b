"""New puzzles: in one of our styles, or by Algorithm 1 of the paper."""

from collections.abc import Callable
from random import Random
from threading import Event

from evolomino.budget import Budget
from evolomino.generate.in_a_style import Designer
from evolomino.generate.paper.algorithm import by_algorithm_1
from evolomino.generate.paper.settings import DEFAULT_SETTINGS, GeneratorSettings
from evolomino.generate.results import Generated, GenerationError, grade_named
from evolomino.generate.styles import Style
from evolomino.geometry.bitboard import Bitboard
from evolomino.language import _
from evolomino.puzzle import check_size
from evolomino.theme import Symmetry

# The least puzzle is a square, a gap and a domino.
_SHORTEST_ARROW = 3
_FEWEST_CELLS = 4


def generate_puzzle(
    rows: int,
    columns: int,
    *,
    seed: int,
    grade: str | None = None,
    settings: GeneratorSettings = DEFAULT_SETTINGS,
    style: str | None = None,
    symmetry: str = Symmetry.NONE,
    time_limit: float | None = None,
    cancel: Event | None = None,
    progress: Callable[[float], None] = lambda share: None,
) -> Generated:
    """The same arguments give the same puzzle. Raises StoppedError if cancelled or out of time.

    `progress` gets the share done of the current attempt, so it starts again after a miss.
    """
    _check_room(rows, columns)
    wanted = grade_named(grade)
    board = Bitboard(rows, columns)
    budget = Budget(time_limit, cancel)
    random = Random(f"{seed} {rows} {columns}")
    if settings == DEFAULT_SETTINGS:
        known_style, known_symmetry = _named(style or Style.CLASSIC, symmetry)
        known_symmetry.check_suits(rows, columns)
        designer = Designer(board, known_style.recipe, known_symmetry, random, budget, progress)
        made = designer.graded(wanted, seed) if wanted else designer.minimal(seed)
    elif wanted and not settings.unique:
        raise GenerationError(_("Quick carving cannot aim at a grade. Leave out one of the two."))
    elif style is not None or symmetry != Symmetry.NONE:
        raise GenerationError(
            _("The paper's algorithm takes no style or symmetry. Leave those out.")
        )
    else:
        made = by_algorithm_1(board, seed, wanted, settings, random, budget, progress)
    if made is None:
        message = _(
            "The search found no such puzzle on a {width}x{height} board. Choose a larger board or "
            "an easier grade."
        )
        raise GenerationError(message.format(width=columns, height=rows))
    return made


def _check_room(rows: int, columns: int) -> None:
    check_size(rows, columns)
    if max(rows, columns) < _SHORTEST_ARROW or rows * columns < _FEWEST_CELLS:
        message = _("A {width}x{height} board is too small for any puzzle.")
        raise GenerationError(message.format(width=columns, height=rows))


def _named(style: str, symmetry: str) -> tuple[Style, Symmetry]:
    if style not in [*Style] or symmetry not in [*Symmetry]:
        message = _("The style {style} or the symmetry {symmetry} is unknown.")
        raise GenerationError(message.format(style=style, symmetry=symmetry))
    return Style(style), Symmetry(symmetry)
