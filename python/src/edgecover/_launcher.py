"""Runs the command line as a child process."""

import json
import os
import re
import shutil
import subprocess
import tempfile
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from decimal import Decimal
from typing import IO, Any

from ._errors import Error, InputError, LimitError, Note
from ._request import Request

_REFUSED = 2
_LIMIT = 3
_PREFIX = re.compile(r"^(edgecover: )?(standard input: )?")
_JVM_LINE = re.compile(r"(NOTE: )?Picked up \w*JAVA\w*OPTIONS:")
# From a warning up to the user's line: _messages, run, the package's _ask, and its public function.
_CALLER = 5


def run(command: str, request: Request) -> list[dict[str, Any]]:
    """Returns the lines of the command's JSON, with every number that has a point as a Decimal."""
    # With files for the input and the output, only one pipe is left, so nothing can deadlock.
    with tempfile.TemporaryDirectory(prefix="edgecover-") as folder, \
            tempfile.TemporaryFile() as given, tempfile.TemporaryFile() as printed:
        arguments = request.write(given, folder)
        given.seek(0)
        with _child([command, "--format=json", *arguments], given, printed) as child:
            messages = _messages(child, request)
            status = child.wait()
        is_empty = printed.seek(0, os.SEEK_END) == 0
        if status != 0 and (status != _LIMIT or is_empty):
            kind = {_REFUSED: InputError, _LIMIT: LimitError}.get(status, Error)
            raise kind("\n".join(messages) or f"edgecover ended with status {status}")
        for message in messages:
            warnings.warn(message, Note, stacklevel=_CALLER - 1)
        printed.seek(0)
        return [json.loads(line, parse_float=Decimal) for line in printed]


def _messages(child: "subprocess.Popen[bytes]", request: Request) -> list[str]:
    """Passes notes on as they come, since one may forecast a long wait, and returns the rest."""
    # An error may quote a line of the file that says "note: " too.
    start_of_note = re.compile(rf"({re.escape(request.source.title())}(, graph \d+)?: )?note: ")
    others = []
    for line in child.stderr or ():
        message = _PREFIX.sub("", line.decode("utf-8", "replace").rstrip())
        if start := start_of_note.match(message):
            note = (start[1] or "") + message[start.end():]
            warnings.warn(request.reword(note), Note, stacklevel=_CALLER)
        elif not _JVM_LINE.match(message):
            others.append(request.reword(message))
    return others


@contextmanager
def _child(
    arguments: list[str], given: IO[bytes], printed: IO[bytes]
) -> Iterator["subprocess.Popen[bytes]"]:
    """Starts the launcher, and ends it whatever happens, a KeyboardInterrupt included."""
    name = os.environ.get("EDGECOVER") or "edgecover"
    launcher = shutil.which(os.path.expanduser(name))
    if launcher is None:
        raise Error(
            f"there is no program {name!r}: set EDGECOVER to edgecover's launcher, such as"
            " edgecover-0.1.0/bin/edgecover, or put its folder on PATH"
        )
    try:
        child = subprocess.Popen(
            [launcher, *arguments], stdin=given, stdout=printed, stderr=subprocess.PIPE
        )
    except OSError as failure:
        raise Error(f"{launcher} could not be started: {failure}") from failure
    with child:
        try:
            yield child
        finally:
            child.kill()
            child.wait()
