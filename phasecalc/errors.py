"""The errors that phasecalc raises on purpose."""

from collections.abc import Iterable


class PhasecalcError(Exception):
    """An error whose message is written for the user."""


class InputError(PhasecalcError, ValueError):
    """A name, option, card or table that cannot be used."""


class SolverError(PhasecalcError):
    """A calculation on which every row depends did not converge."""


def suggestion(word: str, choices: Iterable[str], count: int = 3) -> str:
    """Return ' Did you mean ...?' with the choices nearest to `word`, or nothing if none is near."""
    from difflib import get_close_matches

    spelled = {choice.casefold(): choice for choice in choices}
    nearest = [spelled[key] for key in get_close_matches(word[:100].casefold(), spelled, count)]
    return f" Did you mean {' or '.join(nearest)}?" if nearest else ""


def quoted(text: str) -> str:
    """Quote the user's text for a message, shortened and with control characters escaped."""
    return repr(text if len(text) <= 60 else text[:57] + "...")
