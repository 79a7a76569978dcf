"""Hand a clean day and month to dateparser, and check its answer against what was written."""

from dateparser.date import DateDataParser

from nlp.reading import Order
from nlp.text.mentions import DayAndMonth
from nlp.text.named_days import Fixed
from nlp.text.tokens import month_number

# datetime holds neither 44 BC nor 29 February 1500, so a leap year stands in for the real one.
_STAND_IN_YEAR = 2000
_FORMATS = {Order.DAY_FIRST: ["%d %B %Y", "%d %m %Y"], Order.MONTH_FIRST: ["%m %d %Y"]}
_PARSER = DateDataParser(
    languages=["en"], settings={"STRICT_PARSING": True, "PARSERS": ["custom-formats"]}
)


def parse(written: DayAndMonth) -> dict[Order, Fixed]:
    """Every order in which the two make a day of the year."""
    named = not written.second.isdigit()
    orders = [Order.DAY_FIRST] if named else [written.order] if written.order else list(Order)
    text = f"{written.first} {written.second.title()} {_STAND_IN_YEAR}"
    days = {}
    for order in orders:
        parsed = _PARSER.get_date_data(text, _FORMATS[order]).date_obj
        if parsed and Fixed(parsed.month, parsed.day) == as_written(written, order):
            days[order] = Fixed(parsed.month, parsed.day)
    return days


def as_written(written: DayAndMonth, order: Order) -> Fixed:
    """The numbers taken at their word, even where there is no such day."""
    first = int(written.first)
    if not written.second.isdigit():
        return Fixed(month_number(written.second), first)
    second = int(written.second)
    day_first = (written.order or order) is Order.DAY_FIRST
    return Fixed(second, first) if day_first else Fixed(first, second)
