"""What is left when no finder sees anything. `solving/` takes these steps itself."""

from evolomino.deduce.grade import Grade
from evolomino.deduce.techniques.technique import Lesson, Technique
from evolomino.language import _

WHAT_IF = Technique(
    key="what-if",
    name=lambda: _("What if"),
    grade=Grade.EXPERT,
    score=4,
    lesson=Lesson(
        lambda: _(
            "Suppose a mark, and follow it for up to three steps. If that ends in a failure, the "
            "opposite is true."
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
            "The same as a what if, but the failure is further away. Begin Trial helps to follow "
            "it."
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
            "This is no technique. When none is found, the solver names a cell that every "
            "solution shares, and you must take its word."
        ),
        picture="o.../o..o",
        arrows=("0,0 RRR",),
    ),
)

TECHNIQUES = (WHAT_IF, LONG_WHAT_IF, SEARCH)
