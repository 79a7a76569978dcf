"""An answer's state, small enough to ride on its own buttons."""

from dataclasses import dataclass
from enum import IntEnum
from typing import Self

from core import Calendar, Date
from nlp.reading import Assumption, Doubt, Found, Reading


class Method(IntEnum):
    SHORT = 0
    FORWARD = 1
    BACKWARD = 2
    STANDARD = 3
    ODD_ELEVEN = 4
    WANG = 5


# Buttons already sent hold positions in these two, so only ever add at the end.
_ASSUMPTIONS = (
    *(Assumption.DAY_FIRST, Assumption.MONTH_FIRST, Assumption.YEAR, Assumption.CENTURY),
    *(Assumption.MONTH, Assumption.WEEK, Assumption.MONTH_END, Assumption.SPELLING),
)
_DOUBTS = (None, Doubt.ORDER, Doubt.YEAR, Doubt.SOUND)


@dataclass(frozen=True, slots=True)
class Card:
    date: Date
    method: Method
    assumptions: frozenset[Assumption] = frozenset()
    doubt: Doubt | None = None
    rivals: tuple[Date, ...] = ()

    @classmethod
    def of(cls, found: Found, method: Method) -> Self:
        if found.swapped:
            return cls(found.date, method, found.assumptions, Doubt.ORDER, (found.swapped,))
        return cls(found.date, method, found.assumptions)

    @classmethod
    def of_readings(cls, reading: Reading, method: Method) -> Self:
        first = reading.found[0]
        if not reading.doubt:
            return cls.of(first, method)
        return cls(first.date, method, first.assumptions, reading.doubt, reading.dates[1:])

    def pack(self) -> tuple[int, ...]:
        flags = sum(1 << _ASSUMPTIONS.index(assumption) for assumption in self.assumptions)
        dates = map(_pack_date, (self.date, *self.rivals))
        return self.method, flags, _DOUBTS.index(self.doubt), *dates

    @classmethod
    def unpack(cls, numbers: tuple[int, ...]) -> Self:
        """Raises ValueError if pack could not have made these."""
        method, flags, doubt, date, *rivals = numbers
        if doubt not in range(len(_DOUBTS)) or len(rivals) > 2:
            raise ValueError("not a card")
        assumptions = frozenset(a for bit, a in enumerate(_ASSUMPTIONS) if flags >> bit & 1)
        others = tuple(map(_unpack_date, rivals))
        return cls(_unpack_date(date), Method(method), assumptions, _DOUBTS[doubt], others)


def _pack_date(date: Date) -> int:
    return 2 * date.day_number + (date.calendar is Calendar.JULIAN)


def _unpack_date(packed: int) -> Date:
    number, is_julian = divmod(packed, 2)
    return Date.from_day_number(number, Calendar.JULIAN if is_julian else Calendar.GREGORIAN)
