"""Recognises what the caller holds, and refuses what has two likely readings."""

import os
import re
import warnings
from collections.abc import Collection, Hashable, ItemsView, Iterable, Iterator, Mapping
from numbers import Number
from typing import Any

from ._errors import InputError, Note
from ._sources import Family, Formula, Graph, Row, Source, cells

_OF_SETS = ("set-covers", "hitting-sets", "cut-sets")
_LAYOUTS = ("edges", "lines", "memberships", "rows", "columns")
_OF_EDGES = ("edgelist", "csv", "tsv", "json")
_END_COLUMNS = (("source", "target"), ("from", "to"))
_NEGATED = re.compile(r"(?i)[/~!\u00ac-].|not\s")
_MEASURE = re.compile(r"(?i)weights?|values?|cost|length|distance|prob(ability)?|capacity")
# As the reader of tables has them: one of the first is never one of the second.
_PEOPLE = re.compile(r"(?i)(user|customer|author|actor|person|student)[\W_]?(id|name)?")
_WORKS = re.compile(r"(?i)(item|product|movie|film|book|song|paper|course)[\W_]?(id|name)?")
# From a warning up to the user's line: _of_frame, source_of, Request, _ask and its public function.
_CALLER = 6

Options = dict[str, Any]
Nodes = Iterable[Hashable]


def source_of(given: Any, options: Options) -> Source:
    """Returns the source, and removes from the options those that describe it."""
    if isinstance(given, (str, bytes, os.PathLike)):
        return Source(os.fsdecode(given))
    if "weights_file" in options:
        raise InputError("weights_file= needs a file as the source; give values={node: value}")
    if options.get("header") == "yes":
        raise InputError("header= needs a file as the source; leave the header out of the rows")
    kind = str(options.pop("input_format", "")).lower()
    if kind in ("cnf", "dnf") and not _is_graph(given) and "nodes" not in options:
        return Formula(kind, _rows(given), getattr(given, "nv", 0))
    if kind not in ("", "sets", *_OF_EDGES):
        raise InputError(f"input_format={kind!r} does not fit this source; save it as a file")
    layout = options.pop("layout", {"sets": "lines", "edgelist": "edges"}.get(kind))
    if layout not in (None, *_LAYOUTS):
        raise InputError(f"without a file, layout= is one of {', '.join(_LAYOUTS)}, not {layout!r}")
    nodes = options.pop("nodes", ())
    if hasattr(given, "is_multigraph"):
        return _of_networkx(given, nodes, options)
    if layout in ("rows", "columns"):
        return _of_matrix(given, layout, nodes, options)
    if hasattr(given, "columns"):
        return _of_frame(given, layout, nodes, options)
    return _of_rows(given, layout, nodes, options)


def graphs_in(given: Any) -> list[Any]:
    """Returns the sources in a list of them, or else the one source that this is."""
    if not isinstance(given, (list, tuple, Iterator)):
        return [given]
    listed = list(given)
    if listed and all(_is_graph(one) or isinstance(one, (str, os.PathLike)) for one in listed):
        return listed
    if listed and all(
        isinstance(one, Collection) and all(isinstance(x, (tuple, list, set)) for x in one)
        for one in listed
    ):
        if all(len(one) == 2 and all(isinstance(x, tuple) for x in one) for one in listed):
            if all(isinstance(one, tuple) for one in listed):
                return [listed]
            raise InputError(
                "each list may be a graph of two edges, or an edge between two tuples;"
                " give NetworkX graphs, or call count"
            )
        return listed
    return [listed]


def _is_graph(given: object) -> bool:
    """Holds for a NetworkX graph and for a data frame."""
    return hasattr(given, "is_multigraph") or hasattr(given, "columns")


def _of_rows(given: Any, layout: str | None, nodes: Nodes, options: Options) -> Source:
    problem_is_of_sets = options.get("problem") in _OF_SETS and not _has_own_weights(options)
    are_sets = layout == "lines" or (layout is None and problem_is_of_sets)
    if re.search(r"Edge(Data)?View$", type(given).__name__):
        given = _edges_of_view(given, _has_own_weights(options))
    if are_sets and isinstance(given, dict):
        return _family(nodes, _rows(given.values()), list(given), options)
    if (are_sets and isinstance(given, ItemsView)) or type(given).__name__.endswith("DegreeView"):
        raise InputError(f"a {type(given).__name__} holds no edges or sets; give its dict or graph")
    listed = _listed(given)
    rows = _rows(listed)
    if layout is None and _may_be_matrix(rows, are_sets, hasattr(given, "shape")):
        raise InputError(
            "the rows may be a matrix. Give layout='rows' or 'columns' for where its sets are,"
            " 'edges' or 'lines' if they list nodes, or turn an adjacency matrix into a graph"
        )
    if are_sets:
        return _family(nodes, rows, listed, options)
    field = _weight_field(options)
    for row in rows:
        if len(row) != (2 if field is None else 3):
            raise InputError(
                f"{row!r:.80} is not an edge: give (u, v), or (u, v, weight) with weights=."
                f" Sets of any size need one of the problems {', '.join(_OF_SETS)}, and no weights"
                " but values="
            )
    if layout == "memberships":
        return _of_memberships(rows, nodes, options)
    weights = None if field is None else [
        _weight(row[:2], row[2], field) if isinstance(row[2], Mapping) else row[2] for row in rows
    ]
    return Graph(nodes, [row[:2] for row in rows], weights)


