"""Every level of a state: from its series where that holds, and from a curve up to the limit.

On the curve a level has v + ½ = (1/π) ∫ √((E − U)/Be) dρ, with U = V + Be [J(J+1) − Ω² + ¼]/ρ²
(Wentzel, Kramers and Brillouin, with Langer's ¼). That is taken on a coarse grid of E and J and
interpolated, so a million levels cost little more than their series. Energies are in cm⁻¹.
"""

import numpy as np

from thermoforge.core.arrays import Floats
from thermoforge.levels.series import MAX_SERIES_LEVELS, Series, series_reach, too_many_levels

_HEIGHTS = 1 - np.linspace(1, 0, 30) ** 2  # in the well, evenly spaced in v for Morse's
_ROTATIONS = np.linspace(0, 1, 44)
# As shares of the depth, or of ωe²/4ωexe if that is less: where the series gives way to the curve.
SERIES_HOLDS, _SERIES_ENDS = 0.25, 0.6
_MOST_CORRECTION = 0.08  # of a level's energy


def _quantum_numbers(rho: Floats, U: Floats, Be: float) -> tuple[Floats, Floats]:
    """For each row of U, energies from the bottom of its well to its barrier, and v + ½ at them."""
    beyond = np.maximum.accumulate(U[:, ::-1], axis=1)[:, ::-1]
    well, rows = (beyond - U).argmax(axis=1), np.arange(len(U))
    bottom, top = U[rows, well, None], beyond[rows, well, None]
    energy = bottom + (top - bottom) * _HEIGHTS
    # Outside the barrier nothing counts. Within a step U is linear, and the integral exact.
    inside = np.where(beyond < top, top, U)
    fall = -1.5 * np.pi * np.sqrt(Be) * np.diff(inside)
    weights = np.divide(np.diff(rho), fall, np.zeros(fall.shape), where=np.abs(fall) > 1e-9)
    count = np.empty(energy.shape)
    for row in rows:  # a row's arrays stay in the processor's cache
        room = np.maximum(energy[row, :, None] - inside[row], 0)
        room *= np.sqrt(room)
        count[row] = (room[:, 1:] - room[:, :-1]) @ weights[row]
    return energy, count


def curve_levels(
    rho: Floats, height: Floats, Be: float, projection: float
) -> tuple[np.ndarray, Floats, Floats]:
    """v, J and energy of every level in the well or behind a barrier, in the order of J."""
    # The well is gone once the centrifugal force is everywhere above the curve's pull.
    highest = (np.diff(height) / -np.diff(rho**-2.0)).max() / Be
    nodes = 0.25 + highest * 0.9999 * _ROTATIONS**2
    energy, count = _quantum_numbers(rho, height + Be * nodes[:, None] / rho**2, Be)
    if count[0, -1] * np.sqrt(highest) > MAX_SERIES_LEVELS:
        raise too_many_levels(float(height[-1]))
    J = projection + np.arange(int(np.sqrt(highest)) + 1.0)
    place = np.interp(J * (J + 1) - projection**2 + 0.25, nodes, np.arange(len(nodes)))
    lower = np.minimum(place.astype(int), len(nodes) - 2)
    share = (place - lower)[:, None]
    energy, count = (
        table[lower] + share * (table[lower + 1] - table[lower]) for table in (energy, count)
    )
    held = np.floor(count[:, -1] + 0.5).astype(int)
    u = np.arange(held.max()) + 0.5
    found = [
        np.interp(u[:n], *table) for n, *table in zip(held.tolist(), count, energy, strict=True)
    ]
    v = np.arange(held.sum()) - np.repeat(np.cumsum(held) - held, held)
    return v, np.repeat(J, held), np.concatenate(found)


def joined_levels(
    series: Series, depth: float, projection: float, curve: tuple[Floats, Floats]
) -> tuple[np.ndarray, Floats, Floats]:
    """As `curve_levels`. The low ones are the series' exactly, and pass smoothly into the rest."""
    v, J, energy = curve_levels(*curve, series.Be, projection)
    reach = series_reach(series, depth)
    low = np.flatnonzero((energy < _SERIES_ENDS * reach) | ((v == 0) & (projection + 3 > J)))
    of_curve, x = energy[low], J[low] * (J[low] + 1) - projection**2
    measured = series.vibration(v[low]) + series.rotation(v[low], x)
    start = max(SERIES_HOLDS * reach, float(series.vibration(0)) + 13 * series.Be)
    t = ((of_curve - start) / max(_SERIES_ENDS * reach - start, 1e-9)).clip(0, 1)
    most = _MOST_CORRECTION * of_curve + 0.1 * series.we
    energy[low] += (measured - of_curve).clip(-most, most) * (1 - t * t * (3 - 2 * t))
    return v, J, energy
