"""Imports point one way."""

import ast

import pytest
from helpers import ROOT

PACKAGE = ROOT / "phasecalc"
_BASICS = {"constants", "errors", "taylor"}
_EDGES = _BASICS | {"choices", "files", "limits", "table", "units"}
ALLOWED = {
    "models": _BASICS,
    # The solid is one class with no alternatives, and part of the interface.
    "solvers": _BASICS | {"models.base", "models.batches", "models.solid"},
    "inputs": _EDGES,
    "cards": _EDGES | {"inputs", "models"},
    "commands": _EDGES | {"cards", "inputs", "models", "solvers"},
    "output": _EDGES | {"inputs.measurements", "solvers.numerics"},
    "cli": _EDGES | {"", "cards.library", "commands", "inputs", "output"},
}


def imports(path):
    for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
        if isinstance(node, ast.ImportFrom) and node.module == "phasecalc":
            yield from (alias.name.replace("__version__", "") for alias in node.names)
        elif isinstance(node, ast.ImportFrom | ast.Import):
            names = [node.module] if isinstance(node, ast.ImportFrom) else [alias.name for alias in node.names]
            yield from (name.removeprefix("phasecalc.") for name in names if name.startswith("phasecalc."))


@pytest.mark.parametrize("layer", ALLOWED)
def test_a_layer_imports_only_what_lies_below_it(layer):
    found = {(path.name, name) for path in (PACKAGE / layer).glob("*.py") for name in imports(path)}
    allowed = ALLOWED[layer] | {layer}
    assert found
    assert {(file, name) for file, name in found if name not in allowed and name.split(".")[0] not in allowed} == set()
