"""`phasecalc state`."""

from typing import Any

import click

from phasecalc.cli import options


def _quantity(name: str, text: str) -> options.Decorator:
    return click.option(f"--{name}", multiple=True, metavar="VALUES", help=text)


@click.command()
@options.system
@options.temperature
@options.pressure
@_quantity("h", "Enthalpy of the whole (kJ/mol, kJ/kg...), with --p.")
@_quantity("s", "Entropy of the whole (J/mol/K, kJ/kg/K...), with --p.")
@_quantity("q", "The vapour's share of the moles, with --T or --p.")
@_quantity("v", "Volume or density of the whole (L/mol, kg/m3...), with --T, --p or --u.")
@_quantity("u", "Internal energy of the whole, with --v.")
@_quantity("rho", "Density (mol/L, kg/m3...) of the homogeneous fluid, stable or not, with --T.")
@click.option("--start", metavar="T,P", help="The state before a valve or a machine, as in 40C,200bar or 40C,q=0.")
@click.option("--keep", type=click.Choice(["h", "s"]), help="What stays as it was at --start, on the way to --p.")
@options.reference_state
@options.composition
@options.table
@click.option("--partial", is_flag=True, help="Add partial molar properties and chemical potentials.")
@click.option(
    "--liquid-volume",
    type=click.Choice(["model", "tait"]),
    help="Take liquid volumes from the bare model, or from the Tait equation.",
)
@options.model
@options.output
@options.plot
def command(**given: Any) -> int:
    """The stable phases, solids included, at any two quantities.

    Unless --reference-state is given, enthalpy and entropy are zero for each pure ideal gas at 298.15 K and 1 bar.

    \b
    Examples:
      phasecalc state water --T 25C --p 1atm
      phasecalc state water --p 10bar --h 2000kJ/kg --reference-state triple --units kJ/kg
      phasecalc state CO2 --start 40C,200bar --keep h --p 1atm
      phasecalc state CO2+water --T 320 --p 12bar --x 0.99 --partial
      phasecalc state natural-gas --T 180:320:100 --p 1:120bar:100 -o flash.csv
    """
    from phasecalc.cli.deliver import deliver
    from phasecalc.commands.state.command import Settings, state

    settings = Settings(*(given[name] for name in Settings._fields))
    return deliver(given, lambda case, sweep, _: state(case, sweep, settings))
