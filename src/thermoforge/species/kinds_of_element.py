"""The classes of elements that rules of thumb need."""

NOBLE_GASES = frozenset({"He", "Ne", "Ar", "Kr", "Xe", "Rn"})
CLOSED_SHELLS = (2, 10, 18, 36, 54, 86, 118)
"""The atomic numbers that end a period."""
HYDROGENS = frozenset({"H", "D", "T"})
HALOGENS = frozenset({"F", "Cl", "Br", "I", "At"})
NON_METALS = HYDROGENS | HALOGENS | {"C", "N", "O", "P", "S", "Se"}
"""Without the noble gases."""
METALLOIDS = frozenset({"B", "Si", "Ge", "As", "Sb", "Te"})


def is_metal(symbol: str) -> bool:
    return not any(symbol in kind for kind in (NOBLE_GASES, NON_METALS, METALLOIDS))
