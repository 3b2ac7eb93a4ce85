"""NASA polynomials (McBride, Zehe and Gordon, NASA TP-2002-211556) and the Φ form as one of them.

Cp/R = a1/T² + a2/T + a3 + a4 T + a5 T² + a6 T³ + a7 T⁴. The constants b1 and b2 belong to H/R
and S/R. A seven-coefficient set is the case a1 = a2 = 0.
"""

import numpy as np

from thermoforge.core.arrays import Floats
from thermoforge.core.constants import R

_POWERS = np.arange(-2.0, 5)


def nasa_terms(T: Floats) -> Floats:
    """The nine terms of Cp/R, S/R and H/R, indexed (quantity, T, term)."""
    t = T[:, None]
    terms = np.zeros((3, len(T), 9))
    terms[0, :, :7] = t**_POWERS
    for quantity, powers in ((1, _POWERS), (2, _POWERS + 1)):
        terms[quantity, :, :7] = np.where(
            powers == 0, np.log(t), t**powers / np.where(powers, powers, 1)
        )
    terms[2, :, 7] = terms[1, :, 8] = 1
    return terms


def nasa_values(coefficients: Floats, joins: list[float], T: Floats) -> Floats:
    """Cp/R, S/R and H/R, from nine coefficients for each interval between the joins."""
    return np.einsum("qtk,tk->qt", nasa_terms(T), coefficients[np.searchsorted(joins, T)])


def nine(coefficients: list[float]) -> list[float]:
    return [0.0] * (9 - len(coefficients)) + list(coefficients)


def nasa_from_phi(f: Floats, enthalpy: float = 0.0, entropy: float = 0.0) -> Floats:
    """The nine coefficients that equal f1 … f7 exactly, with constants added to H and S.

    Cp = f2 + 2f3/X² + 2f5 X + 6f6 X² + 12f7 X³ with X = T/10⁴ K; H has the constant −10⁴ f4,
    and S the constant f1 + f2(1 − ln 10⁴).
    """
    f1, f2, f3, f4, f5, f6, f7 = f.T
    zero = np.zeros_like(f1)
    cp = [2e8 * f3, zero, f2, 2e-4 * f5, 6e-8 * f6, 12e-12 * f7, zero]
    return np.stack([*cp, enthalpy - 1e4 * f4, entropy + f1 + f2 * (1 - np.log(1e4))], axis=-1) / R


def from_shomate(row: list[float]) -> list[float]:
    """Cp = A + Bt + Ct² + Dt³ + E/t² in J/(mol K), t = T/1000 K; F (kJ/mol) is in H, G in S."""
    a, b, c, d, e, f, g = row
    terms = [1e6 * e, 0, a, b / 1e3, c / 1e6, d / 1e9, 0, 1e3 * f, g - a * float(np.log(1e3))]
    return [term / R for term in terms]
