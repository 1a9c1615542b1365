"""A slow build shows a bar on a terminal, and a quick one nothing."""

import io
import queue
import sys
import threading

import pytest

import typemaps
from typemaps._apps.cli import process as progress_bar


class Terminal(io.StringIO):
    def isatty(self):
        return True


@pytest.mark.parametrize("slow", [True, False])
def test_the_bar_waits_until_a_build_is_slow(monkeypatch, slow):
    monkeypatch.setattr(sys, "stderr", Terminal())
    monkeypatch.setattr(progress_bar, "PATIENCE", 0 if slow else 1000)
    with progress_bar.progress_bar() as progress:
        for timer in (each for each in threading.enumerate() if slow and isinstance(each, threading.Timer)):
            timer.join()
        typemaps.build("planar-4r", progress=progress)
    shown = sys.stderr.getvalue()
    assert ("35%  Cutting the solids" in shown and "100%" in shown) if slow else shown == ""


def test_a_pipe_hears_nothing_of_quick_work(run, monkeypatch):
    monkeypatch.setattr(progress_bar, "PULSE", 1000)
    assert run("build", "planar-4r", "--format", "stl").stderr == ""


def test_a_pipe_hears_steadily_of_one_long_step(monkeypatch):
    lines = queue.Queue()
    monkeypatch.setattr(sys, "stderr", io.StringIO())
    monkeypatch.setattr(progress_bar, "PULSE", 0.01)
    monkeypatch.setattr(progress_bar, "progress", lines.put)
    with progress_bar.progress_bar() as progress:
        progress("Meshing")
        heard = (line for line in iter(lambda: lines.get(timeout=60), None) if "Working" not in line)
        assert [next(heard).partition(" s: ")[2] for _ in range(3)] == ["Meshing"] * 3
