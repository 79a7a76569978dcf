"""What a picture is to show. It is painted only when it is sent."""

from dataclasses import dataclass


@dataclass(frozen=True, slots=True)
class TablesPicture:
    system: int


Picture = TablesPicture
