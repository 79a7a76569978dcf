"""How dates and their parts are written."""

from core import Calendar, Date, Weekday

MONTHS = (
    "January February March April May June July August September October November December"
).split()


def month(number: int) -> str:
    return MONTHS[number - 1]


def weekday(day: int) -> str:
    return Weekday(day).name.title()


def year(number: int) -> str:
    if number < 1:
        return f"{1 - number} BC"
    return f"AD {number}" if number < 1000 else str(number)


def date(day: Date) -> str:
    return f"{day.day} {month(day.month)} {year(day.year)}"


def calendar(kind: Calendar) -> str:
    return kind.name.title()


def ordinal(number: int) -> str:
    is_teen = 10 < number % 100 < 14
    return f"{number}{'th' if is_teen else {1: 'st', 2: 'nd', 3: 'rd'}.get(number % 10, 'th')}"


def signed(number: int) -> str:
    return str(number).replace("-", "−")


def plural(number: int, one: str, many: str) -> str:
    return one if number == 1 else many


def years(number: int) -> str:
    return f"{number} {plural(number, 'year', 'years')}"


def duration(seconds: float) -> str:
    if seconds < 100:
        return f"{seconds:.1f} s"
    minutes, rest = divmod(round(seconds), 60)
    return f"{minutes} min {rest} s" if minutes < 60 else f"{minutes // 60} h {minutes % 60} min"


def days(number: int) -> str:
    return plural(number, "day", "days")
