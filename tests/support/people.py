"""People who talk to the bot through the fake server."""

import asyncio
from dataclasses import dataclass, field, replace

from tests.support.fake_telegram import FakeTelegram

GROUP = -1001


async def until(condition, seconds=60):
    """Wait for something to become true. The limit only stops a broken test from hanging."""
    async with asyncio.timeout(seconds):
        while not (result := condition()):  # noqa: ASYNC110 (there is no event to wait on)
            await asyncio.sleep(0.01)
    return result


@dataclass
class Person:
    """The send_ methods only hand an update to Telegram; the others also await the reply."""

    telegram: FakeTelegram
    id: int
    name: str = "Ann"
    settle: object = None
    chat_id: int | None = None
    topic: int | None = None
    locale: str = "en"
    last_message: dict = field(default_factory=dict)
    notice: str | None = None

    def __post_init__(self):
        self.chat_id = self.chat_id or self.id

    def in_group(self, chat_id=GROUP, topic=None):
        return replace(self, chat_id=chat_id, topic=topic)

    @property
    def user(self):
        return {
            "id": self.id,
            "is_bot": False,
            "first_name": self.name,
            "language_code": self.locale,
        }

    @property
    def chat(self):
        return {"id": self.chat_id, "type": "private" if self.chat_id > 0 else "supergroup"}

    @property
    def inbox(self):
        return self.telegram.messages(self.chat_id)

    @property
    def latest(self):
        """The message that was last sent or changed in this chat."""
        return self.telegram.latest.get(self.chat_id)

    def send(self, text=None, reply_to=None, **content):
        message = {"message_id": next(self.telegram.ids), "date": int(self.telegram.clock())}
        message |= {"chat": self.chat, "from": self.user} | ({"text": text} if text else {})
        if self.topic:
            opener = {"name": "Dates", "icon_color": 0}
            message |= {"message_thread_id": self.topic, "is_topic_message": True}
            message["reply_to_message"] = message | {
                "message_id": self.topic,
                "forum_topic_created": opener,
            }
        if reply_to:
            message["reply_to_message"] = (
                reply_to if isinstance(reply_to, dict) else reply_to.as_json()
            )
        self.last_message = message | content
        return self.telegram.push(message=self.last_message)

    def recording(self, content, kind="voice", **claims):
        file_id = f"file{next(self.telegram.ids)}"
        self.telegram.files[file_id] = content
        file = {"file_id": file_id, "file_unique_id": file_id, "duration": 3, "length": 240}
        return {kind: file | claims}

    def send_tap(self, data, message):
        query_id = str(next(self.telegram.ids))
        query = {"id": query_id, "from": self.user, "chat_instance": "1", "data": data}
        where = {"inline_message_id": message} if isinstance(message, str) else {"message": message}
        self.telegram.push(callback_query=query | where)
        return query_id

    async def say(self, text=None, reply_to=None, **content):
        """The bot's reply, or None if it stayed silent."""
        return await self._reply_to(lambda: self.send(text, reply_to, **content))

    async def speak(self, content, kind="voice", reply_to=None, **claims):
        return await self.say(reply_to=reply_to, **self.recording(content, kind, **claims))

    async def edit(self, text):
        edited = self.last_message | {"text": text}
        return await self._reply_to(lambda: self.telegram.push(edited_message=edited))

    async def tap(self, label, message=None):
        message = message or self.latest
        (data,) = (data for text, data in message.buttons.items() if text.startswith(label))
        return await self.tap_data(data, message.as_json())

    async def tap_data(self, data, message):
        query_ids = []
        reply = await self._reply_to(lambda: query_ids.append(self.send_tap(data, message)))
        self.notice = self.telegram.notices[query_ids[0]]
        return reply

    async def inline(self, text):
        query_id = str(next(self.telegram.ids))
        self.telegram.push(
            inline_query={"id": query_id, "from": self.user, "query": text, "offset": ""}
        )
        await self.settle()
        return self.telegram.inline_answers[query_id]

    async def _reply_to(self, act):
        before = len(self.telegram.traffic[self.chat_id])
        act()
        await self.settle()
        return self.latest if len(self.telegram.traffic[self.chat_id]) > before else None
