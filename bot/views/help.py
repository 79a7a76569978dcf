"""The welcome, the help and the command menus."""

from bot.views.reply import Action, Button, Reply, button, keyboard, lines, paragraphs

PRIVATE_MENU = {
    "learn": "The method, in short lessons",
    "quiz": "Name the weekday of a date",
    "drill": "Practise one step",
    "sprint": "As many dates as you can in a minute",
    "daily": "Today’s five dates",
    "stats": "Your progress",
    "tables": "The three tables, as a picture",
    "settings": "Date order, time zone, answer length",
    "export": "Download your data",
    "forget": "Delete your data",
    "help": "What to try",
}
GROUP_MENU = {
    "game": "Start a quiz game",
    "stop": "End the game",
    "top": "This group’s leaderboard",
    "daily": "How everyone did in today’s five",
    "day": "The weekday of a date",
    "tables": "The three tables, as a picture",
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
            f"In any other chat, type <code>@{bot_name} 4 July 1776</code>. "
            "Add me to a group for quiz games.",
        ),
        keyboard([button("Teach me", Action.LEARN), button("Quiz me", Action.QUIZ)]),
    )


def group_help() -> Reply:
    return Reply(
        paragraphs(
            f"I name the weekday of any date. Try <code>/day {EXAMPLES[0]}</code>, send /day as a "
            "reply to a message or voice note, or reply to me. I ignore all other talk.",
            _commands(GROUP_MENU),
            "Other games: <code>/game beginners</code>, <code>/game knockout</code>, "
            "<code>/game hard 10 20s</code>.",
        )
    )


def greeting(bot_name: str) -> str:
    # In full, since under privacy mode a bare command reaches only the bot that spoke last.
    return f"Hello! Send /game@{bot_name} for a weekday quiz, or /help@{bot_name} for the rest."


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
