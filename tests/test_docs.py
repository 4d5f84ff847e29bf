"""Runs the manual's examples.

A block that follows "as `NAME`:" is saved under that name, and one that follows "end of `NAME`:" is
added to that file. A diff that follows "this change in `NAME`:" is made there. Each `$` line of a
console block is run, and must print the lines under it, where `...` stands for any lines. A line
`(exit status N)` may end them. Python blocks are run.
"""

import re
import shlex
import shutil
from pathlib import Path

import pytest
import yaml

import checker

ROOT = Path(__file__).parents[1]
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]
FILE = r"(as|end\sof|this\schange\sin)\s`(\S+)`[.:][^\n]*\n\n"
BLOCK = re.compile(rf"(?:{FILE})?^```(\w*)\n(.*?)^```", re.M | re.S)
LINK = re.compile(r"\]\((?!https?:)([^)#\s]*)#?([^)\s]*)")


def commands(console):
    for part in re.split(r"^\$ ", console, flags=re.M)[1:]:
        command, _, printed = part.partition("\n")
        printed, _, status = printed.partition("(exit status ")
        chunks = (re.escape(chunk) for chunk in re.split(r"^\.\.\.\n", printed, flags=re.M))
        expected = "(?:.*\n)*?".join(chunks) if printed else "(?s:.*)"
        yield shlex.split(command), expected, [int(status.rstrip(")\n"))] if status else [0, 1, 3]


def edit(path, how, text):
    if how == "as":
        path.write_text(text, "utf-8")
        return
    before = path.read_text("utf-8")
    if how.startswith("end"):
        path.write_text(before + text, "utf-8")
        return
    old, new = ("".join(re.findall(rf"^[{sign} ](.*\n)", text, re.M)) for sign in "-+")
    assert before.count(old) == 1
    path.write_text(before.replace(old, new), "utf-8")


@pytest.mark.parametrize(
    "page", [p for p in PAGES if "```console" in p.read_text("utf-8")], ids=lambda p: p.name
)
def test_the_examples_run_as_printed(page, cli, capsys, tmp_path, monkeypatch):
    for folder in ("fixtures", "examples"):
        shutil.copytree(ROOT / folder, tmp_path / folder)
    monkeypatch.chdir(tmp_path)
    for how, name, language, text in BLOCK.findall(page.read_text("utf-8")):
        if name:
            edit(Path(name), how, text)
        if language == "python":
            exec(compile(text, page.name, "exec"), {})
            capsys.readouterr()
        for (program, *args), expected, statuses in commands(text) if language == "console" else ():
            status, out, err = cli(*args)
            assert program == "checker"
            assert status in statuses or (status == 2 and "error" in expected), err
            assert re.fullmatch(expected, out or err), out


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    for name, anchor in LINK.findall(page.read_text("utf-8")):
        target = page.parent / (name or page.name)
        assert target.exists()
        if anchor:
            titles = re.findall(r"^#+ (.*)", target.read_text("utf-8").lower(), re.M)
            assert anchor in [re.sub(r"[^\w -]", "", title).replace(" ", "-") for title in titles]


@pytest.mark.parametrize(
    "page", [p for p in PAGES if p.parent.name == "provisions"], ids=lambda page: page.name
)
def test_each_topics_model_audits(page):
    blocks = BLOCK.findall(page.read_text("utf-8"))
    models = [yaml.safe_load(text) for *_, language, text in blocks if language == "yaml"]
    assert models
    for ledger in map(checker.audit, models):
        assert [row for row in ledger.results if row.status == "error"] == []
        assert ledger.warnings == []
