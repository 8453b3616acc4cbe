"""`phasecalc compare`."""

from typing import Any

import click

from phasecalc.cli import options


@click.command()
@options.system
@click.argument("data", nargs=-1, required=True, type=click.Path(allow_dash=True))
@options.model
@options.output
def command(**given: Any) -> int:
    """Deviations of the model from files of measurements.

    A file is recognised by its columns: T and p; T, p, x1 and y1; T and x1 (freezing); T, x1 and hE; T and B12.
    A table at constant p is compared in T, any other in p. Deviations are in SI, and mean_rel is a fraction.

    \b
    Examples:
      phasecalc compare benzene-ethanol vle.csv enthalpy.csv
      phasecalc compare ethanol-water vle.csv --mixing mhv1 --mixing psrk
    """
    from phasecalc.cli.deliver import deliver_tables
    from phasecalc.commands.compare import compare

    request = options.open_request(given)
    files = request.measurements(given["data"])
    return deliver_tables(given, request.tables(lambda case: compare(case, files)))
