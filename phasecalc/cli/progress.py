"""A progress bar that appears only on a terminal, and only once the work has taken a second."""

from __future__ import annotations

import sys
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

_DELAY = 1.0


class Progress:
    def __init__(self, description: str, total: int | None) -> None:
        self.description, self.total, self.done = description, total, 0
        self._bar: Any = None
        self._timer: Any = None

    def __enter__(self) -> Progress:
        if sys.stderr.isatty():
            import threading

            self._lock, self._timer = threading.Lock(), threading.Timer(_DELAY, self._show)
            self._timer.daemon = True
            self._timer.start()
        return self

    def _show(self) -> None:
        from rich import progress
        from rich.console import Console

        columns = (
            progress.TextColumn("{task.description}"),
            progress.BarColumn(),
            progress.TaskProgressColumn(),
            progress.TimeElapsedColumn(),
        )
        bar = progress.Progress(
            *columns, console=Console(stderr=True), transient=True, redirect_stdout=False, redirect_stderr=False
        )
        with self._lock:
            self._task = bar.add_task(self.description, total=self.total, completed=self.done)
            bar.start()
            self._bar = bar

    def advance(self, amount: int = 1) -> None:
        self.done += amount
        if self._bar is not None:
            self._bar.update(self._task, completed=self.done)

    @contextmanager
    def hidden(self) -> Iterator[None]:
        """Take the bar off a terminal that rows are being written to."""
        if self._timer is None or not sys.stdout.isatty():
            yield
            return
        with self._lock:
            if self._bar is not None:
                self._bar.stop()
            yield
            sys.stdout.flush()
            if self._bar is not None:
                self._bar.start()

    def __exit__(self, *_: object) -> None:
        if self._timer is not None:
            self._timer.cancel()
            self._timer.join()
            if self._bar is not None:
                self._bar.stop()
