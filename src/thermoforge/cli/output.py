"""Prints results as an aligned table, CSV or JSON."""

import csv
import json
import math
import sys
from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import chain
from typing import Any, NamedTuple

from thermoforge.cli.options import EnergyUnit, Format
from thermoforge.core.constants import CALORIE
from thermoforge.text.rounding import with_uncertainty
from thermoforge.text.spreadsheet import cell_text


class Display(NamedTuple):
    """How a column looks in a table for people."""

    heading: str
    unit: str = ""
    scale: float = 1.0
    style: str = ".3f"


def _kilo(heading: str) -> Display:
    return Display(heading, "kJ/mol", 1e-3)


def _entropy(heading: str) -> Display:
    return Display(heading, "J/(mol K)")


DISPLAYS = {
    "T": Display("T", "K", style=".7g"),
    "t_min": Display("from", "K", style=".7g"),
    "t_max": Display("to", "K", style=".7g"),
    "cp": _entropy("Cp"),
    "s": _entropy("S"),
    "phi": _entropy("Φ"),
    "h_h0": _kilo("H−H(0)"),
    "dfh": _kilo("ΔfH"),
    "dfg": _kilo("ΔfG"),
    "log10_kf": Display("lg Kf", style=".4f"),
    "dh": _kilo("ΔH"),
    "ds": _entropy("ΔS"),
    "dg": _kilo("ΔG"),
    "log10_k": Display("lg K", style=".4f"),
    "dfh298": _kilo("ΔfH(298)"),
    "dfh298_uncertainty": _kilo("±"),
    "s298": _entropy("S(298)"),
    "cp298": _entropy("Cp(298)"),
}


def in_units(displays: Mapping[str, Display], units: EnergyUnit) -> dict[str, Display]:
    return {
        name: d._replace(unit=d.unit.replace("J", "cal"), scale=d.scale / CALORIE)
        if units is EnergyUnit.cal and "J" in d.unit
        else d
        for name, d in displays.items()
    }


def plain(value: Any) -> Any:
    """As JSON can hold it: NaN is null, and bytes are hexadecimal."""
    if hasattr(value, "tolist"):
        value = value.tolist()
    if isinstance(value, Mapping):
        return {key: plain(item) for key, item in value.items()}
    if isinstance(value, list | tuple):
        return [plain(item) for item in value]
    if isinstance(value, float) and not math.isfinite(value):
        return None
    return value.hex() if isinstance(value, bytes) else value


def print_json(value: Any) -> None:
    print(json.dumps(plain(value), ensure_ascii=False, indent=2))


def note(text: str) -> None:
    """A remark for the reader, kept out of the results."""
    print(text, file=sys.stderr)


def warn(text: str) -> None:
    """A remark that the answer may be wrong. No other starts with this word."""
    note(f"warning: {text}")


def print_remarks(notes: Iterable[str], warnings: Iterable[str]) -> None:
    for text in notes:
        note(text)
    for text in warnings:
        warn(text)


def _cell(value: Any, display: Display) -> str:
    if value is None:
        return "–"
    if isinstance(value, float):
        return format(value * display.scale, f"z{display.style}")
    return "".join(c if c.isprintable() else " " for c in str(value))


def _is_text(value: Any) -> bool:
    return isinstance(value, str) and not isinstance(value, _Number)


def _print_aligned(
    names: Sequence[str], batches: Iterable[list[list[Any]]], displays: Mapping[str, Display]
) -> None:
    """A column widens if a later batch needs that."""
    shown = [displays.get(name, Display(name, style=".10g")) for name in names]
    lines = [[display.heading for display in shown]]
    if any(display.unit for display in shown):
        lines.append([display.unit for display in shown])
    widths, is_text = [0] * len(names), [False] * len(names)
    for rows in batches:
        lines += [[_cell(*pair) for pair in zip(row, shown, strict=True)] for row in rows]
        for i in range(len(names)):
            widths[i] = max(widths[i], max((len(line[i]) for line in lines), default=0))
            is_text[i] |= any(_is_text(row[i]) for row in rows)
        for line in lines:
            cells = zip(line, widths, is_text, strict=True)
            print("  ".join(c.ljust(w) if left else c.rjust(w) for c, w, left in cells).rstrip())
        lines = []


def _print_json_list(names: Sequence[str], batches: Iterable[list[list[Any]]]) -> None:
    started = False
    for rows in filter(None, batches):
        records = [dict(zip(names, row, strict=True)) for row in rows]
        items = json.dumps(records, ensure_ascii=False, indent=2)[1:-2]
        print("," if started else "[", items, sep="", end="")
        started = True
    print("\n]" if started else "[]")


def print_batches(
    names: Sequence[str],
    batches: Iterable[Iterable[Sequence[Any]]],
    output: Format,
    displays: Mapping[str, Display] = DISPLAYS,
) -> None:
    """Each batch of rows is printed before the next is taken. There must be one, if empty."""

    def taken() -> Iterator[list[list[Any]]]:
        for rows in batches:
            yield [plain(list(row)) for row in rows]
            sys.stdout.flush()

    if output is Format.json:
        _print_json_list(names, taken())
    elif output is Format.csv:
        writer = csv.writer(sys.stdout, lineterminator="\n")
        for rows in chain([[list(names)]], taken()):
            writer.writerows([cell_text(value) for value in row] for row in rows)
    else:
        _print_aligned(names, taken(), displays)


def print_rows(
    names: Sequence[str],
    rows: Iterable[Sequence[Any]],
    output: Format,
    displays: Mapping[str, Display] = DISPLAYS,
) -> None:
    print_batches(names, [list(rows)], output, displays)


def print_columns(
    columns: Mapping[str, Any], output: Format, displays: Mapping[str, Display] = DISPLAYS
) -> None:
    print_rows(list(columns), zip(*columns.values(), strict=True), output, displays)


def print_uncertain(
    columns: Mapping[str, Any], output: Format, displays: Mapping[str, Display] = DISPLAYS
) -> None:
    """In a table for people, each `x_uncertainty` stands beside its `x`, and rounds it."""
    if output is not Format.table:
        return print_columns(columns, output, displays)
    shown = dict(columns)
    for name in [name for name in columns if name.endswith("_uncertainty")]:
        sizes, of = shown.pop(name), name.removesuffix("_uncertainty")
        of = "h_h0" if of == "h" else of
        if of in shown and any(map(math.isfinite, sizes)):
            shown[of] = _beside(shown[of], sizes, displays[of])
    print_columns(shown, output, displays)


class _Number(str):
    """Text that is aligned as a number is."""


def _beside(values: Any, sizes: Any, display: Display) -> list[_Number | None]:
    most = int(display.style.strip(".f"))
    pairs = [
        with_uncertainty(display.scale * value, display.scale * size, most)
        if math.isfinite(value)
        else None
        for value, size in zip(values, sizes, strict=True)
    ]
    width = max((len(pair[1]) for pair in pairs if pair), default=0)
    return [pair and _Number(f"{pair[0]} ± {pair[1]:<{width}}") for pair in pairs]


def print_records(
    names: Sequence[str],
    records: Iterable[Mapping[str, Any]],
    output: Format,
    displays: Mapping[str, Display] = DISPLAYS,
) -> None:
    print_rows(names, ([record[name] for name in names] for record in records), output, displays)
