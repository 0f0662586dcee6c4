"""Turns a call's keywords into the command line's options."""

import csv
import os
import re
from collections.abc import Mapping
from datetime import timedelta
from typing import IO, Any

from ._errors import InputError
from ._shapes import source_of

_NOT_OPTIONS = ("format", "help", "version")


class Request:
    """A source, and the options that remain once it has taken its own."""

    def __init__(self, source: object, options: Mapping[str, Any]) -> None:
        self._options = {name: value for name, value in options.items() if value is not None}
        for name in _NOT_OPTIONS:
            if name in self._options:
                raise InputError(f"{name}= is for the command line only")
        self.source = source_of(source, self._options)
        self._values_path = ""
        self._value_keys: list[Any] = []

    def write(self, standard_input: IO[bytes], folder: str) -> list[str]:
        """Writes what the launcher will read, and returns its arguments."""
        arguments = []
        for name, value in self._options.items():
            flag = "--" + name.rstrip("_").replace("_", "-")
            if name == "edge":
                arguments += [f"--edge={self._edge(ends)}" for ends in _listed(name, value)]
            elif name == "item":
                for item in _listed(name, value):
                    arguments += [f"--item={label}" for label in self.source.chosen(item)]
            elif flag == "--with":
                files = value if isinstance(value, (list, tuple)) else [value]
                arguments += [f"--with={_text(file)}" for file in files]
            elif name == "values":
                arguments.append(f"--weights-file={self._write_values(value, folder)}")
            elif value is True:
                arguments.append(flag)
            elif value is not False:
                arguments.append(f"{flag}={_text(value)}")
        return arguments + self.source.write(standard_input)

    def reword(self, message: str) -> str:
        """Returns a message in the caller's terms."""
        if self._values_path:
            message = re.sub(re.escape(self._values_path) + r"(?::(\d+))?", self._value_at, message)
        return self.source.reword(message)

    def _value_at(self, place: re.Match[str]) -> str:
        # The first line is the header.
        row = int(place[1] or 0) - 2
        return f"values[{self._value_keys[row]!r}]" if row >= 0 else "values"

    def _edge(self, ends: object) -> str:
        if not isinstance(ends, (tuple, list)) or len(ends) != 2:
            raise InputError(f"edge= takes a list of pairs, such as [(u, v)]; {ends!r} is no pair")
        return ",".join(self.source.label(end) for end in ends)

    def _write_values(self, values: object, folder: str) -> str:
        rows = self.source.values(values)
        self._value_keys = [key for key, _, _ in rows]
        path = self._values_path = os.path.join(folder, "values.csv")
        with open(path, "w", encoding="utf-8", newline="") as file:
            table = csv.writer(file, quoting=csv.QUOTE_ALL)
            table.writerow(["label", "value"])
            table.writerows((label, str(value)) for _, label, value in rows)
        return path


def _listed(name: str, value: object) -> list[Any]:
    """Refuses a tuple or a string too, since either could be one node."""
    if not isinstance(value, list) or not value:
        raise InputError(f"{name}= takes a list that is not empty, not {value!r:.80}")
    return value


def _text(value: object) -> str:
    if isinstance(value, timedelta):
        return f"{value.total_seconds()}s"
    if isinstance(value, (tuple, list)):
        return ",".join(map(str, value))
    return os.fsdecode(value) if isinstance(value, os.PathLike) else str(value)
