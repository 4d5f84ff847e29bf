"""Rewrites the key reference that ends docs/reference/model.md: `python tools/key_reference.py`."""

from collections.abc import Iterator
from pathlib import Path

from checker.engine.declarations.inputs import Input
from checker.engine.rulebook.registry import load_registry
from checker.model.keys import Key, key_tree
from checker.model.starter import takes

PAGE = Path(__file__).parents[1] / "docs" / "reference" / "model.md"
MARK = "<!-- What follows is written by tools/key_reference.py. -->\n"
MOST_CHOICES = 12


def accepted(declared: Input) -> str:
    bounds = (
        ("≥", declared.minimum),
        (">", declared.above),
        ("≤", declared.maximum),
        ("<", declared.below),
    )
    long = len(declared.choices) > MOST_CHOICES
    parts = [
        "required" if declared.required else "",
        "listed below" if long else takes(declared, MOST_CHOICES).removeprefix("unit: "),
        f"names a {declared.refers.replace('_', ' ')}" if declared.refers else "",
        ", ".join(f"{sign} {bound}" for sign, bound in bounds if bound is not None),
        f"by {declared.per}" if declared.per else "",
        "by edition" if declared.mapped else "",
    ]
    return "; ".join(filter(None, parts)) or declared.kind.name


def table(keys: list[Key], start: int) -> Iterator[str]:
    inputs = [key.input for key in keys if key.input]
    yield "| key | meaning | takes | default |\n|---|---|---|---|"
    for declared in inputs:
        default = declared.default
        shown = str(default).lower() if isinstance(default, bool) else default
        headed = f". Also headed {', '.join(declared.aliases)}" if declared.aliases else ""
        cells = (declared.doc + headed, accepted(declared), "" if shown is None else str(shown))
        escaped = (cell.replace("|", "\\|").replace("*", "\\*") for cell in cells)
        yield f"| `{declared.name[start:]}` | {' | '.join(escaped)} |"
    for declared in inputs:
        if len(declared.choices) > MOST_CHOICES:
            yield f"\n`{declared.name}`: {', '.join(f'`{x}`' for x in declared.choices)}."


def reference() -> Iterator[str]:
    top = key_tree(load_registry()).children.values()
    yield "\n### At the top\n"
    yield from table([key for key in top if key.input], 0)
    for key in top:
        if not key.input:
            yield f"\n### `{key.name}`\n"
            if key.table:
                yield f"A table. {key.table.doc}. {key.table.limits_text}.\n"
            keys = key.children.values() if key.table else key.walk()
            yield from table(list(keys), len(key.name) + 1)


def page() -> str:
    return PAGE.read_text("utf-8").partition(MARK)[0] + MARK + "\n".join(reference()) + "\n"


if __name__ == "__main__":
    PAGE.write_text(page(), "utf-8")
