"""Lists of people, cut to the top few, and the group leaderboard."""

from collections.abc import Sequence

from bot.views.reply import Reply, lines, name, paragraphs

TOP_FEW = 5
_LEADERBOARD = 10
_MEDALS = ("🥇", "🥈", "🥉")


def ranked(rows: Sequence[str], limit: int = _LEADERBOARD, *, medals: bool = False) -> str:
    places = [*(_MEDALS if medals else ())]
    places += (f"{number + 1}." for number in range(len(places), limit))
    rest = f"…and {len(rows) - limit} more" if len(rows) > limit else None
    return lines(*(f"{place} {row}" for place, row in zip(places, rows, strict=False)), rest)


def in_a_line(items: Sequence[str]) -> str:
    rest = f" and {len(items) - TOP_FEW} more" if len(items) > TOP_FEW else ""
    return ", ".join(items[:TOP_FEW]) + rest


def leaderboard(week: list[tuple[str, int]], all_time: list[tuple[str, int]]) -> Reply:
    def table(scores: list[tuple[str, int]]) -> str:
        return ranked([f"{name(player)} · {points}" for player, points in scores])

    if not all_time:
        return Reply("Nobody here has scored yet. Send /game to start.")
    return Reply(
        paragraphs(
            lines("<b>This week</b>", table(week) or "No points yet."),
            lines("<b>All time</b>", table(all_time)),
        )
    )
