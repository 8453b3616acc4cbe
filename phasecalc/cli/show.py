"""`phasecalc show`."""

from typing import Any

import click

from phasecalc.cli import options


@click.command()
@options.system
@click.option("--card", is_flag=True, help="Print an editable card instead.")
@options.model
@options.output
def command(**given: Any) -> int:
    """The parameters in use, with their sources.

    \b
    Examples:
      phasecalc show benzene
      phasecalc show methane+CO2+n-decane --model pr
      phasecalc show propane --card > mine.yaml
    """
    from phasecalc.cli.deliver import deliver_tables
    from phasecalc.commands.show import editable_card, show
    from phasecalc.files import replacing

    request = options.open_request(given)
    if not given["card"]:
        return deliver_tables(given, request.tables(show))
    text = editable_card(request.cases[0])
    if given["output"] in (None, "-"):
        click.echo(text.encode(), nl=False)
    else:
        with replacing(given["output"]) as stream:
            stream.write(text)
    return 0
