"""The steps of a working, in plain words."""

from bot.views import names
from bot.views.reply import lines, paragraphs
from core import Calendar, Date
from core.conway import ConwayWorking, OddElevenYear, StandardYear
from core.tables import WANG, Doomyear, MonthCode
from core.working import CenturyStep, Direction, Working, YearStep


def by_tables(working: Working) -> str:
    month = working.month
    start = f"{working.century.value} + {working.year.value}"
    if month.direction is Direction.FORWARD:
        terms = f"{start} + {month.gap} + {month.digit}"
    else:
        terms = f"{start} − {month.gap} − {month.digit}"
    return paragraphs(
        "Wang’s null-days change the century and month numbers. The steps stay the same."
        if working.system == WANG
        else None,
        lines(
            century_line(working.date, working.century),
            year_line(working.year),
            month_line(working),
        ),
        total_line(terms, working.total),
    )


def by_conway(working: ConwayWorking) -> str:
    offset = working.days_after_doomsday
    terms = (
        f"{working.century.value} + {working.year.value} {'−' if offset < 0 else '+'} {abs(offset)}"
    )
    year = working.year
    return paragraphs(
        lines(
            century_line(working.date, working.century),
            _standard(year) if isinstance(year, StandardYear) else _odd_eleven(year),
            _from_doomsday(working),
        ),
        total_line(terms, working.total),
    )


def in_one_line(working: Working) -> str:
    return (
        f"Century {working.century.value} + Doomyear {working.year.value} + gap {working.month.gap}"
        f" + month digit {working.month.digit} = {working.total}, which leaves "
        f"{working.weekday:d}: {names.weekday(working.weekday)}."
    )


def century_line(date: Date, step: CenturyStep) -> str:
    return f"<b>Century.</b> {century(date, step)}"


def century(date: Date, step: CenturyStep) -> str:
    start = f"{names.weekday(step.value)}, which is <b>{step.value}</b>"
    first = step.century * 100
    if date.year < 1:
        return (
            f"{names.year(date.year)} counts as the year {names.signed(date.year)}, or year "
            f"{date.year % 100} of the century from {names.signed(first)}. "
            f"That century starts from {start}."
        )
    span = f"{first}s" if first else "years up to 99"
    if date.calendar is Calendar.JULIAN:
        return f"In the Julian calendar the {span} start from {start}."
    return f"The {span} start from {start}."


def year_line(step: YearStep) -> str:
    return f"<b>Doomyear.</b> {year(step)}"


def year(step: YearStep) -> str:
    distance = step.doomyear.distance
    if not distance:
        return f"{step.year:02} is an anchor year, so it adds <b>0</b>."
    side = "after" if step.direction is Direction.FORWARD else "before"
    return (
        f"{step.year:02} is {names.years(distance)} {side} the anchor year {step.anchor:02}. "
        f"{doomyear_digit(step.doomyear, step.direction)}"
    )


def doomyear_digit(row: Doomyear, direction: Direction) -> str:
    if direction is Direction.FORWARD:
        return (
            f"The Doomyear for {row.distance} is {row.distance}{row.backward}<u>{row.forward}</u>; "
            f"going forward, take its last digit: <b>{row.forward}</b>."
        )
    return (
        f"The Doomyear for {row.distance} is {row.distance}<u>{row.backward}</u>{row.forward}; "
        f"going backward, take its second-last digit: <b>{row.backward}</b>."
    )


def month_line(working: Working) -> str:
    date, step = working.date, working.month
    sentences = (
        gap(date.day, step.anchor),
        _leap_note(date, step.leap),
        code_digit(date.month, step.code, step.direction, leap=step.leap),
    )
    return f"<b>Month code.</b> {' '.join(filter(None, sentences))}"


def gap(day: int, anchor: int) -> str:
    nth, apart = names.ordinal(day), abs(day - anchor)
    distance = f"<b>{apart}</b> {names.days(apart)}"
    if not apart:
        return f"The {nth} is an anchor day, so the gap is <b>0</b>."
    if anchor == 0:
        return f"The {nth} is {distance} into the month."
    if anchor > 31:
        return f"The {nth} is {distance} before {anchor}, the next step of seven."
    side = "after" if day > anchor else "before"
    return f"The {nth} is {distance} {side} the {names.ordinal(anchor)}."


def code_digit(month: int, code: MonthCode, direction: Direction, *, leap: bool) -> str:
    owner = f"{names.month(month)}’s {'leap code' if leap else 'code'}"
    if not code.left:
        return f"{owner} is 00, so it adds <b>0</b>."
    if direction is Direction.FORWARD:
        return (
            f"{owner} is <u>{code.left}</u>{code.right}; counting forward, "
            f"cross over to its left digit: <b>{code.left}</b>."
        )
    return (
        f"{owner} is {code.left}<u>{code.right}</u>; counting backward, "
        f"cross over to its right digit: <b>{code.right}</b>. Take both away."
    )


def total_line(terms: str, total: int) -> str:
    left, day = total % 7, f"<b>{names.weekday(total % 7)}</b>"
    if total < 0:
        return f"{terms} = {names.signed(total)}. Add sevens to get back up to {left}: {day}."
    if total < 7:
        return f"{terms} = {total}. Counting from Sunday as 0, that is {day}."
    return f"{terms} = {total}. Take away the sevens and {left} is left: {day}."


def _leap_note(date: Date, leap: bool) -> str | None:
    if leap:
        return f"{names.year(date.year)} is a leap year."
    if date.month <= 2 and date.year % 100 == 0:
        return f"{names.year(date.year)} is no leap year: a century year must divide by 400."
    return None


def _standard(year: StandardYear) -> str:
    return (
        f"<b>Year, the standard way.</b> A quarter of {year.year}, rounded down, is "
        f"{year.leap_days}, and {year.year} + {year.leap_days} = {year.total}. "
        f"Without its sevens that is <b>{year.value}</b>."
    )


def _odd_eleven(year: OddElevenYear) -> str:
    def make_even(before: int, after: int) -> str:
        if before == after:
            return f"{before} is even, so leave it."
        return f"{before} is odd, so add 11: {after}."

    return (
        f"<b>Year, by odd+11.</b> {make_even(year.year, year.evened)} Half is {year.halved}. "
        f"{make_even(year.halved, year.total)} Count up from there to a multiple of seven: "
        f"<b>{year.value}</b>."
    )


def _from_doomsday(working: ConwayWorking) -> str:
    date, offset = working.date, working.days_after_doomsday
    apart = f"<b>{abs(offset)}</b> {names.days(abs(offset))}"
    sentences = (
        _leap_note(date, date.month <= 2 and date.calendar.is_leap(date.year)),
        f"{names.month(date.month)}’s doomsday is the {names.ordinal(working.doomsday)}.",
        f"The {names.ordinal(date.day)} is {apart} {'before' if offset < 0 else 'after'} it.",
    )
    return f"<b>Day.</b> {' '.join(filter(None, sentences))}"
