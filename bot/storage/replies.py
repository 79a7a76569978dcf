"""Which of our messages answers which question, so that an edit can change it."""

import zlib

from sqlalchemy import Connection, select

from bot.storage import sql
from bot.storage.schema import replies
from bot.views.reply import Reply


def checksum(reply: Reply) -> int:
    return zlib.crc32(reply.text.encode())


def remember(
    db: Connection, chat_id: int, question_id: int, message_id: int, checksum: int, now: float
) -> None:
    key = {"chat_id": chat_id, "question_id": question_id}
    sql.save(db, replies, key | {"message_id": message_id, "checksum": checksum, "at": now})


def outdated_by(db: Connection, chat_id: int, question_id: int, reply: Reply) -> int | None:
    """The id of the earlier answer, unless there was none or it already says this."""
    message_id: int | None = db.scalar(
        select(replies.c.message_id).where(
            replies.c.chat_id == chat_id,
            replies.c.question_id == question_id,
            replies.c.checksum != checksum(reply),
        )
    )
    return message_id
