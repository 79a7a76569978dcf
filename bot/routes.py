"""Which feature handles what. A new command, button or event gets a line here."""

from bot.features import ask, settings
from bot.features import help as guide
from bot.jobs import EventName
from bot.turn import Handler
from bot.views.reply import Action

PRIVATE_TALK: Handler = ask.ask
GROUP_REPLY: Handler = ask.ask

_COMMANDS: dict[str, Handler] = {
    "start": guide.show_help,
    "help": guide.show_help,
    "day": ask.ask,
}
PRIVATE_COMMANDS: dict[str, Handler] = _COMMANDS | {
    "settings": settings.open_settings,
}
GROUP_COMMANDS: dict[str, Handler] = _COMMANDS | {}

SHARED_BUTTONS: dict[str, Handler] = {
    Action.SHOW: ask.show,
    Action.EXPLAIN: ask.explain,
    Action.CHOOSE_READING: ask.choose_reading,
}
PRIVATE_BUTTONS: dict[str, Handler] = SHARED_BUTTONS | {
    Action.SETTINGS: settings.show,
    Action.SET_ORDER: settings.set_order,
    Action.SET_LENGTH: settings.set_length,
    Action.LIST_ZONES: settings.list_zones,
    Action.SET_ZONE: settings.set_zone,
}
GROUP_BUTTONS: dict[str, Handler] = SHARED_BUTTONS | {}

EVENTS: dict[EventName, Handler] = {
    EventName.ANSWER_SENT: ask.note_answer_sent,
}
