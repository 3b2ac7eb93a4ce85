"""What a handbook lists and the store lacks, or may have wrong. For warnings only."""

from thermoforge.store.layout import Layout

ABSENT_COMPOUNDS = Layout(
    "absent_compounds",
    "formula:text, phase:text, name:text, dfh298, s298, cp298, gas_dfh298",
    key=("formula", "phase"),
)
LISTED_BOILING_POINTS = Layout("listed_boiling_points", "cas:text, T", key=("cas",))
