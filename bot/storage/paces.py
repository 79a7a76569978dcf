"""Rate limits that hold across restarts and replicas: one time for each key (the GCRA)."""

import math
from dataclasses import dataclass

from sqlalchemy import Connection, bindparam, select

from bot.storage import sql
from bot.storage.schema import paces

_SELECT = select(paces).where(paces.c.key.in_(bindparam("keys", expanding=True)))


@dataclass(frozen=True, slots=True)
class Pace:
    burst: int
    interval_s: float

    def allowance(self, opens_at: float, now: float) -> int:
        return max(0, min(self.burst, math.floor((now - opens_at) / self.interval_s) + 1))

    def after(self, opens_at: float, now: float, uses: int = 1) -> float:
        rested = now - (self.burst - 1) * self.interval_s
        return max(opens_at, rested) + uses * self.interval_s


def load(db: Connection, keys: list[str]) -> dict[str, float]:
    """When each key is next allowed."""
    return dict.fromkeys(keys, 0.0) | {
        row.key: row.opens_at for row in db.execute(_SELECT, {"keys": keys})
    }


def store(db: Connection, opens_at: dict[str, float]) -> None:
    sql.save(db, paces, *({"key": key, "opens_at": at} for key, at in opens_at.items()))


def take(db: Connection, key: str, pace: Pace, now: float) -> bool:
    opens_at = load(db, [key])[key]
    if is_allowed := pace.allowance(opens_at, now) > 0:
        store(db, {key: pace.after(opens_at, now)})
    return is_allowed
