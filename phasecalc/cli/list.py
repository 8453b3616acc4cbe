"""`phasecalc list`."""

from typing import Any

import click

from phasecalc.cli import options


@click.command()
@click.argument("word", required=False)
@options.output
def command(**given: Any) -> int:
    """Search the library by name, formula or CAS number.

    \b
    Examples:
      phasecalc list
      phasecalc list butane
    """
    from phasecalc.cli.deliver import deliver_tables
    from phasecalc.commands.catalogue import list_cards

    return deliver_tables(given, [list_cards(given["word"])])
