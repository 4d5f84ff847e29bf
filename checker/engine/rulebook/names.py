"""What a provision's argument refers to, under the editions in force."""

from functools import lru_cache
from typing import Literal, NamedTuple

from checker.engine.declarations.parameters import Parameter
from checker.engine.declarations.provisions import Provision
from checker.engine.formula.citations import Citation
from checker.engine.formula.kinds import kind_in
from checker.engine.formula.terms import FormulaError, differ, sort_of
from checker.engine.rulebook.editions import Mapped
from checker.engine.rulebook.registry import Registry
from checker.engine.rulebook.selection import UNAMENDED, Selection
from checker.units import FLAG, TABLE, TEXT, Kind

Origin = Literal[
    "provision",
    "input",
    "constant",
    "catalogue",
    "column",
    "axis",
    "section",
    "edition",
    "rebased",
    "none",
]


class Node(NamedTuple):
    """A point of the graph. The origin `none` is a name that no edition in force has."""

    origin: Origin
    name: str


class Names:
    def __init__(self, registry: Registry, selection: Selection) -> None:
        self.registry, self.selection = registry, selection
        self._active: dict[str, tuple[Provision, Mapped] | None] = {}
        self._resolved: dict[tuple[Provision, Parameter], Node] = {}

    def active(self, name: str) -> tuple[Provision, Mapped] | None:
        """The formula that applies under this name, and its clauses."""
        if name not in self._active:
            self._active[name] = self._find(name)
        return self._active[name]

    def _find(self, name: str) -> tuple[Provision, Mapped] | None:
        variants = self.registry.provisions.get(name, {})
        if (mapped := self.selection.provisions.get(name)) and mapped.variant in variants:
            return variants[mapped.variant], mapped
        if (provision := variants.get("")) is None or provision.clause is None:
            return None
        if isinstance(provision.clause, str):
            plugin = self.registry.owner(provision)
            code = "" if plugin in self.registry.builtin else plugin.removesuffix(".py")
            return provision, Mapped("", Citation(code, provision.clause))
        for edition in reversed(self.selection.editions):
            if clause := provision.clause.get(edition.id) or provision.clause.get(edition.family):
                return provision, Mapped("", Citation(edition.id, clause))
        return None

    def candidates(self, provision: Provision, parameter: Parameter) -> list[str]:
        if parameter.ref:
            return [parameter.ref.name]
        topic = self.registry.topics.get(provision.topic)
        scopes = (provision.topic, *(topic.reads if topic else ()))
        return [*(f"{scope}.{parameter.name}" for scope in scopes), parameter.name]

    def node(self, name: str, stated: bool = False) -> Node | None:
        """What a full name means. `stated` passes over a provision of that name."""
        registry, (head, _, tail) = self.registry, name.partition(".")
        if not stated and self.active(name):
            return Node("provision", name)
        if name in registry.inputs:
            return Node("input", name)
        if name in self.selection.constants:
            return Node("constant", name)
        if name in registry.catalogues:
            return Node("catalogue", name)
        if head in registry.derived and tail in registry.derived[head].columns:
            return Node("column", name)
        if name in registry.axes or name in registry.table_of_axis or name in registry.derived:
            return Node("axis", name)
        if name in registry.sections:
            return Node("section", name)
        if head == "edition" and tail:
            return Node("edition", name)
        if head == "rebased" and tail in registry.tables:
            return Node("rebased", name)
        return Node("none", name) if not stated and name in registry.provisions else None

    def resolve(self, provision: Provision, parameter: Parameter) -> Node:
        if (key := (provision, parameter)) not in self._resolved:
            self._resolved[key] = self._resolve(provision, parameter)
        return self._resolved[key]

    def _resolve(self, provision: Provision, parameter: Parameter) -> Node:
        """An argument named as the provision itself is the model's input of that name."""
        names = self.candidates(provision, parameter)
        for name in names:
            own = name == provision.name and provision.role not in ("validation", "plausibility")
            stated = own or bool(parameter.ref and parameter.ref.stated)
            node = self.node(name, stated)
            if node is None or (not parameter.ref and self._is_rule(node)):
                continue
            if (
                parameter.ref
                and parameter.ref.unamended
                and name + UNAMENDED in self.selection.constants
            ):
                node = Node("constant", name + UNAMENDED)
            kind = self.kind(node)
            if kind and differ(sort_of(kind), sort_of(parameter.kind)):
                raise FormulaError(
                    f"argument '{parameter.name}' is annotated as a {parameter.kind.name}, "
                    f"but {name} is a {kind.name}"
                )
            return node
        return Node("none", names[0])

    def _is_rule(self, node: Node) -> bool:
        variants = self.registry.provisions.get(node.name, {})
        return node.origin != "input" and any(p.role == "check" for p in variants.values())

    def kind(self, node: Node) -> Kind | None:
        """A constant has no kind of its own: it takes that of the argument."""
        head, _, tail = node.name.partition(".")
        match node.origin:
            case "provision" if found := self.active(node.name):
                return found[0].kind
            case "input":
                return self.registry.inputs[node.name].kind
            case "column":
                return kind_in(self.registry.derived[head].columns[tail])
            case "axis" | "edition":
                return TEXT
            case "catalogue":
                return TABLE
            case "section" | "rebased":
                return FLAG
        return None


@lru_cache(maxsize=64)
def names_under(registry: Registry, selection: Selection) -> Names:
    """Shared by the audits of one process, so that each argument is resolved once."""
    return Names(registry, selection)
