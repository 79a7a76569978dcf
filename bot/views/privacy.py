"""Taking your data away, and deleting it."""

import json
from typing import Any

from bot.views.reply import Action, File, Reply, button, keyboard
from core import Date
from core.questions import Skill

FORGOTTEN = "Done. I have deleted everything I held about you."
KEPT = "Nothing was deleted."


def export(tables: dict[str, list[dict[str, Any]]]) -> Reply:
    readable = {table: list(map(_readable, rows)) for table, rows in tables.items()}
    content = json.dumps({"format": 1} | readable, ensure_ascii=False).replace("}, {", "},\n{")
    text = "This is everything I hold about you. /forget deletes it."
    return Reply(text, file=File("calamity.json", content))


def confirmation(nonce: int) -> Reply:
    return Reply(
        "Delete your settings, progress and group scores? That cannot be undone. "
        "/export saves a copy first.",
        keyboard(
            [
                button("Yes, delete everything", Action.FORGET, nonce, True),
                button("No, keep it", Action.FORGET, nonce, False),
            ]
        ),
    )


def _readable(row: dict[str, Any]) -> dict[str, Any]:
    changes = {"skill": Skill(row["skill"]).name.lower()} if "skill" in row else {}
    if row.get("skill") == Skill.DATE and "subject" in row:
        changes["subject"] = Date.from_day_number(row["subject"]).isoformat()
    if "day" in row:
        changes["day"] = Date.from_day_number(row["day"]).isoformat()
    return row | changes
