"""The compiled core of the radial solver: ψ″ = (Q(r) − ε)ψ, with Q and ε in Å⁻² from the limit.

Each mesh step is crossed by a sixth-order Magnus propagator (S. Blanes, F. Casas and J. Ros,
BIT 40, 434 (2000)), which is exact for constant Q. Solutions from both ends meet in a well, where
their Prüfer angles add up to Θ(ε). Level v lies at Θ = (v + 1)π, so Θ both counts the levels and
leads Newton's method to them, and none can be missed.

All the kernels share one file because numba renews its cache only when the file of the cached
function changes, not when that of a function it calls does.
"""

from contextlib import suppress
from math import atan2, exp, pi, sqrt
from typing import Any

import numpy as np
from numba import njit, uintp

from thermoforge.core.arrays import Floats, Indices

# Rows of the work array, one column per step. Within a step Q = Q0 + Q1 t + Q2 t², |t| ≤ ½.
H, WEIGHT, Q0, Q1, Q2, A0, A1, B, C0, C1, M11, M12, M21, M22, RIDGE = range(15)
WORK_ROWS = 15

_BI = 0.6149266274460007  # Bi(0)
_BI_SLOPE = 0.7290111329472270  # Bi′(0)/Bi(0)
# On top of a barrier Q = −a²x² the Airy condition degenerates to ψ′ = 0, which would count
# resonances that lie above the top. Complex scaling puts a resonance's pole on the top when its WKB
# phase is 0.017π short (0.013π to 0.020π on Morse and Lennard-Jones curves). The solution
# √x (J₋¼ + 0.77 J¼) has that phase, and ψ′/ψ = −0.52 √a.
_TOP_SLOPE = 0.52
_HISTORY = 5
_HUGE = 1e100

_OPTIONS: dict[str, Any] = {
    "error_model": "numpy",
    "fastmath": {"contract"},
    "no_cfunc_wrapper": True,
}
# Python calls only `solve_block`; leaving out the wrappers of the rest shortens compilation.
_INNER_OPTIONS: dict[str, Any] = {**_OPTIONS, "no_cpython_wrapper": True}
_kernel = njit(**_INNER_OPTIONS)

# The barrier that holds a level in: its step, its top, and the `a` of its parabola. Bound levels
# have the last step, and a top of zero.
Barrier = tuple[int, float, float]


@_kernel
def _magnus(h: float, q0: float, q1: float, q2: float) -> tuple[float, float, float, float, float]:
    """The exponent [[a, b], [c, −a]] of a step, as a = a0 + a1 ε, b and c = c0 + c1 ε."""
    p, s = h * h * q1, h * h * q2
    a1 = -h * h * p * (1 / 180)
    c1 = -h * (1 + s * (1 / 180) + p * p * (1 / 3600))
    a0 = p * (s * (1 / 7200) - 1 / 12) - a1 * q0
    c0 = h * (q2 * (1 / 12 + s * (1 / 3600)) - q1 * p * (1 / 120)) - c1 * q0
    return a0, a1, h * (1 + p * p * (1 / 3600) - s * (1 / 180)), c0, c1


@_kernel
def _exponential(a: float, b: float, c: float) -> tuple[float, float, float, float]:
    """exp [[a, b], [c, −a]] by series; the mesh keeps z small wherever ψ is not negligible."""
    z = a * a + b * c
    even = 1 / 40320 + z * (1 / 3628800 + z * (1 / 479001600 + z * (1 / 87178291200)))
    even = 1 + z * (1 / 2 + z * (1 / 24 + z * (1 / 720 + z * even)))
    odd = 1 / 362880 + z * (1 / 39916800 + z * (1 / 6227020800))
    odd = 1 + z * (1 / 6 + z * (1 / 120 + z * (1 / 5040 + z * odd)))
    return even + odd * a, odd * b, odd * c, even - odd * a


@_kernel
def _turning_step(w: Floats, e: float, allowed: int, forbidden: int) -> int:
    """The forbidden step next to the allowed region, between two steps that enclose its edge."""
    while abs(allowed - forbidden) > 1:
        middle = (allowed + forbidden) >> 1
        if w[Q0, uintp(middle)] < e:
            allowed = middle
        else:
            forbidden = middle
    return forbidden


