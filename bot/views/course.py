"""The lessons. Every figure of the method in them is worked out by `core`."""

from collections.abc import Iterable
from dataclasses import dataclass

from bot.views import account, names
from bot.views.reply import lines, paragraphs
from core import Date, Weekday
from core.questions import Question, Skill
from core.tables import (
    ANCHOR_DAYS,
    ANCHOR_YEARS,
    CENTURIES,
    DISTANCES,
    MONTHS,
    century_anchor,
    doomyear,
    month_code,
)
from core.working import Direction, anchor_day, work_out, year_step

_EXAMPLE = Date(1969, 7, 20)
_WORKING = work_out(_EXAMPLE)


@dataclass(frozen=True, slots=True)
class Lesson:
    title: str
    text: str
    question: Question


def _weekdays() -> Lesson:
    total = 17
    text = paragraphs(
        "To find a weekday you add four small numbers: one for the century, one for the year, one "
        "for the day and one for the month. The total names the day:",
        lines(*(f"<b>{day:d}</b> {names.weekday(day)}" for day in Weekday)),
        f"Weeks repeat, so take away all the sevens first. {total} leaves {total % 7}, which is "
        f"{names.weekday(total % 7)}.",
    )
    return Lesson("Weekdays are numbers", text, Question(Skill.SUM, 12))


def _centuries() -> Lesson:
    text = paragraphs(
        "The first number comes from the century. There are only four to learn:",
        lines(*(f"{each}00s: <b>{century_anchor(each)}</b>" for each in CENTURIES)),
        f"They repeat every {100 * len(CENTURIES)} years, so the {CENTURIES[-1] - 4}00s start from "
        f"{century_anchor(CENTURIES[-1] - 4)}, just like the {CENTURIES[-1]}00s.",
    )
    return Lesson("Centuries", text, Question(Skill.CENTURY, 23))


def _gaps() -> Lesson:
    text = paragraphs(
        f"The anchor days are the steps of seven: {_listed(ANCHOR_DAYS[:-1])}. Count forward to "
        "your day from the last anchor day. That count is the gap, and you add it.",
        lines(*(account.gap(day, anchor_day(day)) for day in (_EXAMPLE.day, 3, 28))),
    )
    return Lesson("The gap", text, Question(Skill.GAP, 25))


def _zero_months() -> Lesson:
    zeros = [month for month in MONTHS if not month_code(month).left]
    july = month_code(_EXAMPLE.month)
    text = paragraphs(
        "Every month has a code of two digits. Start with the three zero months: "
        f"<b>{_listed(map(names.month, zeros))}</b> are all {month_code(zeros[0])}.",
        f"In every other code the digits sum to seven. July is <b>{july}</b>, and {july.left} + "
        f"{july.right} = {july.left + july.right}. Remember one digit and you have the other.",
    )
    return Lesson("Month codes", text, Question(Skill.MONTH, zeros[-1]))


def _mirror_pairs() -> Lesson:
    def owners(left: int) -> str:
        months = [month for month in MONTHS if month_code(month).left == left]
        return f"<b>{month_code(months[0])}</b> {_listed(map(names.month, months))}"

    text = paragraphs(
        "The other codes come in mirror pairs: the same two digits, turned round.",
        *(lines(owners(left), owners(7 - left)) for left in (3, 2, 1)),
    )
    return Lesson("Mirror pairs", text, Question(Skill.MONTH, 10))


def _crossing_over() -> Lesson:
    text = paragraphs(
        "You use only one digit of a code: add the <b>left</b> one.",
        f"<code>{anchor_day(_EXAMPLE.day)} → {_EXAMPLE.day}</code>\n"
        "You counted forward, so your day lies to the right of its anchor day, and you cross over "
        "to the left digit. The ends of a square knot cross like that.",
        account.code_digit(_EXAMPLE.month, _WORKING.month.code, Direction.FORWARD, leap=False),
    )
    return Lesson("Crossing over", text, Question(Skill.DIGIT, 5))


def _leap_years() -> Lesson:
    text = paragraphs(
        "A year that divides by 4 is a leap year, but a century year must divide by 400. In a "
        "leap year two codes change:",
        lines(
            *(
                f"{names.month(m)}: {month_code(m)} becomes <b>{month_code(m, leap=True)}</b>"
                for m in MONTHS
                if month_code(m) != month_code(m, leap=True)
            )
        ),
        "From March on, nothing changes.",
    )
    return Lesson("Leap years", text, Question(Skill.MONTH, 14))


