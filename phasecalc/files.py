"""Writing a file completely or not at all."""

from __future__ import annotations

import os
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from typing import IO, Any

from phasecalc.errors import InputError


@contextmanager
def replacing(path: str, binary: bool = False) -> Iterator[IO[Any]]:
    """Yield a stream whose content takes the place of `path` only if the block ends without an error."""
    target = os.path.realpath(path)
    # A device or a pipe, such as /dev/stdout, cannot be replaced.
    direct = os.path.exists(path) and not os.path.isfile(path)
    draft = path if direct else f"{target}.{os.getpid()}.part"
    try:
        with open(draft, "wb") if binary else open(draft, "w", encoding="utf-8", newline="") as stream:
            yield stream
        if not direct:
            if os.path.exists(target):
                os.chmod(draft, os.stat(target).st_mode)
            os.replace(draft, target)
    except BrokenPipeError:
        raise
    except OSError as error:
        raise InputError(f"Cannot write {path}: {error.strerror}.") from None
    finally:
        if not direct:
            with suppress(OSError):
                os.unlink(draft)
