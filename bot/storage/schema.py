"""The tables. Times are seconds since 1970. A change here needs a migration."""

from sqlalchemy import BigInteger, Boolean, Column, Double, Index, Integer, MetaData, Table, Text

metadata = MetaData()

# SQLite numbers rows by itself only for a column declared INTEGER.
RowId = BigInteger().with_variant(Integer, "sqlite")

jobs = Table(
    "jobs",
    metadata,
    Column("id", RowId, primary_key=True),
    Column("kind", Text, nullable=False),
    Column("lane", Text),
    Column("chat_id", BigInteger),
    Column("urgent", Boolean, nullable=False),
    Column("payload", Text, nullable=False),
    Column("at", Double, nullable=False),
    Column("due_at", Double, nullable=False),
    Column("attempts", Integer, nullable=False),
    Index("jobs_by_lane", "lane", "id"),
    Index("jobs_by_kind", "kind", "id"),
    Index("jobs_by_chat", "chat_id", "kind", "at"),
    sqlite_autoincrement=True,
)

seen_updates = Table(
    "seen_updates",
    metadata,
    Column("update_id", BigInteger, primary_key=True, autoincrement=False),
    Column("at", Double, nullable=False),
)

paces = Table(
    "paces",
    metadata,
    Column("key", Text, primary_key=True),
    Column("opens_at", Double, nullable=False),
)

replies = Table(
    "replies",
    metadata,
    Column("chat_id", BigInteger, primary_key=True),
    Column("question_id", BigInteger, primary_key=True),
    Column("message_id", BigInteger, nullable=False),
    Column("checksum", BigInteger, nullable=False),
    Column("at", Double, nullable=False),
)

users = Table(
    "users",
    metadata,
    Column("user_id", BigInteger, primary_key=True, autoincrement=False),
    Column("date_order", Text),
    Column("time_zone", Text),
    Column("short_answers", Boolean),
    Column("pending_year", Integer),
    Column("pending_month", Integer),
    Column("pending_until", Double),
)
