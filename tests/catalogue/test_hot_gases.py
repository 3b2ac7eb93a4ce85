"""The catalogue at high temperature, against line lists, NASA Glenn and the Saha equation."""

import numpy as np
import pandas as pd
import pytest
from pytest import approx
from scipy import constants as c
from scipy.optimize import brentq

# From the notes of q.tsv: the highest T at which a table is sound.
SOUND_TO = {
    ("CH+", "exomol"): 2000,
    **{(name, "tips2025"): 1000 for name in ("S2", "SO", "ClO", "H2", "OD")},
    ("N2", "exomol_synple"): 3000,
    ("CH", "exomol_synple"): 1000,
}
# Line lists that hold other electronic states than the records do.
OTHER_STATES = {(name, "exomol_synple") for name in ("CaO", "FeH", "TiH")}


def test_partition_functions_meet_those_of_line_lists(catalogue, shared_data):
    theirs = pd.read_csv(shared_data / "hot_reference" / "q.tsv", sep="\t")
    ours = catalogue.sql("SELECT * FROM partition_functions WHERE T IN (3000, 5000)")
    ours, off, compared = ours.set_index(["species_id", "T"]), [], 0
    for row in theirs[theirs["T"].isin([3000, 5000])].itertuples():
        name = row.formula + "+" * row.charge
        is_sound, key = SOUND_TO.get((name, row.source), np.inf) >= row.T, (f"{name}(g)", row.T)
        if is_sound and (name, row.source) not in OTHER_STATES and key in ours.index:
            # A line list holds few of the quasibound levels, or none.
            q = ours.q[key] * np.array([1, 1 - ours.quasibound_share[key]])
            compared += 1
            if min(abs(q * row.nuclear_spin_factor / row.Q - 1)) > (
                0.02 if row.T == 3000 else 0.05
            ):
                off.append((name, row.source, row.T))
    assert off == []
    assert compared >= 50


@pytest.mark.parametrize("name", ["CO2", "HCN", "N2O", "SO2", "H2S", "OCS", "CS2", "NH3"])
def test_anharmonic_entropies_meet_nasa_glenn_at_3000_k(catalogue, name):
    rows = pd.DataFrame(catalogue.show(f"{name}(g)")["published_values"])
    (row,) = rows.query("quantity == 's' and T == 3000 and source == 'nasa_glenn'").itertuples()
    assert row.computed == approx(row.published, abs=1 if name == "NH3" else 0.3)


def test_water_has_the_entropy_of_its_converged_level_sum(catalogue, shared_data):
    (path,) = (shared_data / "polyatomic" / "exomol_pf").glob("1H2-16O__*")
    T, q = np.loadtxt(path, usecols=(0, 1)).T
    near = np.abs(T - 3000) < 100
    slope, ln_q = np.polyfit(np.log(T[near] / 3000), np.log(q[near] / 4), 2)[1:]
    volume = (2 * c.pi * 18.01528 * c.atomic_mass * c.k * 3000 / c.h**2) ** 1.5 * c.k * 3000 / 1e5
    expected = c.R * (np.log(volume) + 2.5 + ln_q + slope)
    assert catalogue.table("H2O(g)", 3000).s[0] == approx(expected, abs=0.03)


def test_methane_meets_a_level_sum_beyond_the_range_that_it_was_fitted_to(catalogue):
    # Wenger, Champion and Boudon, JQSRT 109, 2697 (2008), table 4: good to 0.1 % up to 1300 K.
    published = {1000: 8067.4, 1100: 11_233, 1200: 15_576, 1300: 21_510}
    ours = catalogue.sql("SELECT T, q FROM partition_functions WHERE species_id = 'CH4(g)'")
    with_spin = 16 * ours.set_index("T").q[list(published)]
    assert list(with_spin) == approx(list(published.values()), rel=1e-3)


def test_plasmas_have_their_ions(catalogue):
    counts = catalogue.sql("SELECT charge FROM species WHERE origin = 'computed'")
    assert len(counts) >= 800
    assert (counts.charge > 1).sum() >= 100


def test_thin_hot_argon_follows_the_saha_equation(catalogue):
    T, P = 20_000.0, 1e3
    # NIST's lowest levels and ionisation energies. The next levels add 1 % to Q of Ar+.
    levels = [
        [(0, 1)],
        [(0, 4), (1431.6, 2), (108_721.5, 2), (132_500, 20), (135_000, 18), (143_000, 40)],
        [(0, 5), (1112.2, 3), (1570.2, 1), (14_010, 5), (33_265.7, 1)],
        [(0, 4), (21_090.4, 4), (21_219.3, 6), (34_855.5, 2), (35_032.6, 4)],
    ]
    q = np.array([sum(g * np.exp(-1.438777 * e / T) for e, g in own) for own in levels])
    free = 2 * (2 * c.pi * c.m_e * c.k * T / c.h**2) ** 1.5 * c.k * T
    K = free * q[1:] / q[:-1] * np.exp(-np.array([15.7596, 27.62967, 40.735]) * c.e / (c.k * T))

    def shares(electrons):
        relative = np.r_[1, np.cumprod(K / electrons)]
        return relative / relative.sum()

    electrons = brentq(lambda p: p - (P - p) * shares(p) @ np.arange(4), 1, P)
    found = catalogue.equilibrium({"Ar": 1}, T, P).set_index("species_id").moles
    assert list(found[["Ar+(g)", "Ar++(g)"]]) == approx(shares(electrons)[1:3], rel=0.02)


def test_each_added_state_is_marked_with_its_route_and_error(catalogue):
    states = catalogue.sql(
        "SELECT * FROM level_counts WHERE route IN ('computed', 'estimated') AND term != 'Rydberg'"
    )
    assert {"MgS(g)", "B2(g)", "K2(g)", "CoH(g)", "ThO(g)"} <= set(states.species_id)
    assert list(states.species_id[~(states.lowest_uncertainty_cm > 0)]) == []
