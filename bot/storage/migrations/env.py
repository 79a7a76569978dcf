"""Alembic's entry point. bot.storage.database.migrate supplies the connection."""

from alembic import context

from bot.storage.schema import metadata

context.configure(connection=context.config.attributes["connection"], target_metadata=metadata)
context.run_migrations()
