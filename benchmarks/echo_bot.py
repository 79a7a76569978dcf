"""The yardstick: a python-telegram-bot echo bot, which reads and stores nothing."""

import os
import sys

from telegram import Update
from telegram.ext import Application, MessageHandler, filters


async def echo(update: Update, _: object) -> None:
    await update.message.reply_text(update.message.text)


if __name__ == "__main__":
    builder = Application.builder().token(os.environ["TELEGRAM_BOT_TOKEN"])
    builder.base_url(f"{os.environ['CALAMITY_API_URL']}/bot").concurrent_updates(int(sys.argv[1]))
    application = builder.build()
    application.add_handler(MessageHandler(filters.TEXT, echo))
    print("The echo bot is running.", flush=True)
    application.run_polling()
