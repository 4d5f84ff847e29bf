"""What a provision's argument refers to, under the editions in force."""

from dataclasses import replace
from functools import lru_cache
from pathlib import Path
from typing import Literal, NamedTuple

from checker.engine.declarations.parameters import Parameter
from checker.engine.declarations.provisions import Provision, Topic
from checker.engine.formula.citations import Citation
from checker.engine.formula.kinds import kind_in
from checker.engine.formula.refusals import FormulaError
from checker.engine.formula.terms import differ, sort_of
from checker.engine.rulebook.bounds import bounded
from checker.engine.rulebook.edition_files import ProvisionEntry
from checker.engine.rulebook.editions import Mapped
from checker.engine.rulebook.later_names import SUFFIX
from checker.engine.rulebook.registry import Registry
from checker.engine.rulebook.selection import UNAMENDED, Selection
from checker.errors import Fault, InputError, Place, suggest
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


def _plain(name: str) -> str:
    return name.partition(UNAMENDED)[0]


def _runs_a_plugins_python(provision: Provision) -> bool:
    """Such a function may look across the whole of the arrays that it is given."""
    theirs = provision.plugin or any(caveat.plugin for caveat in provision.caveats)
    return bool(theirs) and any(t.op == "compute" for t in provision.formula.walk())


