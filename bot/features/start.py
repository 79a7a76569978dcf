"""/start, which a link may send with the name of something to begin."""

from bot.features import daily, learn, quiz
from bot.features import help as guide
from bot.turn import Handler, Turn

_LINKS: dict[str, Handler] = {"quiz": quiz.begin, "learn": learn.resume, "daily": daily.daily}


def start(turn: Turn) -> None:
    _LINKS.get(turn.incoming.text, guide.show_help)(turn)
