"""Pictures, painted with matplotlib."""

from bot.views.charts import Picture, TablesPicture
from bot.views.painting.stats import paint_stats
from bot.views.painting.tables import paint_tables


def paint(picture: Picture) -> bytes:
    """A PNG file."""
    if isinstance(picture, TablesPicture):
        return paint_tables(picture.system)
    return paint_stats(picture)
