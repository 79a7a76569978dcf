"""Open the database, bring it up to date, and run transactions off the event loop."""

import asyncio
import logging
import sqlite3
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import TypeVar

import alembic.command
import alembic.config
from sqlalchemy import URL, Connection, Engine, create_engine, event
from sqlalchemy.exc import DBAPIError, OperationalError

from bot.storage import sql

T = TypeVar("T")
log = logging.getLogger(__name__)

_POSTGRES_CONNECTIONS = 4
_MAX_RETRY_WAIT_S = 2.0


def connect(url: URL) -> Engine:
    # hide_parameters keeps users' text out of error messages.
    if url.get_backend_name() == "postgresql":
        return create_engine(
            url,
            hide_parameters=True,
            pool_size=_POSTGRES_CONNECTIONS,
            connect_args={
                "connect_timeout": 5,
                # A replica that vanishes in mid-transaction must not keep its locks.
                "options": "-c idle_in_transaction_session_timeout=30s",
                "tcp_user_timeout": 30_000,
            },
        )
    engine = create_engine(url, hide_parameters=True)

    @event.listens_for(engine, "connect")
    def configure(connection: sqlite3.Connection, _: object) -> None:
        connection.isolation_level = None
        for pragma in ("journal_mode=WAL", "synchronous=NORMAL", "secure_delete=ON"):
            connection.execute(f"PRAGMA {pragma}")

    @event.listens_for(engine, "begin")
    def take_write_lock(db: Connection) -> None:
        db.exec_driver_sql("BEGIN IMMEDIATE")

    return engine


def migrate(engine: Engine) -> None:
    config = alembic.config.Config()
    folder = Path(__file__).with_name("migrations")
    config.set_main_option("script_location", str(folder).replace("%", "%%"))
    with engine.begin() as db:
        sql.lock(db, sql.MIGRATION_LOCK)
        config.attributes["connection"] = db
        alembic.command.upgrade(config, "head")


class Database:
    """A whole transaction is one plain function on a thread.

    That costs one switch of thread, where an async driver would pay one for every statement.
    """

    def __init__(self, engine: Engine) -> None:
        self.engine = engine
        threads = _POSTGRES_CONNECTIONS if engine.dialect.name == "postgresql" else 1
        self._threads = ThreadPoolExecutor(threads, thread_name_prefix="database")

    async def run(self, work: Callable[[Connection], T]) -> T:
        """Commit the work, trying again for as long as the database is locked or away."""
        wait_s = 0.1
        while True:
            try:
                return await asyncio.wrap_future(self._threads.submit(self._transact, work))
            except DBAPIError as error:
                if not (isinstance(error, OperationalError) or error.connection_invalidated):
                    raise
                log.warning("The database is not available (%s); trying again.", reason(error))
            await asyncio.sleep(wait_s)
            wait_s = min(2 * wait_s, _MAX_RETRY_WAIT_S)

    def close(self) -> None:
        self._threads.shutdown(cancel_futures=True)
        self.engine.dispose()

    def _transact(self, work: Callable[[Connection], T]) -> T:
        with self.engine.begin() as db:
            return work(db)


def reason(error: DBAPIError) -> str:
    return str(error.orig).strip().partition("\n")[0]
