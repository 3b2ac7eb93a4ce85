"""The entropy of hot methane from a computed surface, beside the store's.

No sum over levels has converged above 1300 K, but there the anharmonic part of S is classical
(Pitzer and Gwinn, J. Chem. Phys. 10, 428 (1942)):

    S = S(rigid rotor at re, harmonic oscillators at ωe) + R (ln Z/Z₀ + ⟨V⟩/kT − 9/2),

where Z is the configuration integral, and Z₀ that of the harmonic surface. Z is integrated by
Monte Carlo on a fit to MP2 energies; re and ωe are CCSD(T)'s, both in cc-pVTZ. It needs PySCF,
and takes about ten minutes on two cores. In a built project:

    OMP_NUM_THREADS=1 python benchmarks/methane_entropy.py
"""

from itertools import combinations, combinations_with_replacement, permutations
from multiprocessing import Pool

import numpy as np
from pyscf import cc, gto, mp, scf
from scipy import constants
from scipy.optimize import minimize

import thermoforge

HARTREE, C2, R = 219474.63, 1.438777, constants.R  # cm⁻¹; cm K
MASSES = np.array([12.011, *[1.008] * 4])
TETRAHEDRAL = np.arccos(-1 / 3)
# Four bonds in Å, three polar angles and two azimuths; the first H is on z, the second in xz.
START = np.r_[[1.086] * 4, [TETRAHEDRAL] * 3, 2 * np.pi / 3, -2 * np.pi / 3]
SPREAD = np.r_[[0.09] * 4, [0.22] * 3, 0.25, 0.25]  # about the thermal one at 3000 K
POWERS = [p for n in range(5) for p in combinations_with_replacement(range(10), n)]
rng = np.random.default_rng(1)


def hydrogens(q):
    zero = np.zeros((len(q), 1))
    polar, azimuth = np.c_[zero, q[:, 4:7]], np.c_[zero, zero, q[:, 7:]]
    across = np.sin(polar)
    units = np.stack([across * np.cos(azimuth), across * np.sin(azimuth), np.cos(polar)], axis=2)
    return q[:, :4, None] * units


def field(xyz):
    atoms = [("C", (0, 0, 0)), *(("H", h) for h in xyz)]
    return scf.RHF(gto.M(atom=atoms, basis="cc-pvtz", verbose=0)).run()


def mp2(xyz):
    return HARTREE * mp.MP2(field(xyz), frozen=1).run().e_tot


def coupled_cluster(xyz):
    doubles = cc.CCSD(field(xyz), frozen=1).run(conv_tol=1e-9)
    return HARTREE * (doubles.e_tot + doubles.ccsd_t())


def monomials(xyz):
    """Up to the fourth degree, in Morse's variable of each bond and the cosine of each angle."""
    r = np.linalg.norm(xyz, axis=2)
    units = xyz / r[:, :, None]
    cosines = [
        (units[:, i] * units[:, j]).sum(axis=1) + 1 / 3 for i, j in combinations(range(4), 2)
    ]
    variables, terms = [*(1 - np.exp(-1.3 * (r.T - 1.086))), *cosines], {(): np.ones(len(xyz))}
    for power in POWERS[1:]:
        terms[power] = terms[power[:-1]] * variables[power[-1]]
    return np.array(list(terms.values())).T


def fitted_surface(pool):
    """V(xyz) in cm⁻¹, and its rms error at a tenth of the points, which the fit has not seen."""
    q = START + SPREAD * rng.normal(size=(500, 9)) * rng.uniform(0.1, 1.4, (500, 1))
    q[:, :4] += 2 * (q[:, :4] - START[:4]) ** 2  # bonds stretch more readily than they shorten
    xyz = hydrogens(q)
    V = np.array(pool.map(mp2, xyz)) - mp2(hydrogens(START[None])[0])
    weights = 1 / (1 + (V / 10_000) ** 2)
    rows = [monomials(xyz[50:, order]) * weights[50:, None] for order in permutations(range(4))]
    fit = np.linalg.lstsq(np.vstack(rows), np.tile((V * weights)[50:], 24), rcond=1e-9)[0]
    errors = (monomials(xyz[:50]) @ fit - V[:50])[V[:50] < 20_000]
    return (lambda at: monomials(at) @ fit), np.sqrt(np.mean(errors**2))


