import datetime
import random

import pytest

from core import Date
from core.challenges import Attempt, daily_dates
from core.questions import FACTS, Level, Question, Skill, draw_date, steps


@pytest.mark.parametrize(
    ("level", "first", "last"),
    [
        (Level.EASY, 2026, 2026),
        (Level.MEDIUM, 1900, 2099),
        (Level.HARD, 1600, 2099),
        (Level.EXPERT, 1583, 9999),
    ],
)
def test_a_level_draws_from_its_years(level, first, last):
    rng, years = random.Random(1), level.years(2026)
    assert (years[0], years[-1]) == (first, last)
    assert all(first <= draw_date(years, rng).year <= last for _ in range(500))


def test_every_day_of_a_year_can_be_drawn():
    rng = random.Random(1)
    assert len({draw_date(range(2024, 2025), rng) for _ in range(5000)}) == 366


def test_the_answers_to_the_steps_add_up_to_the_weekday():
    rng = random.Random(1)
    added = (Skill.CENTURY, Skill.YEAR, Skill.GAP, Skill.DIGIT)
    for _ in range(2000):
        date = draw_date(Level.EXPERT.years(2026), rng)
        walk = steps(date)
        total = sum(step.answer for step in walk if step.skill in added)
        weekday = datetime.date(date.year, date.month, date.day).isoweekday() % 7
        assert (walk[-1].subject, walk[-1].answer) == (total, weekday)
        assert all(step.answer in step.choices for step in walk)
        assert all(step.fact in FACTS[step.fact.skill] for step in walk if step.fact)


@pytest.mark.parametrize(
    ("skill", "subject", "answer"),
    [
        (Skill.CENTURY, 19, 3),
        (Skill.MONTH, 1, 43),
        (Skill.MONTH, 14, 61),
        (Skill.GAP, 20, 6),
        (Skill.GAP, -20, 1),
        (Skill.GAP, -29, 6),
        (Skill.DOOMYEAR, 13, 2),
        (Skill.DOOMYEAR, -13, 4),
        (Skill.ANCHOR, 76, 84),
        (Skill.YEAR, 69, 2),
    ],
)
def test_facts(skill, subject, answer):
    assert Question(skill, subject).answer == answer


def test_halfway_between_two_anchors_either_will_do():
    question = Question(Skill.ANCHOR, 42)
    assert [anchor for anchor in question.choices if question.accepts(anchor)] == [28, 56]


def test_a_date_can_be_drawn_to_use_a_fact():
    leap_february = Question(Skill.MONTH, 14)
    date = draw_date(range(1900, 2100), random.Random(1), using=leap_february)
    assert (date.month, date.year % 4) == (2, 0)


def test_the_daily_dates_depend_on_the_day_alone():
    day = Date(2026, 12, 21).day_number
    assert daily_dates(day)[-1] == Date(1644, 8, 18)  # replicas and releases must agree
    assert daily_dates(day) != daily_dates(day + 1)


@pytest.mark.parametrize(
    ("day", "marks", "streak"), [(11, "00000", 4), (12, "11111", 1), (11, "1111", 1)]
)
def test_a_daily_streak_needs_yesterday_finished(day, marks, streak):
    assert Attempt.after(Attempt(10, 0, 3, marks), day, 0).streak == streak
