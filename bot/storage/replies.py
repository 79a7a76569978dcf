"""Which of our messages answers which question, so that an edit can change it."""

from sqlalchemy import ColumnElement, Connection, select, update

from bot.storage import sql
from bot.storage.schema import replies


def remember(
    db: Connection, chat_id: int, question_id: int, message_id: int, checksum: int, now: float
) -> None:
    key = {"chat_id": chat_id, "question_id": question_id}
    sql.save(db, replies, key | {"message_id": message_id, "checksum": checksum, "at": now})


def note_edit(db: Connection, chat_id: int, question_id: int, checksum: int) -> bool:
    """False if the question still has the words that were answered."""
    this = _row(chat_id, question_id)
    if db.scalar(select(replies.c.checksum).where(this)) == checksum:
        return False
    db.execute(update(replies).where(this).values(checksum=checksum))
    return True


def answer_to(db: Connection, chat_id: int, question_id: int) -> int | None:
    message_id: int | None = db.scalar(
        select(replies.c.message_id).where(_row(chat_id, question_id))
    )
    return message_id


def _row(chat_id: int, question_id: int) -> ColumnElement[bool]:
    return (replies.c.chat_id == chat_id) & (replies.c.question_id == question_id)
