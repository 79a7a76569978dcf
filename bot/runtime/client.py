"""The connection to Telegram."""

import datetime
import warnings

from telegram import Bot, BotCommandScopeAllGroupChats, BotCommandScopeAllPrivateChats
from telegram.error import RetryAfter
from telegram.request import BaseRequest, HTTPXRequest
from telegram.warnings import PTBDeprecationWarning

from bot.views.help import GROUP_MENU, PRIVATE_MENU


def make_bot(token: str, api_url: str, request: BaseRequest | None = None) -> Bot:
    request = request or HTTPXRequest(read_timeout=15, pool_timeout=15)
    return Bot(token, f"{api_url}/bot", f"{api_url}/file/bot", request, request)


async def register_menus(bot: Bot) -> None:
    await bot.set_my_commands(list(PRIVATE_MENU.items()), BotCommandScopeAllPrivateChats())
    await bot.set_my_commands(list(GROUP_MENU.items()), BotCommandScopeAllGroupChats())


def seconds_to_wait(error: RetryAfter) -> float:
    # PTB is moving from seconds to timedelta, and warns of it on every access.
    with warnings.catch_warnings(action="ignore", category=PTBDeprecationWarning):
        wait = error.retry_after
    return wait.total_seconds() if isinstance(wait, datetime.timedelta) else wait
