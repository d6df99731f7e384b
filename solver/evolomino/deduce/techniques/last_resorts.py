"""What is left when no finder sees anything. `solving/` takes these steps itself."""

from evolomino.deduce.grade import Grade
from evolomino.deduce.techniques.technique import Lesson, Technique
from evolomino.language import _

WHAT_IF = Technique(
    key="what-if",
    name=lambda: _("What if"),
    grade=Grade.HARD,
    score=4,
    lesson=Lesson(
        lambda: _(
            "Suppose that a cell is a square, or is empty, and see what follows. If a rule soon "
            "breaks, the opposite is true."
        ),
        picture="..o#./o.*../....o",
        arrows=("1,0 RRRRU",),
    ),
)

LONG_WHAT_IF = Technique(
    key="long-what-if",
    name=lambda: _("A long what if"),
    grade=Grade.EXPERT,
    score=15,
    lesson=Lesson(
        lambda: _(
            "Suppose that a cell is a square, or is empty. A rule breaks only after many steps, so "
            "use Begin Trial to follow them."
        ),
        picture="o..o./...../+.+..",
        arrows=("0,0 DDRRR",),
    ),
)

SEARCH = Technique(
    key="search",
    name=lambda: _("Search"),
    grade=Grade.EXPERT,
    score=100,
    lesson=Lesson(
        lambda: _(
            "When no technique helps, the computer searches for a cell that is the same in every "
            "solution. The search gives no reason."
        ),
        picture="o.../o..o",
        arrows=("0,0 RRR",),
    ),
)

TECHNIQUES = (WHAT_IF, LONG_WHAT_IF, SEARCH)
