"""What the CRC Handbook lists, as the `chemicals` package has it.

No answer rests on these values. They only tell when the store lacks something that matters.
"""

import csv
from collections.abc import Iterator
from contextlib import suppress
from typing import NamedTuple

import periodictable

from thermoforge.core.constants import T_STANDARD
from thermoforge.core.errors import InputError
from thermoforge.libraries.packaged import package_file
from thermoforge.libraries.registry_numbers import formulas_of
from thermoforge.species.ids import GAS, parse_id
from thermoforge.species.kinds_of_element import HALOGENS
from thermoforge.species.salt_names import formulas_named

_PROPERTIES = "Heat Capacity/CRC Standard Thermodynamic Properties of Chemical Substances.tsv"
_CONSTANTS = "Misc/Physical Constants of {} Compounds.csv"
_SUFFIXES = {"cr": "s", "l": "l", "g": "g"}
_DIATOMIC = HALOGENS | {"H", "N", "O"}
_CLOSES = 3000.0  # J/mol; a tenth of what one atom of a gas too many would make


class Listed(NamedTuple):
    """At 298.15 K, in J and mol."""

    formula: str
    phase: str
    name: str
    dfh298: float
    s298: float
    cp298: float | None
    gas_dfh298: float | None


def _rows(path: str) -> list[dict[str, str]]:
    with package_file("chemicals", f"chemicals/{path}").open(encoding="utf-8") as file:
        return list(csv.DictReader(file, delimiter="\t", quoting=csv.QUOTE_NONE))


def _name(row: dict[str, str]) -> str:
    return row["Chemical"][:1].lower() + row["Chemical"][1:]


def _values(row: dict[str, str], phase: str) -> list[float | None]:
    """ΔfH, ΔfG, S and Cp."""
    cells = (row[f"{column}{_SUFFIXES[phase]}"] for column in ("Hf", "Gf", "S0", "Cp"))
    return [float(cell) if cell else None for cell in cells]


def _entropies_of_elements(rows: list[dict[str, str]]) -> dict[str, float]:
    """For each atom of the reference state."""
    symbols = {element.name: element.symbol for element in periodictable.elements}
    found = {}
    for row in rows:
        if symbol := symbols.get(row["Chemical"].partition(" (")[0].lower()):
            for dfh, _, s, _ in (_values(row, phase) for phase in _SUFFIXES):
                if dfh == 0 and s:
                    found[symbol] = s / (2 if symbol in _DIATOMIC else 1)
    return found


def _phases(row: dict[str, str], formula: str, entropies: dict[str, float]) -> Iterator[Listed]:
    """Those for which ΔfG = ΔfH − T ΔfS holds with this formula."""
    with suppress(InputError, KeyError):
        species = parse_id(formula)
        atoms = species.composition
        if species.charge or len(atoms) == 1 or {"C", "H"} <= atoms.keys():
            return
        of_elements = sum(count * entropies[symbol] for symbol, count in atoms.items())
        for phase in _SUFFIXES:
            dfh, dfg, s, cp = _values(row, phase)
            if dfh is None or dfg is None or s is None:
                continue
            if abs(dfh - T_STANDARD * (s - of_elements) - dfg) < _CLOSES:
                yield Listed(species.formula, phase, _name(row), dfh, s, cp, _values(row, GAS)[0])


def inorganic_compounds() -> Iterator[Listed]:
    """Those whose values confirm a formula: the table has none, and the registry's may be wrong."""
    rows = _rows(_PROPERTIES)
    formulas, entropies = formulas_of({row["CAS"] for row in rows}), _entropies_of_elements(rows)
    for row in rows:
        for formula in (formulas.get(row["CAS"], ""), *formulas_named(_name(row))):
            if found := list(_phases(row, formula, entropies)):
                yield from found
                break


def boiling_points() -> dict[str, float]:
    """In K at 1 atm, by CAS number."""
    rows = (row for kind in ("Organic", "Inorganic") for row in _rows(_CONSTANTS.format(kind)))
    return {row["CAS"]: float(row["Tb"]) for row in rows if row["Tb"]}
