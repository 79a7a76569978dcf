"""Copy everything from SQLite into an empty PostgreSQL database."""

from sqlalchemy import Connection, column, func, insert, select, table

from bot.storage.schema import metadata

_BATCH_ROWS = 5000
_SQLITE_SEQUENCES = table("sqlite_sequence", column("name"), column("seq"))


def is_empty(db: Connection) -> bool:
    return not any(db.execute(select(each).limit(1)).first() for each in metadata.sorted_tables)


def copy_all(source: Connection, target: Connection) -> int:
    """Returns the number of rows."""
    count = 0
    # These remember the ids of deleted rows too, which old buttons may still name.
    last_ids = {row.name: row.seq for row in source.execute(select(_SQLITE_SEQUENCES))}
    for each in metadata.sorted_tables:
        for rows in source.execute(select(each)).mappings().partitions(_BATCH_ROWS):
            target.execute(insert(each), list(map(dict, rows)))
            count += len(rows)
        if "id" in each.c and (
            last_id := last_ids.get(each.name) or source.scalar(select(func.max(each.c.id)))
        ):
            target.scalar(
                select(func.setval(func.pg_get_serial_sequence(each.name, "id"), last_id))
            )
    return count
