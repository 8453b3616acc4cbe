"""The group of commands, and the one place where errors become messages and exit codes."""

from __future__ import annotations

import gc
import importlib
import os
import signal
import sys
from contextlib import suppress
from typing import NoReturn

import click

from phasecalc import __version__
from phasecalc.errors import InputError, SolverError

_COMMANDS = (
    "saturation",
    "triple",
    "critical",
    "mixture",
    "state",
    "excess",
    "virial",
    "simulate",
    "compare",
    "fit",
    "list",
    "show",
    "check",
)
_KEPT_MEMORY = 32_000_000


class _LazyGroup(click.Group):
    """Imports only the command that is run."""

    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(_COMMANDS)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        return importlib.import_module(f"phasecalc.cli.{cmd_name}").command if cmd_name in _COMMANDS else None

    def resolve_command(
        self, ctx: click.Context, args: list[str]
    ) -> tuple[str | None, click.Command | None, list[str]]:
        if args[0] not in _COMMANDS and not args[0].startswith("-") and not ctx.resilient_parsing:
            from phasecalc.cli.hints import command_hint
            from phasecalc.errors import quoted

            ctx.fail(f"There is no command {quoted(args[0])}.{command_hint(args, _COMMANDS)}")
        return super().resolve_command(ctx, args)


@click.group(cls=_LazyGroup, context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 100})
@click.version_option(__version__, prog_name="phasecalc")
def group() -> None:
    """Phase diagrams of fluids and mixtures, with no guesses.

    \b
    Examples:
      phasecalc saturation benzene --plot benzene.png
      phasecalc mixture benzene-ethanol --x 0.5
      phasecalc state CO2+water --T 320 --p 12bar --x 0.99

    Exit status: 0 success, 1 some row failed, 2 bad input, 3 no such state exists.
    """


def _say(message: object, code: int) -> int:
    click.echo(f"Error: {message}", err=True)
    return code


def execute(arguments: list[str] | None = None) -> int:
    """Run one command and return its exit status."""
    try:
        code = group.main(arguments, "phasecalc", standalone_mode=False)
        sys.stdout.flush()
    except click.ClickException as error:
        if isinstance(error, click.NoSuchOption):
            from phasecalc.cli.hints import with_better_hint

            error = with_better_hint(error)
        error.show()
        return error.exit_code
    except InputError as error:
        return _say(error, 2)
    except SolverError as error:
        return _say(error, 1)
    except (click.Abort, KeyboardInterrupt):
        click.echo("Interrupted.", err=True)
        return 130
    except MemoryError:
        return _say("Out of memory. Ask for fewer points.", 1)
    except BrokenPipeError:
        return reader_left()
    except OSError as error:
        return _say(f"{error.strerror or error}{f': {error.filename}' if error.filename else ''}.", 2)
    return int(code or 0)


def reader_left() -> int:
    """End quietly when the reader of a pipe, such as `head`, has all that it wants."""
    os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
    return 0


def _replace_closed_streams() -> None:
    """Take the places of closed standard streams, lest a file that is opened later become one of them."""
    for number, name in enumerate(("stdin", "stdout", "stderr")):
        if getattr(sys, name) is None:
            descriptor = os.open(os.devnull, os.O_RDWR)
            if number:
                stream = open(descriptor, "w")  # noqa: SIM115
                stream.was_closed = True  # type: ignore[attr-defined]
                setattr(sys, name, stream)


def _end_tidily_on_signals() -> None:
    """Leave as an exception does, which removes a half-written file."""
    for name in ("SIGTERM", "SIGHUP"):
        if (number := getattr(signal, name, None)) and signal.getsignal(number) == signal.SIG_DFL:
            signal.signal(number, lambda number, _: sys.exit(128 + number))


def tune_memory() -> None:
    # Solvers make few reference cycles, so collections can be rare.
    gc.set_threshold(200_000)
    gc.enable()
    # Once glibc has seen a block of this size freed, it keeps smaller ones for reuse, which spares page faults.
    bytes(_KEPT_MEMORY)


def run() -> NoReturn:
    _replace_closed_streams()
    _end_tidily_on_signals()
    for stream in (sys.stdout, sys.stderr):
        if hasattr(stream, "reconfigure"):
            stream.reconfigure(errors="replace")
    tune_memory()
    code = execute()
    if "matplotlib" in sys.modules or sys.getprofile() or sys.gettrace():  # These have work to do at exit.
        sys.exit(code)
    # Files are closed by now, and taking the interpreter apart would add a twentieth to a short command.
    for stream in (sys.stdout, sys.stderr):
        with suppress(OSError):
            stream.flush()
    os._exit(code)
