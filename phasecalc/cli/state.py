"""`phasecalc state`."""

from typing import Any

import click

from phasecalc.cli import options


@click.command()
@options.system
@options.temperature
@options.pressure
@click.option(
    "--rho",
    multiple=True,
    metavar="VALUES",
    help="Molar density (mol/m3, mol/L) of the homogeneous fluid, in place of --p.",
)
@options.composition
@options.table
@click.option("--partial", is_flag=True, help="Add partial molar properties and chemical potentials.")
@options.model
@options.output
@options.plot
def command(**given: Any) -> int:
    """The stable phases, solids included, and their properties.

    Enthalpy and entropy are zero for each pure ideal gas at 298.15 K and 1 bar.

    \b
    Examples:
      phasecalc state water --T 25C --p 1atm --model reference
      phasecalc state CO2+water --T 320 --p 12bar --x 0.99 --partial
      phasecalc state natural-gas --T 180:320:100 --p 1:120bar:100 -o flash.csv
    """
    from phasecalc.cli.deliver import deliver
    from phasecalc.commands.state import state

    return deliver(given, lambda case, sweep, _: state(case, sweep, given["partial"]))
