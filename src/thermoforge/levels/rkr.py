"""A potential from G(v) and Bv, by the inversion of Rydberg, Klein and Rees.

With C = ħ²/2μ, the turning points of level v are r± = √(f² + f/g) ± f, where

    f = √C ∫ dv′/√(G(v) − G(v′)),    g = (1/√C) ∫ Bv′ dv′/√(G(v) − G(v′)),

from v′ = −½. Each point fixes the exponent β(r) of a Morse form with the state's depth. Beyond the
last points β stays as it is there, which takes the curve to its limit. Units are cm⁻¹ and Å.
"""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from thermoforge.core.arrays import Floats
from thermoforge.core.errors import InputError
from thermoforge.levels.potentials import Potential
from thermoforge.levels.series import Series, series_reach

_NODES, _WEIGHTS = np.polynomial.legendre.leggauss(24)
_POINTS = 30


@dataclass(frozen=True)
class Inverted(Potential):
    exponent: Callable[[Floats], Floats]
    ends: tuple[float, float]

    def _energy(self, r: Floats) -> Floats:
        return self.De * np.expm1(-self.exponent(r.clip(*self.ends)) * (r - self.re)) ** 2


def turning_points(series: Series, v: Floats, kinetic: float) -> tuple[Floats, Floats]:
    """`kinetic` is C in cm⁻¹ Å². With v′ = v − (v + ½)t² the integrands are smooth."""
    t, u = (1 + _NODES) / 2, (v + 0.5)[:, None]
    lower = v[:, None] - u * t * t
    weights = _WEIGHTS * u * t / np.sqrt(series.vibration(v)[:, None] - series.vibration(lower))
    f = np.sqrt(kinetic) * weights.sum(axis=1)
    g = (weights * series.rotational_constant(lower)).sum(axis=1) / np.sqrt(kinetic)
    middle = np.sqrt(f * f + f / g)
    return middle - f, middle + f


def inverted(series: Series, depth: float, kinetic: float, v_max: float | None) -> Inverted:
    """Without `v_max`, the constants are taken to hold to 0.6 of the depth, or of ωe²/4ωexe."""
    from scipy.interpolate import CubicSpline

    if v_max is None:
        reach = series_reach(series, depth)
        ladder = series.vibration(trial := np.arange(0, 2 * reach / series.we, 0.25))
        v_max = float(trial[np.logical_and.accumulate(ladder < 0.6 * reach)].max(initial=0))
    v = (v_max + 0.5) * np.linspace(0, 1, _POINTS + 1)[1:] ** 2 - 0.5
    energy = series.vibration(v)
    if (np.diff(energy) <= 0).any() or energy[-1] >= depth:
        raise InputError("G(v) turns over or passes the limit below v_max; lower v_max")
    (inner, outer), re = turning_points(series, v, kinetic), float(np.sqrt(kinetic / series.Be))
    r, root = np.r_[inner[::-1], outer], np.sqrt(energy / depth)
    if not (np.diff(r) > 0).all():
        raise InputError("the inner wall bends back; lower v_max, or check alpha_e and gamma_e")
    exponents = -np.log1p(np.r_[root[::-1], -root]) / (r - re)
    return Inverted(depth, re, CubicSpline(r, exponents), (r[0], r[-1]))
