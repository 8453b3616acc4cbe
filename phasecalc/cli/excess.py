"""`phasecalc excess`."""

from typing import Any

import click

from phasecalc.cli import options


@click.command()
@options.system
@options.states
@options.points
@options.model
@options.output
@options.plot
def command(**given: Any) -> int:
    """Excess properties and activity coefficients of a liquid (at 1 atm unless --p is given).

    \b
    Examples:
      phasecalc excess benzene-ethanol --T 25C --plot excess.png
      phasecalc excess acetone-water --T 300 --x 0 --mixing mhv1 --mixing psrk
    """
    from phasecalc.cli.deliver import deliver
    from phasecalc.commands.excess import excess

    return deliver(given, excess, screenful=11, usual=51)
