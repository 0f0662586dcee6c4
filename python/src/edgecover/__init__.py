"""Counts edge covers and their relatives, exactly or within proved bounds.

Each function runs the launcher that the variable ``EDGECOVER`` names, or else the ``edgecover`` on
``PATH``. Its source is a path, pairs, sets, a NetworkX graph or a data frame. Its keywords are the
command's options, as in ``count(graph, problem="dominating-sets", epsilon=1e-4, time_limit=30)``.
"""

import secrets
from typing import Any, TypeVar

from . import _launcher
from ._errors import Error, InputError, LimitError, Note
from ._request import Request
from ._results import Count, Polynomial, Result, Row, Sample, WeakVertex
from ._shapes import graphs_in

__all__ = [
    "count", "count_each", "marginals", "importance", "sample", "polynomial",
    "Count", "Polynomial", "Result", "Row", "Sample", "WeakVertex",
    "Error", "InputError", "LimitError", "Note",
]

_R = TypeVar("_R", bound=Result)


def count(source: object, **options: Any) -> Count:
    """Returns the count. After a limit its bounds still hold, and ``converged`` is false."""
    return _only(_ask("count", Count, source, options))


def count_each(source: object, **options: Any) -> list[Count]:
    """Returns a count for each graph of a list, or of a file that holds several as graph6 does."""
    counts: list[Count] = []
    for graph in graphs_in(source):
        counts += _ask("count", Count, graph, options)
    return counts


def marginals(source: object, **options: Any) -> list[Row]:
    """Returns the probability that each edge, node or set is in a random choice."""
    return _ask("marginals", Row, source, options)


def importance(source: object, **options: Any) -> list[Row]:
    """Returns the share of the risk that making each item certain would remove, largest first."""
    return _ask("importance", Row, source, options)


def sample(
    source: object, samples: int = 1, seed: int | None = None, **options: Any
) -> list[Sample]:
    """Returns independent, exactly distributed random choices. The same seed repeats them."""
    seed = secrets.randbits(31) if seed is None else seed
    drawn = _ask("sample", Sample, source, {**options, "samples": samples, "seed": seed})
    for one in drawn:
        one.seed = seed
    return drawn


def polynomial(source: object, **options: Any) -> Polynomial:
    """Returns the exact number of choices of each size."""
    return _only(_ask("polynomial", Polynomial, source, options))


def _ask(command: str, kind: type[_R], source: object, options: dict[str, Any]) -> list[_R]:
    request = Request(source, options)
    lines = _launcher.run(command, request)
    return [kind(line, request.source) for line in lines]


def _only(results: list[_R]) -> _R:
    if len(results) != 1:
        raise InputError(f"the file holds {len(results)} graphs, not one; count_each takes several")
    return results[0]
