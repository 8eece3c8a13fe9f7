"""Each mistake gives one message that names its cause, no traceback, and leaves earlier results whole."""

import contextlib
import os
import sys

import psutil
import pytest

import conduit_hydro as ch
from conduit_hydro.base import progress
from conduit_hydro.compilers import builder
from support.command import Ran, command, contents, has_ended, refused, started, succeeded, wait_until


@pytest.mark.parametrize(
    ("arguments", "said"),
    [
        (["--set", "t_brust=3"], ['Did you mean "t_burst"']),
        (["--set", "k=101"], ["k", "100"]),
        (["--set", "T=0"], ["T", "0.001"]),
        (["--set", "p0=3 kW"], ["p0", "kW", "bar"]),
        (["--set", "p0=3 barr"], ["p0", "barr"]),
        (["--set", "k=nan"], ["k", "nan"]),
        (["--set", "rate=3"], ["rate cannot be set", "calculates"]),
        (["--set", "p=3"], ["p cannot be set", "output"]),
        (["--set", "mode=Double"], ['Did you mean "Doubled"', "Plain"]),
        (["--set", "count=1.5"], ["count", "whole number"]),
        (["--set", "inverted=perhaps"], ["true or false"]),
        (["--set", "k"], ["NAME=VALUE"]),
        (["--set", "k=1", "--set", "k=2"], ["k twice"]),
        (["--set", "p0=3", "bar"], ["quotes"]),
        (["--intervall", "1"], ['Did you mean "--interval"']),
        (["--stop", "0"], ["--stop", "above zero"]),
        (["--stop", "3 bar"], ["--stop", "bar"]),
        (["--stop", "1 year", "--interval", "1 ms"], ["rows", "--interval"]),
        (["--tolerance", "5"], ["--tolerance"]),
        (["--output", "targit"], ['Did you mean "target"']),
        (["--profile", "nowhere.csv"], ["nowhere.csv"]),
        (["--parameters", "nowhere.toml"], ["nowhere.toml"]),
        (["--map", "p_in=Druck"], ["--profile"]),
        (["--split"], ["split"]),
    ],
)
def test_bad_options(lag, tmp_path, arguments, said):
    message = refused("simulate", *lag, *arguments)
    assert all(words in message for words in said), message
    assert message.count("\n") == 1 and not (tmp_path / "out").exists()


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("time [s],speed [rpm]\n0,1\n1,2\n", ["no column", "p_in", "--map"]),
        ("p_in [bar]\n1\n2\n", ["no column for the time"]),
        ("time [s],p_in\n0,1\n1,2\n", ["no unit", "--map"]),
        ("time [s],p_in [L/s]\n0,1\n1,2\n", ["L/s"]),
        ("time [s],p_in [bar]\n0,1\n1,\n2,3\n", ["line 3", "blank"]),
        ("time [s],p_in [bar]\n0,1\n2,1\n1,3\n", ["line 4", "backwards"]),
        ("", []),
    ],
)
def test_bad_profiles(lag, tmp_path, text, said):
    (tmp_path / "profile.csv").write_text(text)
    message = refused("simulate", *lag, "--profile", tmp_path / "profile.csv")
    assert all(words in message for words in ["profile.csv", *said]), message


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("format_version = 2\n[other]\n", "version 2"),
        ("[parameters]\nk = 1\n", "format_version = 1"),
        ("format_version = 1\nk = 1\n", "under [parameters]"),
        ('format_version = 1\nmodel = "LabRig"\n[parameters]\n', "of LabRig"),
        ("format_version = 1\n[parameters]\np0 = 3 bar\n", "line 3"),
        ("format_version = 1\n[parameters]\nkk = 3\n", 'Did you mean "k"'),
        ("format_version = 1\n[parameters]\nk = nan\n", "finite"),
        ("format_version = 1\n[parameters]\nk = [1, 2]\n", "takes a number"),
    ],
)
def test_bad_parameter_files(lag, tmp_path, text, said):
    (tmp_path / "p.toml").write_text(text)
    message = refused("simulate", *lag, "--parameters", tmp_path / "p.toml")
    assert "p.toml" in message and said in message


