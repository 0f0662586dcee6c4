"""Objects give what the same data gives in a file, or are refused."""

from fractions import Fraction
from pathlib import Path
from typing import Any

import networkx as nx
import numpy as np
import pandas as pd
import pytest

import edgecover

MARKS = [[1, 1, 0], [0, 1, 1]]
MEMBERSHIPS = pd.DataFrame({"test": ["t1", "t1", "t2", "t2"], "requirement": [*"abbc"]})


def test_formulas() -> None:
    assert edgecover.count([[1, -2], [2, 3]], input_format="cnf").count == 4
    assert edgecover.count([[1, -2], [2, 3], [1, 3]], input_format="dnf").count == 4


def test_each_graph_of_a_list_is_counted() -> None:
    counts = edgecover.count_each([nx.path_graph(2), nx.Graph([(2, 3), (3, 3)])])
    assert [one.count for one in counts] == [1, 2]
    triangle = [(0, 1), (1, 2), (2, 0)]
    assert [one.count for one in edgecover.count_each([triangle, triangle[:2]])] == [4, 1]
    assert [one.count for one in edgecover.count_each(triangle)] == [4]
    with pytest.raises(edgecover.InputError, match="two edges"):
        edgecover.count_each([triangle[:2], triangle[1:]])


def test_a_multigraphs_keys_are_no_items_or_weights() -> None:
    graph = nx.MultiGraph()
    graph.add_edges_from([("a", "b"), ("b", "c")], weight=3)
    assert edgecover.count(graph.edges, problem="hitting-sets").count == 5
    assert edgecover.count(graph.edges(keys=True, data="weight"), weights="lambda").count == 9
    with pytest.raises(edgecover.InputError, match="is not an edge"):
        edgecover.count(graph.edges, weights="lambda")


@pytest.mark.parametrize(
    "source, options, mention",
    [
        (nx.grid_2d_graph(2, 2).adj, {}, "not a AdjacencyView"),
        (nx.path_graph(3).degree, {}, "DegreeView"),
        ([nx.path_graph(2), nx.path_graph(2)], {}, "count_each"),
        (np.array(MARKS), {"problem": "hitting-sets"}, "layout='rows'"),
        (np.array(MARKS, dtype=bool), {"problem": "set-covers"}, "layout='rows'"),
        (np.array([[0, 1], [1, 0]]), {}, "adjacency matrix"),
        (np.array([[0, 2, 3], [2, 0, 1], [3, 1, 0]]), {"weights": "lambda"}, "adjacency matrix"),
        ([(1, 2)], {"input_format": "matrix"}, "save it as a file"),
        ([(1, 0)], {"input_format": "cnf"}, "literals"),
        ([["a", "b"], ["/a", "c"]], {"problem": "cut-sets"}, "does not occur"),
        (MEMBERSHIPS, {"problem": "set-covers"}, "layout='memberships'"),
        (pd.DataFrame({"b": [2, 3], "weight": [7, 8]}, index=[1, 2]), {}, "columns="),
        (pd.DataFrame({"b": ["y", "z"], "c": ["u", "v"]}, index=["x", "y"]), {}, "columns="),
        ([{1}, {2}], {"problem": "set-covers", "weights": "lambda", "values": [1]}, "for 2 sets"),
    ],
)
def test_doubts_are_refused(source: object, options: dict[str, Any], mention: str) -> None:
    with pytest.raises(edgecover.InputError, match=mention):
        edgecover.count(source, **options)


def test_layouts_settle_them() -> None:
    assert edgecover.count(np.array(MARKS), problem="hitting-sets", layout="rows").count == 5
    assert edgecover.count(np.array(MARKS), problem="set-covers", layout="columns").count == 5
    rows = edgecover.marginals(MEMBERSHIPS, problem="set-covers", layout="memberships")
    assert [(row.item, row.lower) for row in rows] == [("t1", 1), ("t2", 1)]


@pytest.mark.filterwarnings("ignore::edgecover.Note")
@pytest.mark.parametrize(
    "frame, options, truth",
    [
        (
            pd.DataFrame({"source": [*"abc"], "target": [*"bca"], "km": 7}).set_index("source"),
            {}, 4,
        ),
        (pd.DataFrame({"id": [1, 2, 3], "u": [*"abc"], "v": [*"bca"]}).set_index("id"), {}, 4),
        (pd.DataFrame({"userId": [1, 1, 2, 2], "movieId": [1, 2, 1, 2]}), {}, 7),
        (pd.DataFrame({"source": [*"ab"], "target": [*"ba"], "Type": "Undirected"}), {}, 3),
        (
            pd.DataFrame({"source": ["a"], "target": ["b"], "weight": np.float32(0.1)}),
            {"weights": "probability"}, Fraction(1, 10),
        ),
    ],
)
def test_a_frame_gives_what_its_file_gives(
    frame: Any, options: dict[str, Any], truth: object, tmp_path: Path
) -> None:
    frame.to_csv(tmp_path / "frame.csv", index=frame.index.name is not None)
    assert edgecover.count(tmp_path / "frame.csv", **options).count == truth
    assert edgecover.count(frame, **options).count == truth


def test_set_covers_take_weights() -> None:
    options: dict[str, Any] = {"problem": "set-covers", "weights": "lambda"}
    truth = 2 * (1 + 3)
    sets = [{1, 2}, {2}]
    assert edgecover.count(sets, values=[2, 3], **options).count == truth
    assert edgecover.count(sets, values={(2, 1): 2, frozenset({2}): 3}, **options).count == truth
    assert edgecover.count(dict(zip("AB", sets)), values={"B": 3, "A": 2}, **options).count == truth
    with pytest.raises(edgecover.InputError, match="^values: there is no weight for 'B'"):
        edgecover.count(dict(zip("AB", sets)), values={"A": 2}, **options)


def test_values_may_be_a_series_with_unused_events() -> None:
    values = pd.Series({"a": 0.1, "b": 0.5, "spare": 0.2}, dtype="float32")
    count = edgecover.count([["a", "b"]], problem="cut-sets", weights="probability", values=values)
    assert count.count == Fraction(1, 20)


def test_an_error_keeps_its_whole_text(tmp_path: Path, monkeypatch: pytest.MonkeyPatch) -> None:
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("JAVA_TOOL_OPTIONS", "-Xss2m")
    Path("edgecover-values.csv").write_text("a b\nsee: note: this\nb c\n")
    with pytest.raises(edgecover.InputError, match="^edgecover-values.csv:2: 'see: note: this'"):
        edgecover.count("edgecover-values.csv")
    assert edgecover.count([(1, 2)]).count == 1
