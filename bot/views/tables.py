"""The caption of the tables' picture."""

from bot.views.charts import TablesPicture
from bot.views.reply import Reply, paragraphs
from core.tables import CONWAY, SYSTEMS, WANG

USAGE = (
    f"Send /tables, <code>/tables wang</code>, or /tables with a system from 0 to {SYSTEMS[-1]}."
)
SYSTEM_WORDS = {"": CONWAY, "conway": CONWAY, "wang": WANG} | {str(each): each for each in SYSTEMS}


def title(system: int) -> str:
    if system == WANG:
        return f"System {system}: Wang’s null-days"
    if system == CONWAY:
        return "Conway’s doomsdays"
    return f"System {system}: Conway’s doomsdays + {system}"


def tables(system: int) -> Reply:
    text = paragraphs(
        f"<b>The Calamity Tables.</b> {title(system)}.",
        "Save it, and look until you no longer need to. /learn explains each table."
        if system == CONWAY
        else "Use these centuries only with these month codes. My lessons use the plain /tables.",
    )
    return Reply(text, picture=TablesPicture(system))
