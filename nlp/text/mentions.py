"""What a message says about a date, before today's date or any setting is applied."""

from dataclasses import dataclass
from enum import Enum, auto

from core import Weekday
from nlp.reading import Order, Partial
from nlp.text.named_days import Yearly


class YearForm(Enum):
    WHOLE = auto()
    BC = auto()
    SHORT = auto()
    FROM_NOW = auto()
    OCCURRENCE = auto()  # "next Christmas" is 1 and "last Christmas" is -1


@dataclass(frozen=True, slots=True)
class Year:
    form: YearForm
    number: int
    doubtful: bool = False  # the number may belong to something else: "3 May 200 people"


@dataclass(frozen=True, slots=True)
class DayAndMonth:
    """The two as written, cleaned for dateparser: "20 july" or "3 4"."""

    first: str
    second: str
    order: Order | None = None  # where the layout settles it
    dotted: bool = False


@dataclass(frozen=True, slots=True)
class Written:
    day: DayAndMonth | Yearly
    year: Year | None


@dataclass(frozen=True, slots=True)
class DayOfMonth:
    day: int | None  # None is the month's last
    months_ahead: int | None = None
    weekday: Weekday | None = None
    step: int = 0  # 1 for "next Friday the 13th", -1 for "last"


@dataclass(frozen=True, slots=True)
class DayOfWeek:
    weekday: Weekday
    step: int
    of_week: bool  # "Friday next week" rather than "next Friday"


@dataclass(frozen=True, slots=True)
class DayWord:
    days_ahead: int
    year: Year | None = None


@dataclass(frozen=True, slots=True)
class Offset:
    base: "Mention"
    months: int
    days: int
    weekday: Weekday | None = None  # go on, the same way, as far as this one


Mention = Written | DayOfMonth | DayOfWeek | DayWord | Offset | Partial
