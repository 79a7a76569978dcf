"""A translated message being searched. Each date found is replaced by a mark."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from functools import cached_property

import regex

from nlp.text.mentions import Mention

# Private-use characters, which normalising removes from messages, spell a mark's number.
MARK_DIGITS = "".join(map(chr, range(0xE000, 0xE00A)))
_TO_MARK = str.maketrans("0123456789", MARK_DIGITS)
_FROM_MARK = str.maketrans(MARK_DIGITS, "0123456789")
MARK = rf"(?<![{MARK_DIGITS}])[{MARK_DIGITS}]++"

Match = regex.Match[str]


@dataclass(frozen=True, slots=True)
class Rule:
    pattern: regex.Pattern[str]
    read: Callable[[Match, "Scan"], Sequence[Mention]]  # nothing, if it is no date after all


@dataclass
class Scan:
    original: str
    year_first: bool = False
    text: str = field(init=False)
    mentions: list[Mention] = field(default_factory=list)

    def __post_init__(self) -> None:
        self.text = self.original

    @cached_property
    def is_bare(self) -> bool:
        """Whether every word is one that a question about a date is made of."""
        return not regex.search(r"\p{Ll}|\p{Lo}", self.original)

    @cached_property
    def is_about_dates(self) -> bool:
        asks = regex.search(r"ASK (?:DAYS|ASK)|WAS ASK|ASK IS|DAYS (?:WAS|IS|WILL)", self.original)
        return self.is_bare or bool(asks)

    def apply(self, rules: Sequence[Rule]) -> None:
        for rule in rules:
            self._apply(rule)

    def mention(self, mark: str) -> Mention:
        return self.mentions[int(mark.translate(_FROM_MARK))]

    def marks(self) -> list[Match]:
        return list(regex.finditer(MARK, self.text))

    def _apply(self, rule: Rule) -> None:
        pieces, position = [], 0
        for match in rule.pattern.finditer(self.text, overlapped=True):
            if match.start() >= position and (mentions := rule.read(match, self)):
                marks = " AND ".join(map(self._add, mentions))
                pieces += [self.text[position : match.start()], marks]
                position = match.end()
        if pieces:
            self.text = " ".join(" ".join([*pieces, self.text[position:]]).split())

    def _add(self, mention: Mention) -> str:
        self.mentions.append(mention)
        return str(len(self.mentions) - 1).translate(_TO_MARK)
