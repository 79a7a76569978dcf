"""The capitalised tokens that every language is translated into. Other words stay lower case."""

MONTH_NAMES = (
    *("JANUARY", "FEBRUARY", "MARCH", "APRIL", "MAY", "JUNE", "JULY", "AUGUST"),
    *("SEPTEMBER", "OCTOBER", "NOVEMBER", "DECEMBER"),
)
WEEKDAY_NAMES = ("SUNDAY", "MONDAY", "TUESDAY", "WEDNESDAY", "THURSDAY", "FRIDAY", "SATURDAY")
DAYS_IN = {"DAYS": 1, "WEEKS": 7, "FORTNIGHTS": 14}
MONTHS_IN = {"MONTHS": 1, "YEARS": 12, "DECADES": 120, "CENTURIES": 1200}
DAY_WORDS = {"YESTERDAY": -1, "TODAY": 0, "TOMORROW": 1}
STEPS = {"LAST": -1, "THIS": 0, "NEXT": 1}


def any_of(*tokens: str) -> str:
    return rf"(?<![A-Z_])(?:{'|'.join(tokens)})(?![A-Z_])"


MONTH = any_of(*MONTH_NAMES)
WEEKDAY = any_of(*WEEKDAY_NAMES)
UNIT = any_of(*DAYS_IN, *MONTHS_IN)
STEP = any_of(*STEPS)


def month_number(token: str) -> int:
    return MONTH_NAMES.index(token) + 1
