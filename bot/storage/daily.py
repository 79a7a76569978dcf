"""Attempts at the daily challenge."""

from dataclasses import asdict, fields

from sqlalchemy import Connection, select

from bot.storage import sql
from bot.storage.schema import daily_attempts, members
from core.challenges import Attempt

_COLUMNS = [daily_attempts.c[field.name] for field in fields(Attempt)]


def latest(db: Connection, user_id: int) -> Attempt | None:
    query = select(*_COLUMNS).where(daily_attempts.c.user_id == user_id)
    row = db.execute(query.order_by(daily_attempts.c.day.desc()).limit(1)).first()
    return Attempt(*row) if row else None


def save(db: Connection, user_id: int, attempt: Attempt) -> None:
    sql.save(db, daily_attempts, asdict(attempt) | {"user_id": user_id})


def finished_in_group(db: Connection, chat_id: int, day: int) -> list[tuple[str, Attempt]]:
    """Each member's name and attempt, best first."""
    query = (
        select(members.c.name, *_COLUMNS)
        .join_from(members, daily_attempts, members.c.user_id == daily_attempts.c.user_id)
        .where(members.c.chat_id == chat_id, daily_attempts.c.day == day)
    )
    attempts = [(name, Attempt(*rest)) for name, *rest in db.execute(query)]
    finished = [(name, attempt) for name, attempt in attempts if attempt.is_finished]
    return sorted(finished, key=lambda pair: (-pair[1].score, pair[1].seconds))