class Names:
    def __init__(self, registry: Registry, selection: Selection) -> None:
        self.registry, self.selection = registry, selection
        self._active: dict[str, tuple[Provision, Mapped] | None] = {}
        self._resolved: dict[tuple[Provision, Parameter], Node] = {}
        self._batched: dict[tuple[Provision, str], bool] = {}

    def active(self, name: str) -> tuple[Provision, Mapped] | None:
        """The formula that applies under this name, and its clauses."""
        if name not in self._active:
            self._active[name] = self._find(name)
        return self._active[name]

    def _find(self, name: str) -> tuple[Provision, Mapped] | None:
        """`x_unamended` is the formula that the one in force as `x` replaced."""
        if name in self.registry.provisions or not name.endswith(UNAMENDED):
            return self._formula(name, self.selection.provisions.get(name) or self._later(name))
        later = self.active(name.removesuffix(UNAMENDED))
        if later is None or not (later[1].variant or later[1].bounds):
            return None
        return self._formula(name, later[1].replaced)

    def _later(self, name: str) -> Mapped | None:
        """A user's edition need not map a step or a requirement that is newer than release 1."""
        for edition in reversed(self.selection.editions):
            if (mapped := edition.unclaused.get(name)) and not self.registry.later.is_released(
                name
            ):
                return None if self._is_rule(Node("provision", name)) else mapped
        return None

    def _formula(self, name: str, mapped: Mapped | None) -> tuple[Provision, Mapped] | None:
        if mapped and mapped.bounds:
            return self._bounded(name, mapped, *mapped.bounds)
        found = self._declared(_plain(name), mapped)
        return (
            (replace(found[0], name=name), found[1]) if found and found[0].name != name else found
        )

    def _bounded(
        self, name: str, mapped: Mapped, entry: ProvisionEntry, path: Path
    ) -> tuple[Provision, Mapped] | None:
        found, spec = self._formula(name, mapped.replaced), self.registry.inputs.get(_plain(name))
        if found:
            base, kind = found[0], found[0].kind
        elif spec:
            base, kind = Provision(name, "step", lambda: None), spec.kind
            base.function.__doc__ = spec.doc
        else:
            return None
        try:
            if base.role == "check":
                raise ValueError("is a rule; bound the value that it compares, or give a variant")
            if self.kind(self.node(entry.by) or Node("none", "")) is not TEXT:
                remedy = suggest(entry.by, self.registry.inputs)
                raise ValueError(f"by must name a text, such as risk_category; {remedy}")
            choices = spec.choices if spec else ()
            return bounded(base, kind, choices, entry, mapped.citation), mapped
        except ValueError as error:
            raise InputError(Fault(str(error), Place(str(path)), _plain(name))) from None

    def bounds_input(self, name: str) -> bool:
        """Whether the formula under this name only holds the model's input within bounds."""
        mapped = self.selection.provisions.get(name)
        return bool(mapped and mapped.bounds and not self.active(name + UNAMENDED))

    def _declared(self, name: str, mapped: Mapped | None) -> tuple[Provision, Mapped] | None:
        variants = self.registry.provisions.get(name, {})
        if mapped and mapped.variant in variants:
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
        """The full names that an argument may mean, in order.

        To a plugin, a built-in name that is newer than release 1 comes last.
        """
        registry, later = self.registry, self.registry.later
        author, own = parameter.plugin or provision.plugin, provision.topic
        builtin = not author or author in registry.builtin
        if parameter.ref:
            names = [parameter.ref.name]
        else:
            topic = registry.topics.get(later.of(Topic, own) if builtin else own)
            names = [
                f"{scope}.{parameter.name}" for scope in (own, *(topic.reads if topic else ()))
            ]
            names.append(parameter.name)
        if not builtin:
            return sorted(names, key=self._is_later)
        return (
            [each for name in names for each in later.candidates(name)] if later.claims else names
        )

    def _is_later(self, name: str) -> bool:
        later, constant = self.registry.later, self.selection.constants.get(name)
        ours = constant and any(
            e.builtin and constant.code in (e.id, e.family) for e in self.selection.editions
        )
        return (
            not later.is_released(name)
            and name not in later.moved
            and bool(ours or name in later.names)
        )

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
        if (node := self._resolved.get(key := (provision, parameter))) is None:
            node = self._resolved[key] = self._resolve(provision, parameter)
        return node

    def _resolve(self, provision: Provision, parameter: Parameter) -> Node:
        """An argument named as the provision itself is the model's input of that name.

        If there is none, it is the formula that this one replaced.
        """
        names, ref = self.candidates(provision, parameter), parameter.ref
        own = "" if provision.role in ("validation", "plausibility") else _plain(provision.name)
        for name in names:
            node = self.node(name, own in (name, name + SUFFIX) or bool(ref and ref.stated))
            if node and (ref or not self._is_rule(node)):
                break
            node = None
        if (ref and ref.unamended) or (node is None and own in names):
            earlier = (provision.name if own in names else names[0]) + UNAMENDED
            node = self.node(earlier) or node
        kind = node and self.kind(node)
        if node and kind and differ(sort_of(kind), sort_of(parameter.kind)):
            raise FormulaError(
                f"argument '{parameter.name}' is annotated as a {parameter.kind.name}, "
                f"but {_plain(node.name)} is a {kind.name}"
            )
        return node or Node("none", names[0])

    def _is_rule(self, node: Node) -> bool:
        variants = self.registry.provisions.get(node.name, {})
        return node.origin != "input" and any(p.role == "check" for p in variants.values())

    def axes_of(self, name: str) -> tuple[str, ...]:
        """The axes that a provision, an input or a column is declared to vary by."""
        registry, head = self.registry, name.partition(".")[0]
        if variants := registry.provisions.get(name):
            return next(iter(variants.values())).per or ()
        if spec := registry.inputs.get(name):
            table = registry.tables.get(head)
            return (table.axis,) if table else (spec.per,) if spec.per else ()
        return (head,) if head in registry.derived else ()

    def can_batch(self, provision: Provision, axis: str) -> bool:
        """Whether a provision meets this axis, and gives the same for any batch of its subjects."""
        if (key := (provision, axis)) not in self._batched:
            try:
                found = self._meets(provision, axis) and not _runs_a_plugins_python(provision)
            except Exception:  # It will give its own error row.
                found = False
            self._batched[key] = found
        return self._batched[key]

    def _meets(self, provision: Provision, axis: str) -> bool:
        nodes = (self.resolve(provision, each) for each in provision.parameters.values())
        return axis in (provision.per or ()) or any(axis in self.axes_of(n.name) for n in nodes)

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
