"""Chemical equations as chemists type them."""

import re
from collections.abc import Iterable
from fractions import Fraction

from thermoforge.core.errors import InputError
from thermoforge.core.units import plain_text
from thermoforge.species.ids import parse_id

Terms = list[tuple[str, float]]
"""Species names with their coefficients, negative for reactants."""

CHARGE = "charge"

_ARROW = re.compile(r"<=+>|<->|=+>|(?<=\s)-+>|->|=+|[→⟶⇌⇄↔]")
_COEFFICIENT = r"\d+/\d+|\d+\.?\d*|\.\d+"
_LOCANT = r"\d+(?:,\d+)*-\w"  # as 1-butene and CAS numbers start
# A plus separates terms only where a term follows; any other plus is a charge.
_PLUS = re.compile(rf"\+(?=\s*(?:(?:{_COEFFICIENT})\s*\*?\s*)?(?:\(*[A-Z]|[a-z]|{_LOCANT}))")
_REST_OF_AN_AMOUNT = re.compile(r",\d|(?:[km]?g|[km]?mol|t)(?:\s|$)")
_TERM = re.compile(rf"\s*(?:(?!{_LOCANT})({_COEFFICIENT})\s*\*?\s*)?(\S.*?)\s*")
_LABEL = re.compile(r";(?:[^()]|\([^()]*\))*\)")


def _split(text: str, separator: re.Pattern[str]) -> list[str]:
    """Split outside labels, which may hold any character."""
    masked = _LABEL.sub(lambda label: "#" * len(label[0]), text)
    cuts = [0, *(end for match in separator.finditer(masked) for end in match.span()), len(text)]
    return [text[start:end] for start, end in zip(cuts[::2], cuts[1::2], strict=True)]


def _term(text: str, equation: str) -> tuple[str, float]:
    match = _TERM.fullmatch(text)
    if match is None:
        raise InputError(f"'{equation}' has an empty side or term; name a species there")
    if match[1] and (re.fullmatch(r"\d+/0+", match[1]) or Fraction(match[1]) == 0):
        raise InputError(f"'{match[1]}' in '{equation}' is no coefficient; give a positive number")
    return re.sub(r"\s+(?=\([a-z,]+[;)])", "", match[2]), float(Fraction(match[1] or 1))


def parse_equation(equation: str) -> Terms:
    """The terms of an equation such as `1/2 H2 + 0.5 Cl2 -> HCl(g)`."""
    # Unfolded as it stands, 1½ would read as 11/2.
    text = re.sub(r"(\d+)\s?½", r"\1.5", equation)
    if re.search(r"\d[¼¾⅐-⅞]", text):
        raise InputError(f"'{equation}' has a mixed fraction; write it as 5/4 or 1.25")
    sides = _split(plain_text(text).replace("⁄", "/"), _ARROW)
    if len(sides) != 2:
        raise InputError(f"'{equation}' needs exactly one '=' or '->' between its two sides")
    terms = []
    for sign, side in zip((-1, 1), sides, strict=True):
        for part in _split(side, _PLUS):
            name, coefficient = _term(part, equation)
            terms.append((name, sign * coefficient))
    return terms


def is_a_sum(text: str) -> bool:
    return not re.search("[=@]", text) and len(_split(text, _PLUS)) > 1


def parse_sum(text: str) -> dict[str, float]:
    """The amounts in one side of an equation, such as `Fe2O3 + 6 CO`."""
    amounts: dict[str, float] = {}
    for part in _split(text, _PLUS):
        name, amount = _term(part, text)
        if _REST_OF_AN_AMOUNT.match(name):
            raise InputError(
                f"cannot read '{part.strip()}'; a sum takes moles with a decimal point and no "
                "unit, and masses are written as Al=18g,O2=1"
            )
        amounts[name] = amounts.get(name, 0.0) + amount
    return amounts


def conserved(name: str) -> dict[str, float]:
    """The atoms and the charge that a species carries into a reaction."""
    species = parse_id(name)
    return species.composition | ({CHARGE: species.charge} if species.charge else {})


def check_balance(terms: Iterable[tuple[str, float]]) -> None:
    """Raise an error that names every element, and the charge, that does not balance."""
    totals: dict[str, list[float]] = {}
    for name, coefficient in terms:
        for symbol, count in conserved(name).items():
            totals.setdefault(symbol, [0.0, 0.0])[coefficient > 0] += abs(coefficient) * count
    faults = [
        f"{symbol} is {left:.10g} on the left and {right:.10g} on the right"
        for symbol, (left, right) in totals.items()
        if abs(left - right) > 1e-9 * max(1, abs(left))
    ]
    if faults:
        raise InputError(
            f"the equation is not balanced: {', '.join(faults)}; correct the coefficients"
        )


def format_equation(terms: Terms) -> str:
    def side(sign: int) -> str:
        chosen = [(name, abs(nu)) for name, nu in terms if nu * sign > 0]
        return " + ".join(name if nu == 1 else f"{_number(nu)} {name}" for name, nu in chosen)

    return f"{side(-1)} = {side(1)}"


def _number(value: float) -> str:
    fraction = Fraction(value).limit_denominator(12)
    return str(fraction) if float(fraction) == value else f"{value:.15g}"
