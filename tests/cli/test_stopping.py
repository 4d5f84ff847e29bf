"""A command that is stopped, or loses a worker, says so and leaves nothing behind."""

import os
import signal
import subprocess
import sys
from contextlib import contextmanager, suppress
from pathlib import Path

import pytest

posix = pytest.mark.skipif(os.name != "posix", reason="needs signals and process groups")
MANY = "audit m.json n.json m.json --jobs 2 -o out"
STALLS = """
import os, tempfile, time
from checker.cli import output

def half(path, data):
    path.write_text("half")
    with tempfile.TemporaryDirectory():
        os.write(2, b"%10d" % os.getpid())
        time.sleep(600)

output._fill = half
"""
DIES = """
import os, tempfile
from checker.cli import output

def half(path, data, whole=output._fill):
    if path.name.startswith(".n."):
        path.write_text("half")
        tempfile.mkdtemp()
        os._exit(0)
    whole(path, data)

output._fill = half
"""


@contextmanager
def started(line, plugin):
    """The command in a process group of its own. Its workers share its standard error, so the end
    of that stream shows that none is left."""

    def as_in_a_terminal():
        for number in (signal.SIGINT, signal.SIGHUP):
            signal.signal(number, signal.SIG_DFL)

    Path("p.py").write_text(plugin)
    for folder in ("out", "scratch"):
        Path(folder).mkdir(exist_ok=True)
    with subprocess.Popen(
        [sys.executable, "-m", "checker", *line.split(), "--plugin", "p.py"],
        bufsize=0,
        stdout=subprocess.PIPE,
        stderr=subprocess.PIPE,
        env=os.environ | {"TMPDIR": str(Path("scratch").absolute())},
        start_new_session=True,
        preexec_fn=as_in_a_terminal if os.name == "posix" else None,
    ) as running:
        try:
            yield running
        except BaseException:
            with suppress(ProcessLookupError):
                os.killpg(running.pid, signal.SIGKILL) if os.name == "posix" else running.kill()
            raise


def stalled(running, count):
    """Waits until so many processes are halfway through a report, and gives their ids."""
    return [int(running.stderr.read(10)) for _ in range(count)]


def left():
    return sorted(file.name for folder in ("out", "scratch") for file in Path(folder).iterdir())


@posix
@pytest.mark.parametrize(
    ("line", "writers", "name", "send", "said"),
    [
        ("audit m.json -o out/m.txt", 1, "SIGTERM", "kill", "stopped by SIGTERM"),
        ("audit m.json n.json -o out", 1, "SIGHUP", "kill", "stopped by SIGHUP"),
        (MANY, 2, "SIGTERM", "kill", "stopped by SIGTERM"),
        (MANY, 2, "SIGTERM", "killpg", "stopped by SIGTERM"),
        (MANY, 2, "SIGINT", "kill", "interrupted"),
        (MANY, 2, "SIGINT", "killpg", "interrupted"),
    ],
)
def test_a_signal_stops_everything(run, line, writers, name, send, said):
    number = getattr(signal, name)
    with started(line, STALLS) as running:
        stalled(running, writers)
        assert len(left()) >= 2
        getattr(os, send)(running.pid, number)
        out, err = running.communicate(timeout=120)
    assert (running.returncode, out, left()) == (128 + number, b"", [])
    assert (err.decode().startswith(said), err.count(b"\n")) == (True, 1)


@posix
def test_workers_do_not_outlive_a_command_that_is_killed(run):
    with started(MANY, STALLS) as running:
        stalled(running, 2)
        running.kill()
        assert running.communicate(timeout=120) == (b"", b"")
    assert list(Path("out").iterdir()) == []


@posix
def test_a_signal_to_one_worker_fails_its_model(run):
    with started("audit m.json n.json --jobs 2 -o out", STALLS) as running:
        first, second = stalled(running, 2)
        os.kill(first, signal.SIGTERM)
        os.kill(second, signal.SIGKILL)
        out, err = running.communicate(timeout=120)
    assert (running.returncode, left()) == (2, [])
    assert out.count(b"ended early") == err.count(b"ended early") == err.count(b"\n") == 2


def test_a_dead_worker_costs_only_its_own_model(run):
    with started("audit n.json m.json m.json --jobs 2 -o out", DIES) as running:
        out, err = running.communicate(timeout=120)
    assert (running.returncode, left()) == (2, ["m-2.txt", "m-3.txt"])
    assert [line.split()[1] for line in out.splitlines()] == [b"ERROR:", b"PASS:", b"PASS:"]
    assert err.startswith(b"error: n.json: the process that audited it ended early")


@posix
@pytest.mark.parametrize("then", ["pass", "raise ImportError from None"])
def test_a_library_cannot_hide_the_request(run, then):
    plugin = "import signal\ntry:\n signal.raise_signal(15)\nexcept KeyboardInterrupt:\n " + then
    with started("audit m.json", plugin) as running:
        err = running.communicate(timeout=120)[1]
    assert (running.returncode, err) == (143, b"stopped by SIGTERM before the work was done\n")