@_kernel
def _exit_point(w: Floats, e: float, step: int) -> tuple[float, float]:
    """How far into the step Q falls to ε, as a fraction of it, and |Q′| there."""
    q0, q1, q2 = w[Q0, step] - e, w[Q1, step], w[Q2, step]
    root = sqrt(max(q1 * q1 - 4 * q2 * q0, 0.0))
    t = 2 * q0 / (root - q1) if q1 < 0 else -(q1 + root) / (2 * min(q2, -1e-300))
    return min(max(t + 0.5, 0.0), 1.0), root / w[H, step]


@_kernel
def _tunnelling(w: Floats, e: float, step: int, top_step: int) -> float:
    """∫√(Q − ε) dr from the start of a step to the far side of the barrier."""
    total = 0.0
    while step < w.shape[1] - 1 and total < 400:
        i = uintp(step)
        mean = w[Q0, i] + w[Q2, i] * (1 / 12) - e
        if step >= top_step and mean + w[Q1, i] * 0.5 + w[Q2, i] * (1 / 6) <= 0:
            fraction, slope = _exit_point(w, e, step)
            length = fraction * w[H, i]
            # ∫√(s (|Q′| + Q″s/2)) ds, with the bracket taken at the centroid of √s.
            slope += 0.6 * fraction * w[Q2, i] / w[H, i]
            return total + 2 / 3 * length * sqrt(abs(slope) * length)
        spread = w[Q1, i] * 0.28867513459481287  # two-point Gauss rule
        total += 0.5 * w[H, i] * (sqrt(abs(mean - spread)) + sqrt(abs(mean + spread)))
        step += 1
    return total


@_kernel
def _outer_start(
    w: Floats, e: float, step: int, barrier: Barrier, decay: float
) -> tuple[int, float, float, float]:
    """Where the inward solution starts with ψ = 1: the node, −ψ′, the ∫ψ² beyond, and the flux.

    A level that leaks starts as the Airy function Bi at the outermost turning point (R. J. Le Roy
    and W.-K. Liu, J. Chem. Phys. 69, 3622 (1978)). Behind a thick barrier it starts inside, like a
    bound level, and the flux is left negative, to be found once the energy is known.
    """
    top_step, top, curvature = barrier
    node, total = w.shape[1] - 1, 0.0
    enough = decay if top == 0 else decay + 4
    step = min(step, top_step)
    while step < w.shape[1] - 1 and total < enough:
        i = uintp(step)
        if top > 0 and step >= top_step and w[Q0, i] + w[Q1, i] / 2 + w[Q2, i] / 4 <= e:
            fraction, slope = _exit_point(w, e, step)
            alpha = slope ** (1 / 3)
            if top - e < 0.3 * curvature:
                alpha = max(alpha, _TOP_SLOPE / _BI_SLOPE * sqrt(curvature))
            t, h = (fraction - 1) / 2, fraction * w[H, i]
            a0, a1, b, c0, c1 = _magnus(
                h,
                w[Q0, i] + t * (w[Q1, i] + t * w[Q2, i]),
                (w[Q1, i] + 2 * t * w[Q2, i]) * fraction,
                w[Q2, i] * fraction * fraction,
            )
            m11, m12, m21, m22 = _exponential(a0 + a1 * e, b, c0 + c1 * e)
            y, u = m22 + m12 * _BI_SLOPE * alpha, m21 + m11 * _BI_SLOPE * alpha
            return step, u / y, h * (1 + 1 / (y * y)) / 2, alpha / (pi * _BI * _BI * y * y)
        if total < decay:
            node = step + 1
        total += w[H, i] * sqrt(max(w[Q0, i] - e, 0.0))
        step += 1
    i = uintp(node)
    kappa = sqrt(max(w[Q0, i] - w[Q1, i] / 2 + w[Q2, i] / 4 - e, 0.0))
    return node, kappa, 0.5 / max(kappa, 1e-30), -kappa if top > 0 else 0.0


