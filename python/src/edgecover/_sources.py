"""What is counted: a file, or Python objects that are written out for the launcher.

The launcher never sees a node's own text. Each node goes by a stand-in such as ``node_7``, so any
hashable value will do, and 1 stays apart from "1".
"""

import json
import os
import re
from collections.abc import Hashable, Iterable
from functools import cached_property
from numbers import Integral
from typing import IO, Any

from ._errors import InputError

_STAND_IN = re.compile(r"'node_(\d+)'|\bnode_(\d+)")
_LINE = re.compile(r"^standard input:(\d+)(:\d+)?")
_SET = re.compile(r"'set_(\d+)'")

Row = tuple[Any, ...]


def cells(column: Any) -> list[Any]:
    """Returns a column's values. Iterating it would turn a float32's 0.1 into 0.10000000149."""
    if str(column.dtype).lower() != "float32":
        return list(column)
    return list(column.array if hasattr(column, "array") else column.to_numpy())


class Source:
    """Translates between the caller's nodes and the launcher's labels. In a file they are one."""

    def __init__(self, path: str) -> None:
        self._path = path

    def title(self) -> str:
        """Returns what the launcher's messages call it."""
        return os.path.join(".", "-") if self._path == "-" else self._path

    def write(self, standard_input: IO[bytes]) -> list[str]:
        """Writes what the launcher will read, and returns the arguments that name it."""
        return ["--", self.title()]

    def label(self, node: Hashable) -> str:
        """Returns what the launcher calls a node."""
        return str(node)

    def chosen(self, item: Any) -> list[str]:
        """Returns the labels of a node or set that may be chosen. Equal sets have several."""
        return [self.label(item)]

    def values(self, given: Any) -> list[tuple[Any, str, object]]:
        """Returns the caller's key, the launcher's label and the value, for each value."""
        if not hasattr(given, "items"):
            raise InputError(f"values= takes a mapping such as {{node: value}}, not {given!r:.80}")
        pairs = zip(given.index, cells(given)) if hasattr(given, "dtype") else given.items()
        return [
            (key, label, value)
            for key, value in pairs if self.needs_value(key) for label in self.chosen(key)
        ]

    def needs_value(self, key: Any) -> bool:
        """Returns false for a key that the values may have, though it plays no part."""
        return True

    def node(self, label: str) -> Any:
        """Returns the node that the launcher calls so."""
        return label

    def item(self, label: str, number: int, ends: Row) -> Any:
        """Returns a chosen node, edge or set, given its label, its number and an edge's ends."""
        return label

    def reword(self, message: str) -> str:
        """Returns a message in the caller's terms."""
        return message


class _Piped(Source):
    """Something in memory, which the launcher reads from its standard input."""

    def __init__(self) -> None:
        super().__init__("")

    def title(self) -> str:
        return "standard input"


class Formula(_Piped):
    """Clauses or terms of signed variables from 1, written in DIMACS."""

    def __init__(self, kind: str, rows: list[Row], variables: int) -> None:
        super().__init__()
        for row in rows:
            if not all(isinstance(x, Integral) and not isinstance(x, bool) and x for x in row):
                raise InputError(f"{row!r:.80} is not a list of literals, such as [1, -2]")
        self._kind = kind
        self._rows = rows
        self._variables = max([variables, *(abs(literal) for row in rows for literal in row)])

    def write(self, standard_input: IO[bytes]) -> list[str]:
        standard_input.write(f"p {self._kind} {self._variables} {len(self._rows)}\n".encode())
        for row in self._rows:
            standard_input.write((" ".join(map(str, (*row, 0))) + "\n").encode())
        return [f"--input-format={self._kind}", "-"]


class _Objects(_Piped):
    """Rows of nodes."""

    def __init__(self, nodes: Iterable[Hashable], rows: list[Row]) -> None:
        super().__init__()
        self._rows = rows
        self._numbers: dict[Hashable, int] = {}
        for group in (nodes, *rows):
            for node in group:
                self._add(node, group)
        self._nodes = list(self._numbers)

    def _add(self, node: Hashable, group: object) -> None:
        try:
            if node in self._numbers:
                return
            # NaN differs from itself, and pandas.NA refuses to say.
            if node is not None and node == node:
                self._numbers[node] = len(self._numbers)
                return
        except TypeError:
            pass
        raise InputError(f"{node!r} cannot be a node: missing or unhashable, in {group!r:.80}")

    def label(self, node: Hashable) -> str:
        if node not in self._numbers:
            raise InputError(f"{node!r} is not a node of the input")
        return f"node_{self._numbers[node]}"

    def node(self, label: str) -> Any:
        # A weak set goes by its members' labels, with spaces between them.
        nodes = tuple(self._nodes[int(word.removeprefix("node_"))] for word in label.split())
        return nodes[0] if len(nodes) == 1 else nodes

    def reword(self, message: str) -> str:
        return _STAND_IN.sub(lambda found: repr(self._nodes[int(found[1] or found[2])]), message)


