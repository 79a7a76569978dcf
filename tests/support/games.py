"""Following a game from inside its group."""

from tests.support.people import GROUP


def open_round(telegram, chat_id=GROUP):
    """The latest question that still has its buttons."""
    return next((m for m in reversed(telegram.messages(chat_id)) if "Mon" in m.buttons), None)


def saying(telegram, words, chat_id=GROUP):
    return [message for message in telegram.messages(chat_id) if words in message.text]


async def next_round(world, chat_id=GROUP):
    """Let time pass until there is a new question, or the game ends."""
    before = open_round(world.telegram, chat_id)
    for _ in range(200):
        await world.wait(1)
        if (messages := world.telegram.messages(chat_id)) and "Rematch" in messages[-1].buttons:
            return messages[-1]
        if (question := open_round(world.telegram, chat_id)) not in (before, None):
            return question
    raise AssertionError("the game has stalled")
