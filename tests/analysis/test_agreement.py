from collections import Counter

import pytest

from swarmcheck.analysis.agreement import Agreement, Control, Count, Grade, best_reading
from swarmcheck.analysis.control import best_rival


# Of 30 means, at an error rate of 2%, three or more differ with probability 0.022 and four or more
# with 0.003. At 10%, seven or more agree with probability 0.026 and eight or more with 0.008.
@pytest.mark.parametrize(
    ("agree", "differ", "inconclusive", "consistent", "grade"),
    [
        (30, 0, 0, 0, Grade.YES),
        (27, 3, 0, 0, Grade.YES),
        (26, 4, 0, 0, Grade.PARTLY),
        (15, 15, 0, 0, Grade.PARTLY),
        (14, 16, 0, 0, Grade.NO),
        (15, 0, 5, 10, Grade.YES),
        (14, 0, 6, 10, Grade.UNDECIDED),
        (8, 4, 18, 0, Grade.PARTLY),
        (7, 4, 19, 0, Grade.UNDECIDED),
        (0, 0, 0, 30, Grade.UNDECIDED),
        (0, 1, 0, 0, Grade.UNDECIDED),
        (0, 2, 0, 0, Grade.NO),
        (1, 0, 0, 0, Grade.UNDECIDED),
        (3, 0, 0, 0, Grade.YES),
        (0, 0, 0, 0, Grade.UNDECIDED),
    ],
)
def test_grades(agree, differ, inconclusive, consistent, grade):
    assert Count(agree, differ, inconclusive, consistent).grade == grade


def test_matches_at_the_minimum_cannot_carry_a_paper_but_misses_there_count():
    agreeing, matched = Counter(reproduced=500, solved=500), Counter(reproduced=5)
    assert Agreement("printed", agreeing, matched).grade == Grade.YES
    assert Agreement("printed", agreeing, Counter()).grade == Grade.UNDECIDED
    assert Agreement("printed", agreeing, Counter(better=1, worse=3)).grade == Grade.NO
    assert Agreement("printed", Counter(worse=3), matched).grade == Grade.PARTLY
    assert Agreement("printed", Counter(worse=6), matched).grade == Grade.NO


def test_matches_that_a_rival_shares_earn_nothing():
    def grade(telling):
        control = Control(
            "DE", Count(30 - telling, telling, 0), Count(30, 0, 0), Count(telling, 0, 0)
        )
        return Agreement("printed", Counter(), Counter(reproduced=30), control).grade

    assert (grade(0), grade(10)) == (Grade.UNDECIDED, Grade.YES)


@pytest.mark.parametrize(
    ("worse", "full", "few"),
    [(0, Grade.YES, Grade.UNDECIDED), (9, Grade.PARTLY, Grade.UNDECIDED), (20, Grade.NO, Grade.NO)],
)
def test_fewer_runs_give_only_a_no(worse, full, few):
    verdicts = Counter(reproduced=30 - worse, worse=worse)
    grades = [Agreement("printed", Counter(), verdicts, None, each).grade for each in (True, False)]
    assert grades == [full, few]


def test_as_run_is_named_only_if_it_does_better():
    def reading(name, worse):
        return Agreement(name, Counter(), Counter(reproduced=30 - worse, worse=worse))

    assert best_reading([reading("as_run", 0), reading("printed", 1)]).reading == "printed"
    assert best_reading([reading("printed", 9), reading("as_run", 1)]).reading == "as_run"
    assert best_reading([reading("printed", 9), reading("as_run", 7)]).reading == "as_run"
    for solved, named in ((0, "printed"), (1, "as_run")):
        as_run = Agreement("as_run", Counter(solved=solved), Counter(reproduced=10, worse=20))
        assert best_reading([reading("printed", 20), as_run]).reading == named


def test_the_best_rival_matches_most_and_then_differs_least():
    means = [
        {"A": "consistent", "B": "solved", "C": "reproduced"},
        {"A": "consistent", "B": "worse", "C": "inconclusive"},
    ]
    assert best_rival(means) == ("C", Counter(reproduced=1, inconclusive=1))
    assert best_rival([{}, {}]) is None