def _first_date() -> Lesson:
    example = work_out(Date(2000, 12, 25))
    text = paragraphs(
        f"Years that end in {_listed(ANCHOR_YEARS, 'or', width=2)} are anchor years, and they add "
        "nothing at the year’s step, which is called the Doomyear.",
        f"So you can already do a whole date, such as {names.date(example.date)}:",
        account.by_tables(example),
    )
    return Lesson("Your first date", text, Question.about(Date(1984, 7, 16)))


def _anchor_years() -> Lesson:
    def placed(year: int) -> str:
        step = year_step(year)
        side = "after" if step.direction is Direction.FORWARD else "before"
        return f"{step.year} is {step.doomyear.distance} {side} <b>{step.anchor}</b>."

    text = paragraphs(
        "For any other year, take its last two digits and find the nearest anchor year: "
        f"{_listed(ANCHOR_YEARS, 'or', width=2)}. Note the distance, and which side you are on.",
        lines(*map(placed, (_EXAMPLE.year, 1776, 1999))),
        f"Stay inside the century, so the distance goes up to {DISTANCES[-1]}. Halfway between two "
        "anchors, either will do.",
    )
    return Lesson("Anchor years", text, Question(Skill.ANCHOR, 47))


def _doomyears() -> Lesson:
    rows = [doomyear(distance) for distance in DISTANCES[1:]]
    ten = doomyear(10)
    stumbles = [r.distance for r in rows if (r.forward - doomyear(r.distance - 1).forward) % 7 > 1]
    cells = [f"{row.distance}{row.backward}<b>{row.forward}</b>" for row in rows]
    text = paragraphs(
        f"Each distance has a Doomyear: the distance itself, then two digits. So {ten.packed} is "
        f"distance {ten.distance}, then {ten.backward} and {ten.forward}. After an anchor year, "
        f"add the <b>last</b> digit: here, {ten.forward}.",
        lines(*(" · ".join(cells[start : start + 5]) for start in range(0, len(cells), 5))),
        "That digit climbs by one each year, and seven turns into zero. But at "
        f"{_listed(stumbles)} it climbs by two. That is the leap-year stumble: those years have "
        "an extra day.",
    )
    return Lesson("Doomyears", text, Question(Skill.DOOMYEAR, 9))


def _digit_check() -> Lesson:
    usual, row, asked = doomyear(13), doomyear(8), doomyear(7)
    check = usual.backward + usual.forward
    odd = [d for d in DISTANCES[1:] if doomyear(d).backward + doomyear(d).forward != check]
    text = paragraphs(
        "Before an anchor year, add the <b>second-last</b> digit instead.",
        f"To check a Doomyear, add its last two digits. They make {check}: in {usual.packed}, "
        f"{usual.backward} + {usual.forward} = {check}. So one digit gives you the other.",
        f"The exception is at the stumbles, {_listed(odd)}, where they make "
        f"{row.backward + row.forward}: in {row.packed}, {row.backward} + {row.forward}.",
        f"Try it: the Doomyear for {asked.distance} ends in {asked.forward}.",
    )
    return Lesson("Before an anchor", text, Question(Skill.DOOMYEAR, -asked.distance))


def _any_date() -> Lesson:
    text = paragraphs(
        f"Now put it all together, for {names.date(_EXAMPLE)}:",
        account.by_tables(_WORKING),
        "Look at /tables for as long as you need to.",
    )
    return Lesson("Any date", text, Question.about(Date(1989, 11, 9)))


def _backward() -> Lesson:
    text = paragraphs(
        f"When the next anchor day (up to {ANCHOR_DAYS[-1]}) is closer, you may count backward. "
        "Cross over to the <b>right</b> digit, and take away both the gap and the digit. Below "
        f"zero, add sevens. Here is {names.date(_EXAMPLE)} again:",
        account.by_tables(work_out(_EXAMPLE, Direction.BACKWARD)),
    )
    return Lesson("A shortcut", text, Question.about(Date(1969, 4, 26)))


def _listed(items: Iterable[int | str], word: str = "and", width: int = 1) -> str:
    *head, last = (str(item).zfill(width) for item in items)
    return f"{', '.join(head)} {word} {last}" if head else last


# Learners' places and sent buttons hold positions in this, so add lessons only at the end.
LESSONS = (
    *(_weekdays(), _centuries(), _gaps(), _zero_months(), _mirror_pairs(), _crossing_over()),
    *(_leap_years(), _first_date(), _anchor_years(), _doomyears(), _digit_check(), _any_date()),
    _backward(),
)
