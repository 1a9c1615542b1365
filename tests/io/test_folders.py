"""Nothing is lost when a folder is written again, by two writers at once, or in part."""

import errno
import hashlib
import json
import os
import stat
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import click
import pytest

from typemaps import InputError, JobError, TypemapsWarning
from typemaps._apps.cli import cli
from typemaps._apps.cli.job_folders import job_folder
from typemaps._io import folders as moving
from typemaps._io.folders import staging

NAMES = ("bom.csv", "model.py", "parts/input.stl")


def save(folder, text, names=NAMES):
    with staging(folder, "job.json") as stage:
        for name in names:
            stage.path(name).write_text(text)
        return stage.finish({"format": 1, "family": text})


def contents(folder):
    return {path.relative_to(folder).as_posix(): path.is_file() and path.read_text() for path in folder.rglob("*")}


@pytest.mark.parametrize("name", [*NAMES, "job.json"])
def test_a_changed_file_is_not_overwritten(tmp_path, name):
    document = save(tmp_path, "old")
    assert document["checksums"]["bom.csv"] == hashlib.sha256(b"old").hexdigest()
    (tmp_path / name).write_text(json.dumps(document | {"note": "mine"}))
    before = contents(tmp_path)
    with pytest.raises(InputError, match=f"your changes.*{Path(name).name}"):
        save(tmp_path, "new")
    assert contents(tmp_path) == before
    (tmp_path / name).unlink()
    if name != "job.json":
        save(tmp_path, "new")
        assert contents(tmp_path)[name] == "new"


def test_a_changed_file_outlasts_narrower_jobs(tmp_path):
    save(tmp_path, "old")
    (tmp_path / "model.py").write_text("mine")
    with pytest.warns(TypemapsWarning, match="model.py"):
        save(tmp_path, "new", ["bom.csv"])
    save(tmp_path, "newer", ["bom.csv"])
    assert contents(tmp_path).keys() == {"bom.csv", "model.py", "job.json"}
    assert contents(tmp_path)["model.py"] == "mine"


@pytest.mark.parametrize(
    "text", ['{"format": "A4"}', '{"format": 1}', '{"format": 1, "family": "x"}', '["format"]', '"format"', "", "{"]
)
def test_a_users_json_is_no_record(tmp_path, text):
    (tmp_path / "job.json").write_text(text)
    with pytest.raises(InputError, match="in the way"):
        save(tmp_path, "new")
    assert contents(tmp_path) == {"job.json": text}


@pytest.mark.parametrize("failure", [PermissionError(errno.EACCES, "In use"), KeyboardInterrupt()], ids=repr)
@pytest.mark.parametrize("step", range(8))
def test_any_failed_rename_is_rolled_back(tmp_path, monkeypatch, step, failure):
    save(tmp_path, "old")
    before, replace, moved = contents(tmp_path), os.replace, []

    def flaky(source, target):
        moved.append(source.name)
        if len(moved) == step + 1:
            raise failure
        replace(source, target)

    monkeypatch.setattr(os, "replace", flaky)
    with pytest.raises((JobError, KeyboardInterrupt)) as caught:
        save(tmp_path, "new", ["bom.csv", "other/a.stl", "parts/b.stl"])
    assert contents(tmp_path) == before
    assert caught.type is KeyboardInterrupt or moved[step] in str(caught.value)


@pytest.mark.parametrize("by_file", [False, True])
def test_writers_take_turns(tmp_path, monkeypatch, by_file):
    if by_file:
        monkeypatch.setattr(moving, "_lock_itself", lambda *_: False)
    with ThreadPoolExecutor(3) as pool:
        for trial in range(15):
            folder = tmp_path / str(trial)
            list(pool.map(lambda text, folder=folder: save(folder, text, ["shared", text]), "abc"))
            found = contents(folder)
            last = json.loads(found.pop("job.json"))["family"]
            assert found == {"shared": last, last: last}


def test_files_are_staged_with_ordinary_permissions(tmp_path):
    (tmp_path / "plain").mkdir()
    with staging(tmp_path, "job.json") as stage:
        modes = {stat.S_IMODE(path.stat().st_mode) for path in (stage.path("job.json").parent, tmp_path / "plain")}
        stage.finish({"format": 1, "family": "x"})
    assert len(modes) == 1


def folder_of(job, *words):
    with cli.get_command(None, job).make_context(job, ["planar-4r", *words]):
        return job_folder("job").name


@pytest.mark.parametrize("job", ["build", "chart", "classify", "synth", "cad"])
def test_every_option_tells_folders_apart(job, tmp_path):
    lines = [[], ["input=1,3"], ["input_pivot=0,0"]]
    for option in cli.get_command(None, job).params:
        if not isinstance(option, click.Option) or option.name in (
            "out",
            "as_json",
            "formats",
            "plot",
            "animate",
            "explain",
        ):
            continue
        if option.is_flag:
            lines += [[flag] for flag in option.opts + option.secondary_opts]
        else:
            values = getattr(option.type, "choices", ["7", "8"])
            lines += [[option.opts[0], value] for value in values if value != option.default]
    assert len({folder_of(job, *line) for line in lines}) == len(lines)
    assert folder_of(job, "input=-1:3", "--format", "png", "--json") == "job"


def test_a_table_counts_by_its_contents(tmp_path):
    names = []
    for text in "aab":
        (tmp_path / "points.csv").write_text(text)
        names.append(folder_of("synth", "--table", str(tmp_path / "points.csv")))
    assert names[0] == names[1] != names[2]


def test_planes_that_differ_in_a_sign_have_their_own_folders(run, tmp_path):
    for plane in ("-input+output=0.75", "input+output=0.75", "input+output=0.75"):
        run("chart", "planar-4r", f"--plane={plane}", "--format", "json")
    assert len(list((tmp_path / "outputs").iterdir())) == 2
