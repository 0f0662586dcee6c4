"""The answers. Their attributes are the keys of the command line's JSON, with every digit kept."""

from decimal import Decimal
from fractions import Fraction
from typing import Any

from ._sources import Source

_DECIMALS = ("lower", "upper", "estimate", "epsilon")
# Python may refuse to convert over 640 digits at once, and takes quadratic time.
_DIGITS_AT_ONCE = 600
_BITS_SHOWN = 1000
_VALUES_SHOWN = 20


class Result:
    """One line of JSON. ``vars(result)`` is a dictionary, as a data frame takes."""

    def __init__(self, line: dict[str, Any], source: Source) -> None:
        for key, value in line.items():
            setattr(self, key, None if value is None else _convert(key, value, line, source))

    def __eq__(self, other: object) -> bool:
        return type(other) is type(self) and vars(other) == vars(self)

    def __repr__(self) -> str:
        fields = ", ".join(f"{key}={_shown(value)}" for key, value in vars(self).items())
        return f"{type(self).__name__}({fields})"


class WeakVertex(Result):
    """A likely cause of failure, with bounds on its probability: a node, or a tuple of them."""

    vertex: Any
    lower: Decimal
    upper: Decimal


class Count(Result):
    """A count between proved bounds.

    The failure and the weakest exist only with probabilities, and the last two with a fault tree.
    """

    file: str
    graph: int
    problem: str
    vertices: int
    edges: int
    exact: bool
    count: int | Fraction | None
    lower: Decimal
    upper: Decimal
    estimate: Decimal
    log10_lower: Decimal | None
    log10_upper: Decimal | None
    epsilon: Decimal
    converged: bool
    method: str
    outcome: str
    notes: list[str]
    failure_lower: Decimal
    failure_upper: Decimal
    failure_estimate: Decimal
    failure_epsilon: Decimal
    weakest_vertices: list[WeakVertex]
    top_event: str
    mission_time: Decimal | None


class Row(Result):
    """An edge, node or set, with proved bounds on its probability or on its share of the risk.

    A node has its number in ``vertex``. An edge has ``edge``, ``source`` and ``target`` instead.
    An event's importance also has ``birnbaum``, ``raw`` and ``rrw``; an infinite one is None.
    """

    item: Any
    vertex: int
    edge: int
    source: Any
    target: Any
    lower: Decimal
    upper: Decimal
    estimate: Decimal
    birnbaum: Decimal
    birnbaum_lower: Decimal
    birnbaum_upper: Decimal
    raw: Decimal | None
    raw_lower: Decimal | None
    raw_upper: Decimal | None
    rrw: Decimal | None
    rrw_lower: Decimal | None
    rrw_upper: Decimal | None


class Sample(Result):
    """A random choice, with its numbers in ``edges`` or ``vertices``, and the call's seed."""

    items: list[Any]
    edges: list[int]
    vertices: list[int]
    ends: list[tuple[Any, Any]]
    seed: int


class Polynomial(Result):
    """The exact number of choices of each size, from 0."""

    file: str
    graph: int
    problem: str
    vertices: int
    edges: int
    coefficients: list[int]
    minimum_size: int | None
    notes: list[str]


def _convert(key: str, value: Any, line: dict[str, Any], source: Source) -> Any:
    if key.rpartition("_")[2] in _DECIMALS or key in ("birnbaum", "raw", "rrw", "mission_time"):
        return Decimal(value)
    match key:
        case "count":
            above, slash, below = value.partition("/")
            return Fraction(_integer(above), _integer(below)) if slash else _integer(above)
        case "coefficients":
            return [_integer(digits) for digits in value]
        case "source" | "target" | "vertex" if isinstance(value, str):
            return source.node(value)
        case "item":
            ends = _ends([line.get("source"), line.get("target")], source)
            return source.item(value, line.get("edge", line.get("vertex", 0)), ends)
        case "items":
            numbers = line.get("edges", line.get("vertices", ()))
            pairs = [_ends(pair, source) for pair in line.get("ends", [()] * len(value))]
            return [source.item(*chosen) for chosen in zip(value, numbers, pairs, strict=True)]
        case "ends":
            return [_ends(pair, source) for pair in value]
        case "weakest_vertices":
            return [WeakVertex(vertex, source) for vertex in value]
        case "notes":
            return [source.reword(note) for note in value]
    return value


def _ends(labels: list[str | None], source: Source) -> tuple[Any, ...]:
    return tuple(None if label is None else source.node(label) for label in labels)


def _integer(digits: str) -> int:
    if len(digits) <= _DIGITS_AT_ONCE:
        return int(digits)
    half = len(digits) // 2
    scale: int = 10**half
    return _integer(digits[:-half]) * scale + _integer(digits[-half:])


def _shown(value: object) -> str:
    """Returns a short repr. Python's own refuses an int of thousands of digits."""
    if isinstance(value, (int, Fraction)):
        bits = max(value.numerator.bit_length(), value.denominator.bit_length())
        if bits > _BITS_SHOWN:
            return f"<{type(value).__name__} of {bits} bits>"
    if isinstance(value, list):
        more = ["..."] if len(value) > _VALUES_SHOWN else []
        return "[" + ", ".join([*map(_shown, value[:_VALUES_SHOWN]), *more]) + "]"
    return repr(value)
