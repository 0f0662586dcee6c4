"""Fault trees, against closed forms."""

from decimal import Decimal
from fractions import Fraction
from math import expm1
from pathlib import Path

import pytest

import edgecover


@pytest.fixture
def gates(tmp_path: Path) -> Path:
    file = tmp_path / "gates.dft"
    file.write_text("toplevel fire; fire and spark fuel; fuel or leak spill; spark prob=0.1;")
    return file


def test_count_with_further_files(gates: Path) -> None:
    files = [gates.with_name("leak.dft"), gates.with_name("spill.dft")]
    files[0].write_text("leak prob=0.2;")
    files[1].write_text("spill lambda=0.01;")
    count = edgecover.count(gates, with_=files, top_event="fuel", mission_time=24)
    assert (count.problem, count.top_event, count.mission_time) == ("fault-tree", "fuel", 24)
    assert float(count.estimate) == pytest.approx(0.2 - 0.8 * expm1(-0.24), rel=1e-12)
    with pytest.raises(edgecover.InputError, match="'spill' is not defined"):
        edgecover.count(gates, with_=files[0])


def test_importance_and_marginals(gates: Path) -> None:
    events = gates.with_name("events.dft")
    events.write_text("leak prob=0.2; spill prob=0.5;")
    assert edgecover.count(gates, with_=events).count == Fraction(6, 100)
    spark, spill, _ = edgecover.importance(gates, with_=events)
    assert (spark.item, spark.estimate, spark.raw, spark.rrw) == ("spark", 1, 10, None)
    assert (spill.item, spill.birnbaum, spill.rrw) == ("spill", Decimal("0.08"), 3)
    [leak] = edgecover.marginals(gates, with_=events, item=["leak"])
    assert leak.lower < Fraction(1, 3) < leak.upper < leak.lower + Decimal("1e-9")
