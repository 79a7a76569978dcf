"""Timing, and the lines of the report."""

import time
from collections.abc import Callable


def cpu_seconds(work: Callable[[], object], repeats: int = 3) -> float:
    """The best of a few runs, since noise only ever adds."""
    times = []
    for _ in range(repeats):
        start = time.process_time()
        work()
        times.append(time.process_time() - start)
    return min(times)


def show(label: str, figure: str, target: str = "") -> None:
    print(f"  {label:<48}{figure:>12}   {target}".rstrip(), flush=True)
