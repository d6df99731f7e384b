from itertools import combinations

from hypothesis import given
from hypothesis import strategies as st

from evolomino.publish.pages import Captions, Figure, PageFormat, paginated

FORM = PageFormat(width=1780, height=2580, gap=60, most_boards=4, least_cell=60, largest_cell=270)


def figure(columns, rows, text=0):
    """Its lower caption has an area, so it grows taller as it gets narrower."""
    return Figure(columns, rows, lambda width: Captions(50, 200 + text // width), 500)


def box(shape, place):
    above, below = shape.captions(place.width)
    bottom = place.top + shape.rows * place.cell + below
    return place.left, place.top - above, place.left + place.width, bottom


sides = st.sampled_from([4, 6, 10, 10, 17, 29, 64])


@given(
    st.lists(st.builds(figure, sides, sides, st.integers(0, 10**6)), max_size=20),
    st.sampled_from([1, 2, 4, 6, 20]),
    st.integers(-100, FORM.height),
)
def test_boards_lie_apart_on_their_pages_with_cells_large_enough(figures, most, first_height):
    pages = paginated(figures, FORM._replace(most_boards=most), first_height)
    assert sum(map(len, pages)) == len(figures) and all(pages[1:])
    waiting = iter(figures)
    for number, places in enumerate(pages):
        assert len(places) <= most
        boxes = []
        for place in places:
            shape = next(waiting)
            assert place.cell >= min(FORM.least_cell, FORM.cell_alone(shape))
            assert place.cell * shape.columns <= place.width
            boxes.append(box(shape, place))
        for left, top, right, bottom in boxes:
            assert 0 <= left < right <= FORM.width
            assert 0 <= top < bottom <= (FORM.height if number else first_height)
        for earlier, later in combinations(boxes, 2):
            assert earlier[2] < later[0] or earlier[3] < later[1]


def counts(figures):
    return [len(page) for page in paginated(figures, FORM, FORM.height)]


def test_a_page_takes_fewer_where_cells_would_be_too_small():
    assert counts([figure(10, 10)] * 4) == [4]
    assert counts([figure(16, 16)] * 4) == [2, 2]
    assert counts([figure(17, 17), figure(6, 6), figure(6, 6)]) == [3]


def test_the_last_page_is_not_left_with_one_board():
    assert counts([figure(10, 10)] * 9) == [4, 3, 2]


def test_paper_too_small_for_the_captions_still_gives_each_board_a_page():
    tiny = FORM._replace(width=100, height=100)
    assert [len(page) for page in paginated([figure(10, 10)] * 2, tiny, 0)] == [0, 1, 1]
