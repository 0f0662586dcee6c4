"""A program written against the released package still works."""

import inspect
from datetime import timedelta
from decimal import Decimal
from fractions import Fraction
from pathlib import Path
from typing import Any

import networkx as nx
import pandas as pd
import pytest

import edgecover

TRIANGLE = [("a", "b"), ("b", "c"), ("c", "a")]
BOUNDS = {"lower": Decimal, "upper": Decimal, "estimate": Decimal}
ORIGIN = {"file": str, "graph": int, "problem": str, "vertices": int, "edges": int, "notes": list}
EDGE = {"item": tuple, "edge": int, "source": str, "target": str}


def assert_has(result: object, kind: type, attributes: dict[str, type]) -> None:
    assert isinstance(result, kind) and isinstance(result, edgecover.Result)
    assert {name: type(vars(result).get(name)) for name in attributes} == attributes


def test_names_and_parameters() -> None:
    functions = ["count", "count_each", "marginals", "importance", "sample", "polynomial"]
    classes = ["Count", "Polynomial", "Result", "Row", "Sample", "WeakVertex"]
    errors = ["Error", "InputError", "LimitError", "Note"]
    assert {*functions, *classes, *errors} <= {*edgecover.__all__} & {*vars(edgecover)}
    for name in functions:
        signature = inspect.signature(getattr(edgecover, name))
        assert signature.bind(source=1, any_option=2).arguments["source"] == 1
    bound = inspect.signature(edgecover.sample).bind(1, 2, 3).arguments
    assert bound == {"source": 1, "samples": 2, "seed": 3}


def test_errors() -> None:
    assert issubclass(edgecover.LimitError, edgecover.Error)
    assert issubclass(edgecover.InputError, edgecover.Error)
    assert issubclass(edgecover.InputError, ValueError)
    assert issubclass(edgecover.Note, UserWarning)
    with pytest.raises(edgecover.InputError):
        edgecover.count(TRIANGLE, epsilon=2)
    with pytest.warns(edgecover.Note):
        assert edgecover.count([("a", "b"), ("b", "a")]).count == 1


def test_count() -> None:
    count = edgecover.count(TRIANGLE, probability="90%", time_limit=timedelta(minutes=5))
    assert (count.count, count.exact, count.converged) == (Fraction(243, 250), True, True)
    assert (count.method, count.outcome) == ("exact", "done")
    decimals = ["log10_lower", "log10_upper", "epsilon", "failure_epsilon"]
    decimals += [f"failure_{name}" for name in BOUNDS]
    assert_has(count, edgecover.Count, {**ORIGIN, **BOUNDS, **dict.fromkeys(decimals, Decimal)})
    weakest = {"vertex": str, "lower": Decimal, "upper": Decimal}
    assert_has(count.weakest_vertices[0], edgecover.WeakVertex, weakest)


def test_count_each(tmp_path: Path) -> None:
    file = tmp_path / "graphs.g6"
    file.write_text("Bw\nC~\n")
    assert [(one.graph, one.count) for one in edgecover.count_each(file)] == [(1, 4), (2, 41)]


@pytest.mark.parametrize("source, options, expected", [
    (nx.cycle_graph(3), {"lambda_": 2, "exact": True}, 20),
    ([("a", "b", 3)], {"weights": "lambda"}, 3),
    (nx.Graph([(0, 1, {"up": 0.25})]), {"weights": "lambda", "weight_field": "up"}, 0.25),
    (pd.DataFrame(TRIANGLE, columns=["x", "y"]), {"columns": ("x", "y")}, 4),
    (TRIANGLE, {"problem": "independent-sets", "nodes": ["d"]}, 8),
    ([{1, 2}], {"problem": "cut-sets", "weights": "percent", "values": {1: 50, 2: 25}}, 0.125),
])
def test_sources_and_keywords(source: object, options: dict[str, Any], expected: float) -> None:
    assert edgecover.count(source, **options).count == expected


def test_rows() -> None:
    [edge] = edgecover.marginals(TRIANGLE, edge=[("b", "c")])
    assert_has(edge, edgecover.Row, {**EDGE, **BOUNDS})
    assert edge.item == ("b", "c") and edge.lower <= Decimal("0.75") <= edge.upper
    [node] = edgecover.marginals(TRIANGLE, problem="independent-sets", item=["c"])
    assert_has(node, edgecover.Row, {"item": str, "vertex": int, **BOUNDS})
    assert node.item == "c" and node.lower <= Decimal("0.25") <= node.upper
    [share] = edgecover.importance(TRIANGLE, probability=0.5, top=1)
    assert_has(share, edgecover.Row, {**EDGE, **BOUNDS})
    assert share.lower <= Decimal("0.5") <= share.upper


def test_sample() -> None:
    [edges] = edgecover.sample(TRIANGLE[:2], seed=7)
    assert isinstance(edges, edgecover.Sample)
    assert (edges.items, edges.ends, edges.edges) == (TRIANGLE[:2], TRIANGLE[:2], [0, 1])
    assert edges.seed == 7
    nodes = edgecover.sample([{"a"}], samples=2, problem="hitting-sets")
    assert [(one.items, one.vertices) for one in nodes] == [(["a"], [0])] * 2


def test_polynomial() -> None:
    polynomial = edgecover.polynomial(TRIANGLE)
    assert_has(polynomial, edgecover.Polynomial, ORIGIN)
    assert (polynomial.coefficients, polynomial.minimum_size) == ([0, 0, 3, 1], 2)