@pytest.mark.parametrize("line", [["simulate"], ["models"], ["build"], ["sweep", "--vary", "x=1"]])
def test_an_unknown_model_gets_the_nearest_name(line, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    assert 'Did you mean "ReferencePlant"' in refused(*line, "RefrencePlant")
    assert not list(tmp_path.iterdir())


def test_an_unknown_command_gets_the_nearest_name():
    assert 'Did you mean "simulate"' in refused("simulat")


def test_python_callers_get_the_same_errors():
    with pytest.raises(ch.InputError, match='Did you mean "LabRig"'):
        ch.simulate("labrigg")
    with pytest.raises(TypeError, match="intervall"):
        ch.simulate("LabRig", intervall=1)


def test_a_modelica_error_gives_file_and_line(tmp_path):
    (tmp_path / "Broken.mo").write_text("model Broken\n  Real x;\nequation\n  der(x) = -y;\nend Broken;\n")
    message = refused(
        "build", "Broken", "--library", tmp_path / "Broken.mo", "--out", tmp_path / "out", status=1
    )
    assert "Broken.mo:4" in message or "Broken.mo, line 4" in message


@pytest.mark.parametrize(("compiler", "said"), [("openmodelica", "omc"), ("embedded", "C compiler")])
def test_a_missing_compiler_is_named(lag, tmp_path, monkeypatch, compiler, said):
    monkeypatch.setenv("PATH", str(tmp_path))
    monkeypatch.setenv("CONDUIT_HYDRO_CACHE", str(tmp_path / "cache"))
    monkeypatch.delenv("OPENMODELICAHOME", raising=False)
    monkeypatch.delenv("CC", raising=False)
    monkeypatch.setitem(sys.modules, "ziglang", None)
    assert said in refused("build", *lag, "--compiler", compiler, status=1)


@pytest.mark.parametrize(
    ("line", "name"),
    [
        (["assess"], "junk.csv"),
        (["assess"], "junk.inp"),
        (["assess", "--example", "--catalogue"], "junk.csv"),
        (["screen"], "junk.csv"),
        (["screen"], "junk.inp"),
        (["screen"], "junk.toml"),
        (["simulate", "PrvStation", "--profile"], "junk.csv"),
        (["simulate", "PrvStation", "--parameters"], "junk.toml"),
        (["sweep", "PrvStation", "--vary", "p_set=2e5,3e5", "--profile"], "junk.csv"),
        (["calibrate", "--fit", "k", "LabRig"], "junk.csv"),
        (["build", "PrvStation", "--parameters"], "junk.toml"),
    ],
)
def test_a_file_that_cannot_be_read_is_reported_before_anything_is_built(tmp_path, monkeypatch, line, name):
    monkeypatch.setattr(builder, "prepare", lambda targets, _: targets and pytest.fail("a build began"))
    (tmp_path / name).write_bytes(b"\0\1 junk")
    assert name in refused(*line, tmp_path / name, "--out", tmp_path / "out")


def test_a_failed_run_names_time_and_cause_and_keeps_earlier_results(lag, library, tmp_path):
    succeeded("simulate", *lag)
    earlier = contents(tmp_path / "out")
    message = refused("simulate", *lag, "--set", "t_burst=3.95", status=1)
    assert "The pipe has burst" in message and ("3.9" in message or " 4 s" in message)
    message = refused("simulate", "Benches.Runaway", *lag[1:], status=1)
    assert "0.99" in message or " 1 s" in message or "1.00" in message
    assert "would be replaced" in refused("simulate", *lag, "--profile", tmp_path / "out" / "results.csv")
    assert contents(tmp_path / "out") == earlier


def test_ctrl_c_in_a_run_keeps_earlier_results(lag, tmp_path, monkeypatch):
    def interrupt(time):
        raise KeyboardInterrupt

    succeeded("simulate", *lag)
    earlier = contents(tmp_path / "out")
    monkeypatch.setattr(progress, "clock", lambda *_: contextlib.nullcontext(interrupt))
    assert command("simulate", *lag, "--set", "k=2") == Ran(130, "", "Interrupted.\n")
    assert contents(tmp_path / "out") == earlier


@pytest.mark.skipif(os.name == "nt", reason="sends a POSIX signal")
def test_sigterm_ends_the_command_and_its_workers(lag, tmp_path):
    with started("sweep", *lag, "--vary", "k=1:2:2000", "--interval", "1 ms", "--workers", 2) as process:
        try:
            wait_until((tmp_path / "out" / ".unfinished.jsonl").exists)
            children = psutil.Process(process.pid).children(recursive=True)
        finally:
            process.terminate()
        _, err = process.communicate(timeout=120)
    assert process.returncode == 143
    assert err.startswith("Interrupted.") and err.count("\n") == 1
    wait_until(lambda: all(map(has_ended, children)))
    assert contents(tmp_path / "out").keys() == {".unfinished.jsonl"}
