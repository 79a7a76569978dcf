"""The welcome, the help and the command menus."""

from bot.views.reply import Button, Reply, keyboard, lines, paragraphs

PRIVATE_MENU = {
    "settings": "Date order, time zone, answer length",
    "help": "What to try",
}
GROUP_MENU = {
    "day": "The weekday of a date",
    "help": "What to try",
}
EXAMPLES = ("20 July 1969", "Christmas 2030", "100 days from today", "15 March 44 BC")


def private_help(bot_name: str) -> Reply:
    return Reply(
        paragraphs(
            "Send me a date, typed or in a voice note. I’ll name its weekday and show you how to "
            "work it out in your head. Try:",
            lines(*(f"<code>{example}</code>" for example in EXAMPLES)),
            _commands(PRIVATE_MENU),
            f"In any other chat, type <code>@{bot_name} 4 July 1776</code>.",
        )
    )


def group_help() -> Reply:
    return Reply(
        paragraphs(
            f"I name the weekday of any date. Try <code>/day {EXAMPLES[0]}</code>, send /day as a "
            "reply to a message or voice note, or reply to me. I ignore all other talk.",
            _commands(GROUP_MENU),
        )
    )


def _commands(menu: dict[str, str]) -> str:
    return lines(*(f"/{command} · {use}" for command, use in menu.items() if command != "help"))


def private_only(bot_name: str) -> Reply:
    link = Button("Open a private chat", url=f"https://t.me/{bot_name}?start=help")
    return Reply("That command is just for you, so send it to me in private.", keyboard([link]))


def group_only(bot_name: str) -> Reply:
    link = Button("Add me to a group", url=f"https://t.me/{bot_name}?startgroup=help")
    return Reply(
        "That command works in groups. On your own, try /sprint or /daily.", keyboard([link])
    )