@_kernel
def _propagate(
    w: Floats, start: int, stop: int, y: float, u: float, norm: float, k: float
) -> tuple[float, float, float]:
    """Carry ψ and its slope u between two nodes, either way.

    Returns the Prüfer angle, then ∫ψ² and the square of the starting scale, both divided by the
    squared amplitude kψ² + u²/k at the end.
    """
    inward = stop < start
    first, last = (M22, M11) if inward else (M11, M22)
    direction, behind = (-1, 1) if inward else (1, 0)
    nodes, scale = 0, 1.0
    norm += 0.5 * w[WEIGHT, start] * y * y
    for count in range(abs(stop - start)):
        i = uintp(start + direction * count - behind)
        before = y
        y, u = w[first, i] * y + w[M12, i] * u, w[M21, i] * y + w[last, i] * u
        nodes += (y < 0) != (before < 0)
        norm += w[WEIGHT, uintp(start + direction * (count + 1))] * y * y
        if norm > _HUGE:
            shrink = 1 / sqrt(norm)
            y, u, scale, norm = y * shrink, u * shrink, scale / norm, 1.0
    norm -= 0.5 * w[WEIGHT, stop] * y * y
    amplitude = k * y * y + u * u / k
    angle = nodes * pi + atan2(k * abs(y), -u if y < 0 else u)
    return angle, norm / amplitude, scale / amplitude


@_kernel
def _shoot(
    w: Floats, wells: Indices, count: int, barrier: Barrier, decay: float, e: float, target: float
) -> tuple[float, float, float, int]:
    """Θ − target, dΘ/dε, the width and the outer node at a trial energy.

    The first `count` of `wells` are the minima of Q inside the barrier. The solutions meet in
    each allowed region in turn, since Θ is smooth only in the one where the level lives.
    """
    first, last = 0, count - 1
    while first < last and w[Q0, wells[first]] >= e:
        first += 1
    while first < last and w[Q0, wells[last]] >= e:
        last -= 1
    inner, total = _turning_step(w, e, wells[first], 0), 0.0
    while inner > 0 and total < decay:
        inner -= 1
        total += w[H, uintp(inner)] * sqrt(max(w[Q0, uintp(inner)] - e, 0.0))
    inner_y = 0.0 if inner == 0 else 1 / sqrt(max(w[Q0, inner] - w[Q1, inner] / 2 - e, 1e-30))
    turning = _turning_step(w, e, wells[last], barrier[0])
    outer, outer_u, beyond, flux = _outer_start(w, e, turning, barrier, decay)

    for i in range(uintp(inner), uintp(outer)):
        w[M11, i], w[M12, i], w[M21, i], w[M22, i] = _exponential(
            w[A0, i] + w[A1, i] * e, w[B, i], w[C0, i] + w[C1, i] * e
        )

    miss, slope, width = np.inf, 1.0, 0.0
    match = wells[first]
    for well in range(first, last + 1):
        if w[Q0, wells[well]] < w[Q0, match]:
            match = wells[well]
        if well < last and w[RIDGE, well] < e:
            continue
        if w[Q0, match] < e or first == last:
            k = sqrt(max(e - w[Q0, match], 1e-4 / w[H, match] ** 2))
            left, left_norm, _ = _propagate(w, inner, match, inner_y, 1.0, 0.0, k)
            right, right_norm, scale = _propagate(w, outer, match, 1.0, outer_u, beyond, k)
            if abs(left + right - target) < abs(miss):
                miss, slope = left + right - target, left_norm + right_norm
                width = 2 * flux * scale / slope
        match = wells[min(well + 1, last)]
    return miss, slope, width, outer


@_kernel
def _converge(
    w: Floats,
    wells: Indices,
    count: int,
    barrier: Barrier,
    precision: tuple[float, float],
    target: float,
    low: float,
    e: float,
) -> tuple[float, float, float, float]:
    """The level with Θ = target, from a guess: energy, width, dΘ/dε and an energy below it."""
    tolerance, decay = precision
    high = barrier[1]
    slope, width, outer = 1.0, 0.0, 0
    for attempt in range(400):
        if not low < e < high or (attempt > 8 and attempt % 2 == 1):
            e = 0.5 * (low + high)
        miss, slope, width, outer = _shoot(w, wells, count, barrier, decay, e, target)
        if miss < 0:
            low = e
        else:
            high = e
        step = -miss / slope
        e += step
        if abs(miss) < tolerance and abs(step) < 1e-3 * abs(e):
            break
        if min(high - low, abs(step) * 1e3) < 1e-14 * abs(low) + 1e-40:
            break
    e = min(max(e, low), high)
    if width < 0:
        width *= -exp(-2 * _tunnelling(w, e, outer, barrier[0]))
    return e, width, slope, low


