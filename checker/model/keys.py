"""The tree of keys that the plugins declare."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from functools import lru_cache

from checker.engine.declarations.inputs import Input, InputTable
from checker.engine.rulebook.registry import Registry

OWN_KEYS = {
    "format": "The version of the model format.",
    "name": "The building's name.",
    "codes": "Code editions: ids, or paths of edition files. A later entry overrides.",
    "bases": "Named overrides: keys merge, tables replace, and codes are added.",
    "reported": "Numbers that somebody's calculation states.",
    "dispositions": "What the engineer has decided about rows of the ledger.",
    "ignore_cases": "Load cases in the results that are left out on purpose.",
}
TOP_ONLY = ("format", "name", "bases")


@dataclass
class Key:
    """A section, a table or a value. A value may also have keys under it, as a system has R."""

    name: str = ""
    input: Input | None = None
    table: InputTable | None = None
    children: dict[str, "Key"] = field(default_factory=dict)
    labels: Sequence[str] = ()
    """The elements of an axis, such as x and y, that may key it."""
    later: bool = False
    """It is a built-in table or column that release 1 did not have."""

    def walk(self) -> Iterator["Key"]:
        """This key and all under it, but for the columns of tables."""
        yield self
        if not self.table:
            for child in self.children.values():
                yield from child.walk()

    @property
    def columns(self) -> dict[str, Input]:
        return {word: child.input for word, child in self.children.items() if child.input}


@lru_cache(maxsize=8)
def key_tree(registry: Registry) -> Key:
    root = Key()

    def reach(name: str) -> Key:
        key = root
        for word in name.split("."):
            key = key.children.setdefault(word, Key(f"{key.name}.{word}".lstrip(".")))
        return key

    def is_later(item: Input | InputTable) -> bool:
        released = registry.later.is_released(item.name)
        return not released and registry.owner(item) in registry.builtin

    for name, declared in registry.inputs.items():
        reach(name).input, reach(name).later = declared, is_later(declared)
    for name, table in registry.tables.items():
        reach(name).table, reach(name).later = table, is_later(table)
    for key in root.walk():
        inputs = [key.input] if key.input else [child.input for child in key.children.values()]
        axes = {declared and declared.per for declared in inputs}
        if len(axes) == 1 and (axis := axes.pop()) and not key.table:
            key.labels = registry.axes[axis].labels
    for key in root.walk():
        key.children = dict(sorted(key.children.items(), key=lambda item: _need(item[1])))
    root.children = dict(sorted(root.children.items(), key=lambda item: _rank(item[1], registry)))
    return root


def _need(key: Key) -> tuple[bool, bool]:
    """What must be given comes first, then what usually is."""
    return (not key.input.required, key.input.example is None) if key.input else (True, True)


def _rank(key: Key, registry: Registry) -> tuple[int, int]:
    """The order in which people give keys: values, levels, sections, named rows, then results."""
    if key.table:
        return 1 if key.table.order else 3 if key.table.key else 4, 0
    topic = registry.topics.get(key.name)
    return 0 if key.input else 2, topic.place if topic else 100
