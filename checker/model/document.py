"""A model file as plain data, with the line that each key stands on."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any

from checker import limits
from checker.errors import Fault, InputError, Place
from checker.units.parsing import Decimal, decimal_marks

Path = tuple[str | int, ...]


@dataclass
class Document:
    """Dictionaries and lists whose leaves are text as typed, stored numbers, or None."""

    file: str
    data: Any = None
    lines: dict[Path, int] = field(default_factory=dict)
    sheet: str | None = None
    """The sheet of a workbook that holds the keys."""
    faults: list[Fault] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)
    unread: list[str] = field(default_factory=list)
    """What looks like a key's value, and could not be read as one."""
    values: int = 0
    keys: int = 0
    mark: Decimal | None = None
    """The decimal mark, where the form of the file settles it."""

    def place(self, path: Path) -> Place:
        while path and path not in self.lines:
            path = path[:-1]
        return Place(self.file, self.lines.get(path), self.sheet)

    def fault(self, path: Path, message: str) -> None:
        self._add(Fault(message, self.place(path), dotted(path)))

    def _add(self, fault: Fault) -> None:
        self.faults.append(fault)
        if len(self.faults) > limits.FAULTS:
            raise InputError(*self.faults)

    def visit(self, path: Path, line: int | None) -> None:
        """Records where a value stands, and holds the document to its limits."""
        self.values += 1
        if line is not None:
            self.lines.setdefault(path, line)
        if len(path) > limits.NESTING:
            message = f"the model is nested over {limits.NESTING} deep; check its brackets"
            raise InputError(Fault(message, self.place(path)))
        self.keys += int not in map(type, path)
        self.hold(self.values, self.keys)

    def hold(self, values: int, keys: int = 0) -> None:
        if values > limits.DOCUMENT_VALUES:
            what = f"{limits.DOCUMENT_VALUES:,} values; move long tables to CSV"
        elif keys > limits.KEYS:
            what = f"{limits.KEYS:,} keys outside its tables; start each row of a table with a dash"
        else:
            return
        raise InputError(Fault(f"the model has over {what}", Place(self.file)))

    def repeated(self, path: Path, line: int) -> None:
        message = f"the key is already on line {self.lines.get(path, line)}; keep one of them"
        self._add(Fault(message, Place(self.file, line, self.sheet), dotted(path)))

    def decimal(self) -> Decimal:
        """A point, if any number in the document proves that."""
        if self.mark:
            return self.mark
        return "." if any("." in decimal_marks([x]) for x in leaves(self.data)) else "unknown"


def dotted(path: Path) -> str:
    return ".".join(part[:60] for part in path if isinstance(part, str))


def leaves(data: object) -> Iterator[object]:
    if isinstance(data, dict):
        data = [value for key, value in data.items() if key not in ("name", "source", "text")]
    if isinstance(data, list):
        for value in data:
            yield from leaves(value)
    else:
        yield data