@_kernel
def _find_wells(w: Floats, wells: Indices, stop: int) -> tuple[int, float]:
    """List the minima of Q before a step, with the ridge after each; their count and lowest Q."""
    count, bottom = 0, np.inf
    for i in range(1, stop):
        q = w[Q0, uintp(i)]
        if q < w[Q0, uintp(i - 1)] or i == 1:
            if q <= w[Q0, uintp(i + 1)]:
                wells[count] = i
                w[RIDGE, count] = q
                count += 1
                bottom = min(bottom, q - abs(w[Q1, i]) - abs(w[Q2, i]))
        elif count > 0:
            w[RIDGE, count - 1] = max(w[RIDGE, count - 1], q)
    return count, bottom


@_kernel
def _next_barrier(w: Floats, barrier: Barrier) -> Barrier:
    """The first maximum of Q inside this barrier that is higher; step 0 when there is none."""
    for i in range(barrier[0] - 1, 1, -1):
        q = w[Q0, uintp(i)]
        if q > barrier[1] and q >= w[Q0, uintp(i - 1)] and q > w[Q0, uintp(i + 1)]:
            q1, q2 = w[Q1, i], min(w[Q2, i], -1e-300)
            t = min(max(-q1 / (2 * q2), -0.5), 0.5)
            return i, q + t * (q1 + t * q2), sqrt(-q2) / w[H, i]
    return 0, 0.0, 0.0


@_kernel
def _extrapolate(rotation: Floats, energy: Floats, row: int, v: int) -> float:
    """Level v from the same level at the rows before, by Lagrange's formula; NaN without any."""
    first = row
    while first > max(row - _HISTORY, 0) and energy[first - 1, v] == energy[first - 1, v]:
        first -= 1
    guess = np.nan if first == row else 0.0
    for i in range(first, row):
        above, below = energy[i, v], 1.0
        for j in range(first, row):
            if j != i:
                above *= rotation[row] - rotation[j]
                below *= rotation[i] - rotation[j]
        guess += above / below
    return guess


@njit(nogil=True, **_OPTIONS)
def solve_block(
    potential: Floats,
    centrifugal: Floats,
    rotation: Floats,
    quasibound: bool,
    precision: tuple[float, float],
    w: Floats,
    wells: Indices,
    energy: Floats,
    width: Floats,
) -> None:
    """Fill `energy` and `width`, a row for each Q = potential + rotation × centrifugal.

    `w` comes with its rows H and WEIGHT filled, and `energy` with NaN. `precision` holds the
    error in Θ from which one more Newton step is enough, and the e-folds by which ψ must decay.
    """
    steps = w.shape[1]
    for row in range(rotation.shape[0]):
        for i in range(steps):
            q0 = potential[0, i] + rotation[row] * centrifugal[0, i]
            q1 = potential[1, i] + rotation[row] * centrifugal[1, i]
            q2 = potential[2, i] + rotation[row] * centrifugal[2, i]
            w[Q0, i], w[Q1, i], w[Q2, i] = q0, q1, q2
            w[A0, i], w[A1, i], w[B, i], w[C0, i], w[C1, i] = _magnus(w[H, i], q0, q1, q2)

        # Bound levels come first, then those held by each barrier that tops the ones outside it.
        v, floor = 0, -np.inf
        barrier = (steps - 1, 0.0, 0.0)
        while barrier[0] > 0:
            count, bottom = _find_wells(w, wells, barrier[0])
            if bottom < barrier[1]:
                low, below = max(floor, bottom), 0
                if bottom < floor:
                    below = int(_shoot(w, wells, count, barrier, precision[1], low, 0.0)[0] / pi)
                phase = _shoot(w, wells, count, barrier, precision[1], barrier[1], 0.0)[0]
                neighbour = np.nan
                for nodes in range(below, min(int(phase / pi), below + energy.shape[1] - v)):
                    guess = _extrapolate(rotation, energy, row, v)
                    if not low < guess < barrier[1]:
                        guess = neighbour
                    energy[row, v], width[row, v], slope, low = _converge(
                        w, wells, count, barrier, precision, (nodes + 1) * pi, low, guess
                    )
                    neighbour = energy[row, v] + pi / slope
                    v += 1
            if not quasibound:
                break
            floor = barrier[1]
            barrier = _next_barrier(w, barrier)


with suppress(RuntimeError):  # no folder is writable, so every process must compile for itself
    solve_block.enable_caching()
