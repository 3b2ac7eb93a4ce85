"""Rovibrational term values from spectroscopic constants, and where their series must end.

G. Herzberg, Spectra of Diatomic Molecules (1950), chapter III. Energies are in cm⁻¹ above the
minimum of the state's well.
"""

from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import ArrayLike

from thermoforge.core.arrays import Floats
from thermoforge.core.errors import InputError

MAX_SERIES_LEVELS = 20_000_000
_MAX_V = 5000


@dataclass(frozen=True)
class Series:
    we: float
    wexe: float
    weye: float
    weze: float
    Be: float
    alpha_e: float
    gamma_e: float
    De: float
    beta_e: float
    He: float

    def vibration(self, v: ArrayLike) -> Floats:
        """G = ωe u − ωexe u² + ωeye u³ + ωeze u⁴, with u = v + ½."""
        u = np.asarray(v) + 0.5
        return u * (self.we + u * (-self.wexe + u * (self.weye + u * self.weze)))

    def rotational_constant(self, v: ArrayLike) -> Floats:
        """Bv = Be − αe u + γe u²."""
        u = np.asarray(v) + 0.5
        return self.Be + u * (-self.alpha_e + u * self.gamma_e)

    def rotation(self, v: ArrayLike, x: Floats) -> Floats:
        """F = Bv x − Dv x² + He x³, with x = J(J+1) − Ω² and Dv = De + βe u.

        When He > 0 the series alternates, and its last two terms are summed as a geometric
        series, −Dv x²/(1 + He x/De): cut off, it would bend sharply up or down at high J.
        """
        distortion = (self.De + self.beta_e * (np.asarray(v) + 0.5)) * x * x
        if self.He > 0 and self.De > 0:
            return self.rotational_constant(v) * x - distortion / (1 + self.He / self.De * x)
        return self.rotational_constant(v) * x - distortion + self.He * x**3

    def scaled(self, rho: float) -> "Series":
        """For another isotopologue: Dunham's Y_kl scales as ρ^(k+2l), with ρ = √(μ/μ′)."""
        powers = {"we": 1, "wexe": 2, "weye": 3, "weze": 4, "Be": 2, "alpha_e": 3}
        powers |= {"gamma_e": 4, "De": 4, "beta_e": 5, "He": 6}
        return replace(self, **{name: getattr(self, name) * rho**n for name, n in powers.items()})


def pekeris_alpha(we: float, wexe: float, Be: float) -> float:
    """αe = 6[√(ωexe Be³) − Be²]/ωe of a Morse well; zero for a harmonic one."""
    return 6 * (np.sqrt(wexe * Be**3) - Be**2) / we if wexe > 0 else 0.0


def kratzer_distortion(we: float, Be: float) -> float:
    """De = 4Be³/ωe²."""
    return 4 * Be**3 / we**2


def sextic_distortion(we: float, Be: float, alpha_e: float, De: float) -> float:
    """He = 2De(12Be² − αe ωe)/(3ωe²)."""
    return 2 * De * (12 * Be**2 - alpha_e * we) / (3 * we**2)


def barrier_tops(series: Series, depth: float) -> tuple[Floats, Floats]:
    """J(J+1), rising, and the top of the centrifugal barrier there, until the well is gone.

    The curve is the Morse well with the state's depth, ωe and Be. With ρ = r/re, V + Be x/ρ² is
    stationary where x = ρ³ V′(ρ)/2Be; the outer branch of that relation is the barrier.
    """
    exponent = series.we / (2 * np.sqrt(series.Be * depth))
    stretch = np.linspace(0, np.sqrt(40), 600) ** 2
    rho, decay = 1 + stretch / exponent, np.exp(-stretch)
    x = depth * exponent * decay * (1 - decay) * rho**3 / series.Be
    top = depth * (1 - decay) ** 2 + series.Be * x / rho**2
    outer = slice(None, int(x.argmax()) - 1, -1)
    return x[outer], top[outer]


def series_reach(series: Series, depth: float) -> float:
    """The depth of which the series covers a share."""
    return min(depth, series.we**2 / (4 * series.wexe)) if series.wexe > 0 else depth


def too_many_levels(depth: float) -> InputError:
    return InputError(
        f"a well {depth:.6g} cm-1 deep would hold too many levels; "
        "check D0, we and Be and their units"
    )


def series_levels(
    series: Series, depth: float, projection: float, most_v: int | None = None
) -> tuple[np.ndarray, Floats, Floats]:
    """v, J and energy of every level inside the well or behind its centrifugal barrier.

    A ladder also ends where its series stops rising, in v or in J.
    """
    if depth <= 0:
        raise InputError("a state lies above its dissociation limit; check Te, A and D0")
    ladder = series.vibration(np.arange(_MAX_V))
    real = (np.diff(ladder, prepend=0) > 0) & (ladder < depth)
    real &= series.rotational_constant(np.arange(_MAX_V)) > 0
    barrier_x, barrier_top = barrier_tops(series, depth)
    v_count, j_count = int(np.argmin(real)), int(np.sqrt(barrier_x[-1])) + 1
    if real.all() or v_count * j_count > MAX_SERIES_LEVELS:
        raise too_many_levels(depth)
    v_count = min(v_count, most_v or v_count)
    v = np.arange(v_count)[:, None]
    J = np.arange(j_count, dtype=np.float64) + projection
    x = J * (J + 1) - projection**2
    energy = ladder[:v_count, None] + series.rotation(v, x)
    trapped = energy < np.interp(x, barrier_x, barrier_top, right=-np.inf)
    trapped[:, 1:] &= np.diff(energy, axis=1) > 0
    rows, columns = np.nonzero(np.logical_and.accumulate(trapped, axis=1))
    return rows, J[columns], energy[rows, columns]