def hessian(function, at, step=1e-3):
    moves = step * np.eye(len(at))
    signs = [(1, 1), (1, -1), (-1, 1), (-1, -1)]
    shifted = [(at + a * moves[:, None] + b * moves).reshape(-1, len(at)) for a, b in signs]
    total = sum(a * b * function(x) for (a, b), x in zip(signs, shifted, strict=True))
    return total.reshape(len(at), -1) / (4 * step**2)


def anharmonic_entropy(surface, minimum, T):
    """By importance sampling from the harmonic surface at 1.5 T; with its standard error."""

    def V(q):
        return surface(hydrogens(q)) - surface(hydrogens(minimum[None]))

    def volume(q):
        return (q[:, :4] ** 2).prod(axis=1) * np.sin(q[:, 4:7]).clip(0).prod(axis=1)

    root, found = np.linalg.cholesky(np.linalg.inv(hessian(V, minimum)) * 1.5 * T / C2), []
    for _ in range(40):
        z = rng.normal(size=(50_000, 9))
        q = minimum + z @ root.T
        # The bonds are drawn in Morse's variable, in which their wells are nearly harmonic.
        left = (1 - 1.5 * (q[:, :4] - minimum[:4])).clip(1e-9)
        q[:, :4] = minimum[:4] - np.log(left) / 1.5
        is_fitted = (q[:, :4] < 1.8).all(axis=1)
        z, q, left = z[is_fitted], q[is_fitted], left[is_fitted]
        u = C2 * V(q) / T
        weights = 1.5**4.5 * np.exp((z**2).sum(axis=1) / 2 - u) * volume(q) / left.prod(axis=1)
        ratio = weights.sum() / len(is_fitted) / volume(minimum[None])[0]
        found.append(R * (np.log(ratio) + np.average(u, weights=weights) - 4.5))
    return np.mean(found), np.std(found) / np.sqrt(len(found))


def harmonic_constants(surface, pool):
    """CCSD(T)'s re, and its ωe along the normal modes of the surface."""
    bonds, units = [1.079, 1.089, 1.099], hydrogens(START[None])[0] / START[0]
    a, b, _ = np.polyfit(bonds, pool.map(coupled_cluster, [r * units for r in bonds]), 2)
    at = np.r_[0, 0, 0, (-b / (2 * a) * units).ravel()]
    roots = np.repeat(MASSES, 3) ** 0.5

    def relative(x):
        return x.reshape(-1, 5, 3)[:, 1:] - x.reshape(-1, 5, 3)[:, :1]

    weighted = hessian(lambda x: surface(relative(x)), at) / np.outer(roots, roots)
    modes = np.linalg.eigh(weighted)[1].T[[6, 9, 11, 12]] / roots * 0.02
    V = pool.map(coupled_cluster, relative(np.vstack([at, at + modes, at - modes])))
    curvatures = (np.add(V[1:5], V[5:]) - 2 * V[0]) / 0.02**2
    unit = constants.h / (4 * np.pi**2 * constants.c * constants.u) * 1e18  # ħ²/hc in u Å² cm⁻¹
    return -b / (2 * a), np.repeat(np.sqrt(curvatures * unit), [3, 2, 1, 3])


def harmonic_entropy(bond, frequencies, T):
    per_area = 2 * np.pi * constants.u * constants.k * T / constants.h**2
    translation = (MASSES.sum() * per_area) ** 1.5 * constants.k * T / 1e5
    rotation = (
        np.sqrt(np.pi) / 12 * (4 * np.pi * 8 / 3 * MASSES[1] * bond**2 * 1e-20 * per_area) ** 1.5
    )
    u = C2 * frequencies / T
    vibration = (u / np.expm1(u) - np.log(-np.expm1(-u))).sum()
    return R * (np.log(translation * rotation) + 4 + vibration)


def main():
    with Pool(2) as pool:
        surface, error = fitted_surface(pool)
        bond, frequencies = harmonic_constants(surface, pool)
    print(f"fit: {error:.0f} cm-1; re = {bond:.4f} Å; ωe = {np.unique(frequencies).round()}")
    minimum = minimize(lambda q: surface(hydrogens(q[None]))[0], START).x
    for row in thermoforge.Database().table("CH4(g)", [1000, 1500, 2000, 3000]).itertuples():
        added, noise = anharmonic_entropy(surface, minimum, row.T)
        s = harmonic_entropy(bond, frequencies, row.T) + added
        print(
            f"{row.T:.0f} K: S = {s:.2f} ± {noise:.2f}, of which {added:.2f} is anharmonic;",
            f"the store has {row.s:.2f} ± {row.s_uncertainty:.2f} J/(mol K)",
        )


if __name__ == "__main__":
    main()