def _edges_of_view(view: Any, has_weights: bool) -> list[Row]:
    """Leaves out a multigraph's keys, and data that is not asked for."""
    has_keys = "Multi" in type(view).__name__ and getattr(view, "keys", True) is not False
    return [(*row[:2], *(row[3 if has_keys else 2:] if has_weights else ())) for row in view]


def _may_be_matrix(rows: list[Row], are_sets: bool, is_array: bool) -> bool:
    width = len(rows[0]) if rows else 0
    if any(len(row) != width or not all(map(_is_number, row)) for row in rows):
        return False
    are_marks = all(entry in (0, 1) for row in rows for entry in row)
    if are_sets:
        has_repeats = any(len(set(row)) < width for row in rows)
        return has_repeats and (is_array or (are_marks and width > 2))
    is_square = len(rows) == width and (width > 2 or (is_array and width == 2))
    return is_square and (are_marks or all(row[place] == 0 for place, row in enumerate(rows)))


def _is_number(value: object) -> bool:
    return isinstance(value, Number) or getattr(value, "dtype", None) == "bool"


def _of_matrix(given: Any, layout: str, nodes: Nodes, options: Options) -> Source:
    """Rows and columns go by a frame's labels, or else by their places from 0."""
    is_frame = hasattr(given, "columns")
    rows = _rows(given.to_numpy() if is_frame else given)
    down = list(given.index if hasattr(given, "iloc") else range(len(rows)))
    across = list(given.columns if is_frame else range(len(rows[0]) if rows else 0))
    for row in rows:
        if len(row) != len(across) or not all(_is_number(x) and x in (0, 1) for x in row):
            raise InputError(f"{row!r:.80} is not {len(across)} entries of 0 or 1")
    if layout == "columns":
        rows, down, across = list(zip(*rows)), across, down
    if len(set(across)) < len(across):
        raise InputError("two items of the matrix have the same label")
    sets = [tuple(item for item, entry in zip(across, row) if entry) for row in rows]
    return _family([*across, *nodes], sets, down, options)


def _of_memberships(rows: list[Row], nodes: Nodes, options: Options) -> Source:
    members: dict[Any, list[Any]] = {}
    for row in rows:
        if len(row) != 2 or row[0] is None or str(row[0]) in ("nan", "<NA>"):
            raise InputError(f"{row!r:.80} is not (set, item); give any weights as values=")
        members.setdefault(row[0], []).append(row[1])
    return _family(nodes, [tuple(items) for items in members.values()], list(members), options)


def _family(nodes: Nodes, sets: list[Row], names: list[Any], options: Options) -> Source:
    problem = options.get("problem", "edge-covers")
    items = [item for row in sets for item in row if isinstance(item, (str, Number))]
    negated = [item for item in items if _NEGATED.match(str(item))]
    if problem == "cut-sets" and 0 < len(negated) < len(items):
        raise InputError(
            f"{negated[0]!r} may be an event, or one that does not occur. Rename it, or number the"
            " events from 1 and give input_format='dnf'"
        )
    return Family(nodes, sets, names, problem in ("set-covers", "edge-covers"))


def _has_own_weights(options: Options) -> bool:
    return "weights" in options and "values" not in options


def _weight_field(options: Options) -> Any:
    """Returns the attribute or column of the edges' weights, or None if they have none."""
    return options.pop("weight_field", "weight") if _has_own_weights(options) else None


def _weight(edge: Row, attributes: Mapping[Any, object], field: object) -> object:
    if field not in attributes:
        raise InputError(f"the edge {edge!r} has no {field!r}; weight_field= names the attribute")
    return attributes[field]


def _listed(given: Any) -> list[Any]:
    # Iterating a mapping gives only its keys, and a sparse matrix gives matrices.
    if isinstance(given, Mapping) or hasattr(given, "nnz") or not isinstance(given, Iterable):
        raise InputError(
            "the source must be a path, pairs, sets, a NetworkX graph or a data frame,"
            f" not a {type(given).__name__}"
        )
    return list(given)


def _rows(given: Any) -> list[Row]:
    rows = _listed(given)
    for row in rows:
        if _is_graph(row):
            raise InputError("the source holds several graphs, not one; count_each takes several")
        if isinstance(row, (str, bytes, Mapping)) or not isinstance(row, Iterable):
            raise InputError(f"each edge or set must be a tuple or list of nodes, not {row!r:.80}")
    return [tuple(row) for row in rows]


