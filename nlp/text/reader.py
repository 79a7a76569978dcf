"""Read a typed message."""

from dataclasses import dataclass, replace

import regex
from rapidfuzz.distance import OSA

from core import NoSuchDateError, Weekday
from nlp.reading import MAX_DATES, Assumption, Context, Found, Partial, Reading
from nlp.text import finder
from nlp.text.finder import Asked, Tense
from nlp.text.languages import COMMON_LANGUAGES, language, language_code, writes_year_first
from nlp.text.loose_ends import has_loose_end
from nlp.text.mentions import Written, Year, YearForm
from nlp.text.named_days import Fixed
from nlp.text.normalise import normalise
from nlp.text.resolve import Resolved, Resolver
from nlp.text.scan import Scan
from nlp.text.spelling import mend_months
from nlp.text.tokens import MONTH, MONTH_NAMES, WEEKDAY, month_number
from nlp.text.translate import languages_of_months, read_number_words, translate

_MAX_WORDS_OF_SHORT_MESSAGE = 8
_BARE_DAY = regex.compile(r"(?:\W|FILLER|ON|THE|IS|WAS)*(\d\d?)(?:TH)?(?:\W|FILLER)*")
_BARE_MONTH = regex.compile(rf"(?:\W|FILLER|IN)*({MONTH})\W*")


@dataclass(frozen=True, slots=True)
class _Attempt:
    """The message as read in one language."""

    scan: Scan
    asked: list[Asked]
    mended: set[str]

    @property
    def merit(self) -> tuple[int, int, int]:
        days = sum(not isinstance(asked.mention, Partial) for asked in self.asked)
        used = len(self.scan.original.split()) - len(self.scan.text.split())
        return min(days, 1), used + days - len(self.mended), len(self.asked)


def read_text(text: str, context: Context) -> Reading:
    """Find the dates that a message asks about. Any text is accepted."""
    plain = normalise(text)
    attempt = _best_attempt(plain, context.locale)
    asked = attempt.asked
    if context.pending:
        asked = _complete(context.pending, attempt)
    if asked and has_loose_end(attempt.scan.text):
        return Reading(is_half_read=True)
    reading = _resolve(list(dict.fromkeys(asked)), context)
    return replace(
        reading,
        found=tuple(_note_spelling(found, attempt.mended) for found in reading.found),
        weekday=_weekday_named(attempt.scan.text, plain),
    )


def _best_attempt(text: str, locale: str) -> _Attempt:
    """Try the user's language and English, then any whose month names appear, then the rest."""
    own = list(dict.fromkeys([language_code(locale), "en"]))
    guests = [code for code in languages_of_months(text) if code not in own]
    attempts = [_attempt(text, code, locale, guests=[*own, *guests]) for code in own]
    for code in guests[:3]:
        attempt = _attempt(text, code, locale, guests=[])
        if regex.search(MONTH, attempt.scan.original) and not regex.search(
            MONTH, attempt.scan.text
        ):
            attempts.append(attempt)
    best = max(attempts, key=lambda attempt: attempt.merit)
    if best.asked or best.scan.is_bare or len(text.split()) > _MAX_WORDS_OF_SHORT_MESSAGE:
        return best
    others = (
        _attempt(text, code, locale, guests=[]) for code in COMMON_LANGUAGES if code not in own
    )
    return next((other for other in others if other.asked and other.scan.is_bare), best)


def _attempt(text: str, code: str, locale: str, guests: list[str]) -> _Attempt:
    tongue = language(code)
    tokens = translate(text, tongue, guests)
    tokens, mended = mend_months(tokens, tongue.months)
    scan = finder.scan(read_number_words(tokens, tongue), year_first=writes_year_first(locale))
    return _Attempt(scan, finder.dates_asked(scan), mended)


def _complete(pending: Partial, attempt: _Attempt) -> list[Asked]:
    """Let "the 20th" finish "July 1969", and "20 July" finish "1969"."""
    is_bc = pending.year < 1
    year = Year(YearForm.BC, 1 - pending.year) if is_bc else Year(YearForm.WHOLE, pending.year)
    if pending.month and (day := _BARE_DAY.fullmatch(attempt.scan.original)):
        return [Asked(Written(Fixed(pending.month, int(day[1])), year), Tense.IS)]
    if month := _BARE_MONTH.fullmatch(attempt.scan.original):
        return [Asked(Partial(pending.year, month_number(month[1])), Tense.IS)]
    match attempt.asked:
        case [Asked(mention=Written(year=None) as written)] if "DAYS" not in attempt.scan.text:
            return [Asked(replace(written, year=year), Tense.IS)]
        case _:
            return attempt.asked


def _resolve(asked: list[Asked], context: Context) -> Reading:
    partials = [item.mention for item in asked if isinstance(item.mention, Partial)]
    days = [item for item in asked if not isinstance(item.mention, Partial)]
    if not days:
        return Reading(partial=partials[0] if partials else None)
    resolved: list[Resolved] = []
    impossible = []
    for item in days[:MAX_DATES]:
        try:
            resolved.append(Resolver(context, item.tense).resolve(item.mention))
        except NoSuchDateError as error:
            impossible.append(error)
    if len(resolved) == 1 and not impossible:
        return Reading(resolved[0].readings, resolved[0].doubt)
    likeliest = {each.readings[0].date: each.readings[0] for each in resolved}
    return Reading(
        tuple(likeliest.values()), impossible=tuple(impossible), omitted=len(days[MAX_DATES:])
    )


def _note_spelling(found: Found, mended: set[str]) -> Found:
    if MONTH_NAMES[found.date.month - 1] not in mended:
        return found
    return replace(found, assumptions=found.assumptions | {Assumption.SPELLING})


def _weekday_named(tokens: str, plain: str) -> Weekday | None:
    names = set(regex.findall(WEEKDAY, tokens))
    if not names:
        # "sat", "we" and "sun" are ordinary words, so they count only alone or after "a".
        short = regex.fullmatch(r"(?:.*\b(?:a|it's|its) )?([a-z]{2,10})\W*", plain)
        word = short[1].upper() if short else ""
        names = {day.name for day in Weekday if word and _is_short_for(word, day.name)}
    return Weekday[names.pop()] if len(names) == 1 else None


def _is_short_for(word: str, name: str) -> bool:
    return name.startswith(word) or (
        word[0] == name[0] and OSA.distance(word, name) <= len(name) // 4
    )