class Graph(_Objects):
    """Edges, written as node-link JSON with one on each line from the second on."""

    def __init__(
        self,
        nodes: Iterable[Hashable],
        edges: list[Row],
        weights: list[object] | None,
        directed: bool = True,
        keyed: list[Row] | None = None,
    ) -> None:
        super().__init__(nodes, edges)
        self._weights = weights
        self._directed = directed
        self._keyed = keyed

    def write(self, standard_input: IO[bytes]) -> list[str]:
        nodes = ",".join(f'{{"id":"node_{number}"}}' for number in range(len(self._nodes)))
        start = f'{{"directed":{json.dumps(self._directed)},"nodes":[{nodes}],"links":['
        standard_input.write(start.encode())
        for place, (source, target) in enumerate(self._rows):
            link = f'"source":"{self.label(source)}","target":"{self.label(target)}"'
            if self._weights is not None:
                link += ',"weight":' + json.dumps(str(self._weights[place]))
            standard_input.write(f'{"," if place else ""}\n{{{link}}}'.encode())
        standard_input.write(b"]}\n")
        return ["--input-format=json", "-"]

    def item(self, label: str, number: int, ends: Row) -> Any:
        if _STAND_IN.fullmatch(label):
            return self.node(label)
        return ends if self._keyed is None else self._keyed[number]

    def reword(self, message: str) -> str:
        line = _LINE.match(message)
        message = super().reword(message)
        if line and 0 <= int(line[1]) - 2 < len(self._rows):
            return f"the edge {self._rows[int(line[1]) - 2]!r}{message[line.end():]}"
        return message


class Family(_Objects):
    """Sets, written in the Hypergraph Interchange Format, which keeps empty sets and lone items."""

    def __init__(
        self, nodes: Iterable[Hashable], rows: list[Row], names: list[Any], chooses_sets: bool
    ) -> None:
        """A set that has no name goes by the caller's object for it."""
        super().__init__(nodes, rows)
        self._names = names
        self._chooses_sets = chooses_sets

    @cached_property
    def _places(self) -> dict[Hashable, list[int]]:
        places: dict[Hashable, list[int]] = {}
        for place, name in enumerate(self._names):
            places.setdefault(_key(name), []).append(place)
        return places

    def chosen(self, item: Any) -> list[str]:
        if not self._chooses_sets:
            return [self.label(item)]
        places = self._places.get(_key(item))
        if places is None and isinstance(item, tuple):
            places = self._places.get(frozenset(item))
        if places is None:
            raise InputError(f"{item!r:.80} is not a set of the input")
        return [f"set_{place}" for place in places]

    def values(self, given: Any) -> list[tuple[Any, str, object]]:
        if self._chooses_sets and not hasattr(given, "items") and isinstance(given, Iterable):
            listed = list(given)
            if len(listed) != len(self._rows):
                raise InputError(f"values= has {len(listed)} values for {len(self._rows)} sets")
            return [(place, f"set_{place}", value) for place, value in enumerate(listed)]
        return super().values(given)

    def needs_value(self, key: Any) -> bool:
        return self._chooses_sets or key in self._numbers

    def write(self, standard_input: IO[bytes]) -> list[str]:
        family = {
            "nodes": [{"node": self.label(node)} for node in self._nodes],
            "edges": [{"edge": f"set_{number}"} for number in range(len(self._rows))],
            "incidences": [
                {"edge": f"set_{number}", "node": self.label(node)}
                for number, members in enumerate(self._rows)
                for node in dict.fromkeys(members)
            ],
        }
        standard_input.write(json.dumps(family).encode())
        return ["--input-format=hif", "-"]

    def item(self, label: str, number: int, ends: Row) -> Any:
        return self.node(label) if _STAND_IN.fullmatch(label) else self._names[int(label[4:])]

    def reword(self, message: str) -> str:
        message = _SET.sub(lambda found: f"{self._names[int(found[1])]!r:.80}", message)
        return super().reword(_LINE.sub("the sets", message))


def _key(name: Any) -> Any:
    """Returns a hashable key for a set or its name, whatever the order of its items."""
    is_set = isinstance(name, Iterable) and not isinstance(name, (str, bytes, tuple))
    return frozenset(name) if is_set else name