def _of_networkx(graph: Any, nodes: Nodes, options: Options) -> Source:
    field = _weight_field(options)
    rows = list(graph.edges(data=True))
    weights = None if field is None else [_weight(row[:2], row[2], field) for row in rows]
    # Keys can be told only while the launcher numbers the edges as the graph does.
    repeats = options.get("repeats", "auto")
    keeps_all = repeats == "keep" or (repeats == "auto" and not graph.is_directed())
    has_keys = graph.is_multigraph() and keeps_all and options.get("loops") != "drop"
    keyed = list(graph.edges(keys=True)) if has_keys else None
    return Graph([*graph, *nodes], [row[:2] for row in rows], weights, graph.is_directed(), keyed)


def _of_frame(frame: Any, layout: str | None, nodes: Nodes, options: Options) -> Source:
    field = _weight_field(options)
    columns = _columns(frame)
    names = [name for name, _ in columns]
    usual = _usual_ends(names)
    ends = options.pop("columns", None) or usual or _only_two(frame, columns, field)
    if isinstance(ends, str) or len(ends) != 2:
        raise InputError(f"name the two columns of the ends, as columns=(a, b), from {names!r}")
    for name in ends if field is None else (*ends, field):
        if names.count(name) != 1:
            raise InputError(
                f"the frame needs just one column {name!r}, and has {names!r};"
                " columns= and weight_field= name others"
            )
    first, second = (columns[names.index(name)][1] for name in ends)
    weights = None if field is None else columns[names.index(field)][1]
    if layout == "memberships":
        return _of_memberships(list(zip(first, second, *filter(None, [weights]))), nodes, options)
    meet = not set(map(repr, first)).isdisjoint(map(repr, second))
    are_named_numbers = isinstance(ends[0], str) and all(map(_is_number, first))
    if layout is None and options.get("problem") in _OF_SETS and set(ends) != set(usual):
        if first and (not meet or (are_named_numbers and _stem(ends[0]) != _stem(ends[1]))):
            raise InputError(
                f"each row may be a set of two, or put its {ends[1]!r} into the set {ends[0]!r};"
                " say which with layout='edges' or layout='memberships'"
            )
    if meet and are_named_numbers and _are_two_kinds(*map(str, ends)):
        warnings.warn(
            f"{ends[0]!r} and {ends[1]!r} number different things, so a node is (column, number);"
            " call the columns source and target if equal numbers are one node",
            Note, stacklevel=_CALLER,
        )
        first, second = [(ends[0], x) for x in first], [(ends[1], x) for x in second]
    # As in Gephi's tables, a column may say that opposite rows are two edges.
    types = {str(x).lower() for name, cell in columns if str(name).lower() == "type" for x in cell}
    if "undirected" in types and len(types) > 1:
        raise InputError("only some rows are of the type undirected; save the frame as CSV")
    return Graph(nodes, list(zip(first, second)), weights, "undirected" not in types)


def _columns(frame: Any) -> list[tuple[Any, list[Any]]]:
    """Returns the levels of the index that are more than the rows' numbers, and the columns."""
    if not hasattr(frame, "iloc"):
        return [(name, cells(frame[name])) for name in frame.columns]
    levels = [frame.index.get_level_values(level) for level in range(frame.index.nlevels)]
    return [
        (level.name, list(level)) for level in levels
        if (level.name is not None or level.dtype.kind not in "iu") and level.name not in frame
    ] + [(name, cells(frame.iloc[:, place])) for place, name in enumerate(frame.columns)]


def _usual_ends(names: list[Any]) -> list[Any]:
    by_text = {str(name).lower(): name for name in names}
    for usual in _END_COLUMNS:
        if all(text in by_text for text in usual):
            return [by_text[text] for text in usual]
    return []


def _only_two(frame: Any, columns: list[tuple[Any, list[Any]]], field: object) -> list[Any]:
    """Returns the names of the only columns that can be the ends, or none if that is in doubt."""
    levels = len(columns) - len(frame.columns)
    own = [(name, set(map(repr, values))) for name, values in columns[levels:] if name != field]
    if len(own) != 2 or any(_MEASURE.fullmatch(str(name)) for name, _ in own):
        return []
    labels = own[0][1] | own[1][1]
    for name, values in columns[:levels]:
        # An index that is not an end names each row once, and has no label of the columns.
        index = set(map(repr, values))
        is_key = re.fullmatch(r"(?i)(.*[\W_])?(id|index)", str(name))
        is_apart = is_key or index.isdisjoint([*labels, *map(repr, frame.columns)])
        if len(index) < len(values) or not is_apart or own[0][1].isdisjoint(own[1][1]):
            return []
    return [name for name, _ in own]


def _stem(name: object) -> str:
    """Returns "node" for node1, node_b and from_node."""
    return re.sub(r"(?i)from|to|source|target|src|dst|\d+$|(\b|_)[a-z]$|_", "", str(name))


def _are_two_kinds(one: str, other: str) -> bool:
    orders = [(one, other), (other, one)]
    return any(_PEOPLE.fullmatch(first) and _WORKS.fullmatch(second) for first, second in orders)
