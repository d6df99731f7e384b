"""A step of reasoning as pages: one for its summary, and one for each step of its evidence."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import product
from string import digits
from typing import NamedTuple

from evolomino.deduce import Case, Step
from evolomino.deduce.techniques.catalogue import TECHNIQUES
from evolomino.deduce.telling.step import CROSS, Numbers, Shows
from evolomino.language import _
from evolomino.puzzle import Cell, Cells, Marks, Puzzle, cell_names
from evolomino_gui.board.scene import Ghost, Overlay, Scene
from evolomino_gui.frame.steps.picturing import overlay_of, scene_of

# The place to look is at least this many cells each way, so that it does not give the cell away.
_SIDE_OF_A_PLACE = 3
_SUPPOSED = "?"


class CasePicture(NamedTuple):
    caption: str
    overlay: Overlay
    part: Cells
    """The cells that its small picture must show."""
    fails: bool


class StepPage(NamedTuple):
    step: Step
    """The one whose technique is on this page."""
    text: str
    scene: Scene
    """The marks that it starts from, and its one overlay."""
    cases: tuple[CasePicture, ...] = ()
    supposing: str = ""
    """Inside a "what if", the reminder of what is supposed."""
    about_ghosts: str = ""
    causes: tuple[str, ...] = ()
    """On a summary, why each of its numbered marks follows."""
    about_threads: str = ""
    """On the summary of a "what if" that joins squares to a block, why it does."""
    is_what_if: bool = False
    """If not, the marks that its overlay supposes have been proved."""

    @property
    def overlay(self) -> Overlay:
        return self.scene.overlays[0]

    @property
    def spoken(self) -> str:
        """Its words with the cells that they mean, for someone who cannot see the board."""
        overlay = self.overlay
        things = [(_("Here"), overlay.bracketed)]
        things += [(CROSS, ghost.clash) for ghost in overlay.tried]
        things += [(each.letter, each.cells or each.room) for each in overlay.lettered]
        places = [f"{name}: {cell_names(sorted(cells))}." for name, cells in things if cells]
        return " ".join(filter(None, [self.supposing, self.text, *places]))


def place_to_look(step: Step, puzzle: Puzzle) -> Cells:
    """A rectangle that holds all the cells that the step decides."""
    cells = step.squares | step.dots
    # Where there is a choice it leans towards what the step is about, and so is not centred.
    towards = min(step.focus | cells)
    sides = []
    for axis, length in enumerate((puzzle.rows, puzzle.columns)):
        first = min(cell[axis] for cell in cells)
        last = max(cell[axis] for cell in cells)
        side = min(max(last - first + 1, _SIDE_OF_A_PLACE), length)
        start = min(max(towards[axis], last - side + 1), first, length - side)
        sides.append(range(start, start + side))
    rows, columns = sides
    return frozenset(product(rows, columns))


def summary_page(step: Step, puzzle: Puzzle, marks: Marks) -> StepPage:
    """The conclusion and its one reason, on one picture. `marks` are those that it starts from."""
    ground = Overlay()
    causes = []
    for premise in step.premises:
        ground = _numbered(_after(ground, premise), premise)
        if premise.squares or premise.dots:
            causes.append(_("This comes first: {cause}").format(cause=_cause_of(premise)))
    shown = step
    if step.chain:
        # The picture is that of the failure, with all that was supposed on the way.
        shown = step.chain[-1]
        ground = _after(ground, step.chain[0])
        for consequence in step.chain[1:-1]:
            ground = _numbered(_after(ground, consequence), consequence)
            if consequence.squares or consequence.dots:
                causes.append(_("Then this follows: {cause}").format(cause=_cause_of(consequence)))
    overlay = overlay_of(shown, step, step.summary, puzzle, ground)
    if not step.chain:
        overlay = replace(overlay, proposed=Marks(step.squares, step.dots))
    return StepPage(
        step,
        step.summary,
        scene_of(puzzle, marks, overlay),
        about_ghosts=shown.about_ghosts,
        causes=tuple(causes),
        about_threads=_about_threads(step),
        is_what_if=bool(step.chain),
    )


def _about_threads(step: Step) -> str:
    joining = next((each for each in step.chain[1:-1] if each.claims), None)
    if joining is None:
        return ""
    return _("One block in this what-if: {cause}").format(cause=_cause_of(joining))


def _cause_of(step: Step) -> str:
    technique = TECHNIQUES[step.technique]
    return technique.cause() if technique.cause else step.name


def evidence_pages(step: Step, puzzle: Puzzle, marks: Marks) -> list[StepPage]:
    """Its premises, and then the step itself or the steps of its "what if"."""
    pages: list[StepPage] = []
    ground = Overlay()
    for each in (*step.premises, step):
        if each.chain:
            pages += _chain_pages(each, puzzle, marks, ground)
        else:
            pages.append(_page(each, puzzle, marks, ground))
        ground = _after(ground, each)
    return pages


def whole_pages(step: Step, puzzle: Puzzle, marks: Marks) -> list[StepPage]:
    """Its evidence. That of a "what if" does not state its conclusion, so the summary leads it."""
    pages = evidence_pages(step, puzzle, marks)
    return [summary_page(step, puzzle, marks), *pages] if step.chain else pages


def has_more_to_show(step: Step, puzzle: Puzzle) -> bool:
    """Whether its evidence holds anything that its summary does not."""
    return bool(step.premises or step.chain or step.text != step.summary or _cases(step, puzzle))


def _chain_pages(step: Step, puzzle: Puzzle, marks: Marks, ground: Overlay) -> Iterator[StepPage]:
    """The supposition stays on the board and in the words, and its consequences are numbered."""
    supposition, *consequences = step.chain
    if supposition.related:
        supposed = supposition.focus | supposition.related
        supposing = _("Suppose the cells marked ? are one block. Then:")
    elif supposition.dots:
        supposed = supposition.dots
        supposing = _("Suppose the cell marked ? is empty. Then:")
    else:
        supposed = supposition.squares
        supposing = _("Suppose the cell marked ? is a square. Then:")
    ground = replace(_after(ground, supposition), tags=dict.fromkeys(supposed, _SUPPOSED))
    for each in consequences:
        page = _page(each, puzzle, marks, ground)._replace(supposing=supposing, is_what_if=True)
        if each is consequences[-1]:
            page = page._replace(
                text=_("{failure} So the guess was wrong.").format(failure=page.text)
            )
        yield page
        ground = _numbered(_after(ground, each), each)


def _page(step: Step, puzzle: Puzzle, marks: Marks, ground: Overlay) -> StepPage:
    overlay = overlay_of(step, step, step.text, puzzle, ground)
    cases = tuple(_case_picture(case, overlay) for case in _cases(step, puzzle))
    overlay = replace(overlay, proposed=Marks(step.squares, step.dots))
    scene = scene_of(puzzle, marks, overlay)
    return StepPage(step, step.text, scene, cases, about_ghosts=step.about_ghosts)


def _cases(step: Step, puzzle: Puzzle) -> list[Case]:
    """Those that need a picture. A lone one that holds is on the board already."""
    cases = [case for case in step.cases if not case.plainly_fails(puzzle)]
    is_on_the_board = len(cases) == 1 and step.ghosts and not cases[0].clash
    return [] if is_on_the_board else cases


def _case_picture(case: Case, page: Overlay) -> CasePicture:
    ghosts = [Ghost(shape) for shape in case.shapes]
    overlay = replace(
        page,
        lettered=tuple(each._replace(room=frozenset()) for each in page.lettered if each.cells),
        tried=(*ghosts, Ghost(frozenset(), case.clash)),
        area=case.area,
        numbers=_labels(case.numbers),
    )
    shows_all = not case.clash or case.shows is Shows.NO_NEIGHBOUR
    shown = (shape for shape in case.shapes if shows_all or shape & case.clash)
    part = case.area.union(case.clash, *shown)
    return CasePicture(case.text, overlay, part, fails=bool(case.clash))


def _after(ground: Overlay, step: Step) -> Overlay:
    supposed = ground.supposed.with_squares(step.squares).with_dots(step.dots)
    return replace(ground, supposed=supposed, owners=ground.owners + step.claims)


def _numbered(ground: Overlay, consequence: Step) -> Overlay:
    number = len(set(ground.tags.values()) - {_SUPPOSED}) + 1
    new = dict.fromkeys(consequence.squares | consequence.dots, str(number))
    return replace(ground, tags={**ground.tags, **new})


def _labels(numbers: Numbers) -> dict[Cell, str]:
    """A line for each label, but only the first of each kind: `≤2` is idle beside `≤1`."""
    kinds: dict[Cell, dict[str, str]] = {}
    for cell, text in numbers:
        kinds.setdefault(cell, {}).setdefault(text.rstrip(digits), text)
    return {cell: "\n".join(texts.values()) for cell, texts in kinds.items()}
