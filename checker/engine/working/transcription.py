"""Turns a formula into printable expressions: whole, or as one element of an array took it."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, replace
from itertools import islice, pairwise

import numpy as np

from checker.engine.arrays import reductions
from checker.engine.arrays.axes import Index
from checker.engine.arrays.branching import left_out
from checker.engine.arrays.interpreter import Interpreter
from checker.engine.arrays.lookups import rows_at
from checker.engine.arrays.marks import KNOWN, SKIPPED, severity
from checker.engine.formula.terms import REMARKS, TEXT, Term, shown_as
from checker.engine.working.expressions import OPPOSITE, Expr, is_unit, literal, plain
from checker.terminal.text import subject_text
from checker.units import DIMENSIONLESS, Kind

MOST_TERMS = 60
_TRANSPARENT = ("cite", "criterion", "marked")


def _words(text: str) -> Expr:
    return Expr("words", text=text)


def _shape(t: Term, args: tuple[Expr, ...]) -> Expr:
    """One operation, given its operands."""
    match t.op:
        case "literal" if isinstance(t.data, tuple):
            return _words(f"[{', '.join(map(literal, t.data))}]")
        case "literal" if isinstance(t.data, float):
            return Expr("number", text=literal(t.data))
        case "literal":
            return _words(
                (t.data or "none") if isinstance(t.data, str) else "yes" if t.data else "no"
            )
        case "unit":
            return Expr("unit", text=t.data[0])
        case "argument" | "let":
            return Expr("symbol", text=t.data[0])
        case "unknown":
            return Expr("symbol", text=t.data)
        case "*" if (t.args[0].op, t.args[1].op) == ("literal", "unit"):
            return Expr("number", text=f"{args[0].text} {args[1].text}")
        case "limit" | "ratio":
            return Expr("/", args)
        case "mark":
            return _words(t.data[0].replace("_", " "))
        case "isin":
            return Expr("in", (args[0], _words("{" + ", ".join(t.data) + "}")))
        case "has":
            return Expr("call", args, f"any of {{{', '.join(t.data)}}} in")
        case "total" | "count" | "largest" | "smallest":
            name = {"total": "Σ", "largest": "max", "smallest": "min"}.get(t.op, t.op)
            ranked = t.op in ("largest", "smallest") and t.args[0] is not t.args[1]
            call = Expr("call", args[:1], f"{name} over {' and '.join(t.data[0])}")
            return Expr("at the", (args[1], call)) if ranked else call
        case "onward":
            return Expr("call", args, f"Σ from this {t.data} on")
        case "shift":
            steps = t.data[1]
            side = "next" if steps > 0 else "previous"
            count = f" ×{abs(steps)}" if abs(steps) > 1 else ""
            return Expr("call", args[:1], f"{side} {t.data[0]}{count}")
        case "otherwise" if t.args[1].op == "literal" and t.args[1].data == "":
            return args[0]
        case "at":
            return Expr("for", (args[0], Expr("==", (_words(t.data), args[1]))))
        case "lookup":
            return Expr("call", args[1:], args[0].text)
        case "function":
            return Expr("call", args, t.data)
        case "names":
            return Expr("call", (args[0],), "names")
        case "compute":
            return Expr("call", args, t.data[0])
        case "solve":
            return Expr("call", args[1:2], f"{t.data} that zeroes")
        case "min" | "max" | "where" | "otherwise" | "known" | "given" | "interpolate":
            return Expr("call", args, t.op)
    return Expr(t.op, args)


def symbolic(t: Term) -> Expr:
    """The whole formula, with every branch."""
    if t.op in _TRANSPARENT:
        return symbolic(t.args[0])
    return _shape(t, () if t.op == "let" else tuple(map(symbolic, t.args)))


def definitions(t: Term) -> list[tuple[str, Expr]]:
    """The named parts of a formula."""
    return [(part.data[0], symbolic(part.args[0])) for part in t.walk() if part.op == "let"]


def _filled(e: Expr, text: str) -> Expr:
    return replace(e, filled=Expr("number", text=text)) if e.op == "symbol" else e


@dataclass(frozen=True, slots=True)
class Line:
    """`symbol = expression = result`, or with no symbol a condition that held."""

    symbol: str
    expression: Expr
    result: str
    guard: bool = False
    """A condition that only asks whether something can be found, or is in range."""


class Transcriber:
    """Follows one element through a frame. `use` gives the step for an argument at an index."""

    def __init__(
        self,
        interp: Interpreter,
        use: Callable[[str, Index], int],
        whole: Transcriber | None = None,
    ) -> None:
        """For a batch, `whole` follows the parts that look beyond it."""
        self.interp, self.grid, self.use, self.whole = interp, interp.grid, use, whole
        self.lines: list[Line] = whole.lines if whole else []
        self._guarding = False
        self._seen: dict[tuple[Term, tuple[tuple[str, int], ...]], Expr] = {}

    def value(self, t: Term, index: Index, kind: Kind | None = None) -> str:
        cell = self.interp.cell(t)
        if severity(cell.marks_at(index)) != KNOWN:
            return "?"
        return (kind or shown_as(t)).show(cell.value_at(index), self.interp.system)

    def unequal(self, t: Term, index: Index, kind: Kind | None = None) -> list[str]:
        """The two sides of a strict inequality, with more digits where they would read the same."""
        texts = [self.value(side, index, kind) for side in t.args]
        if texts[0] != texts[1]:
            return texts
        a, b = (float(self.interp.cell(side).value_at(index)) for side in t.args)
        return (kind or shown_as(t.args[0])).show_apart(a, b, self.interp.system)

    def _number(self, t: Term, index: Index) -> Expr:
        return Expr(
            "words" if isinstance(t.sort, str) and t.sort != "anything" else "number",
            text=self.value(t, index) or "none",
        )

    def follow(self, t: Term, index: Index) -> Expr:
        if self.whole and self.grid.looks_beyond(t):
            return self.whole.follow(t, self.grid.outward(index))
        key = (t, tuple(sorted(index.items())))
        if key not in self._seen:
            self._seen[key] = self._follow(t, index)
        return self._seen[key]

    def _aside(self, t: Term, index: Index) -> Expr:
        """Follow a part at another element, for what it uses and not for its lines."""
        kept = len(self.lines)
        expr = self.follow(t, self.grid.complete(index))
        del self.lines[kept:]
        return expr

    def _truth(self, t: Term, index: Index) -> bool | None:
        cell = self.interp.cell(t)
        return bool(cell.value_at(index)) if severity(cell.marks_at(index)) == KNOWN else None

    def _condition(self, t: Term, index: Index) -> bool | None:
        """Write a line for each fact that settles a condition."""
        holds = self._truth(t, index)
        if t.op == "not":
            self._condition(t.args[0], index)
        elif t.op in ("and", "or") and holds is not None:
            settling = (part for part in t.args if self._truth(part, index) == holds)
            outer = self._guarding
            self._guarding |= t.args[0].op == "known" and t.args[0].args[0] is t.args[1]
            for part in islice(settling, 1) if holds == (t.op == "or") else t.args:
                self._condition(part, index)
            self._guarding = outer
        else:
            line = Line(
                "", self._fact(t, index, holds), "?" if holds is None else "", self._guarding
            )
            self.lines += [line] * (line not in self.lines)
        return holds

    def _fact(self, t: Term, index: Index, holds: bool | None) -> Expr:
        expr = self.follow(t, index)
        if holds is None:
            return expr
        if t.op in ("given", "known"):
            return _words(f"{plain(expr.args[0])} is {'not ' if not holds else ''}{t.op}")
        if expr.op == "symbol":
            return Expr("is", (replace(expr, filled=None), self._number(t, index)))
        equal = t.op in ("==", "!=") and holds == (t.op == "==")
        if equal or (t.op in ("==", "!=", "isin", "has") and t.args[0].sort is TEXT):
            left = self.follow(t.args[0], index)
            if left.op == "symbol" and all(arg.op == "literal" for arg in t.args[1:]):
                return Expr("is", (replace(left, filled=None), self._number(t.args[0], index)))
        if t.op in (("<", ">") if holds else ("<=", ">=")) and t.args[0].sort is not TEXT:
            sides = zip(expr.args, self.unequal(t, index), strict=True)
            expr = replace(expr, args=tuple(_filled(side, text) for side, text in sides))
        if holds:
            return expr
        return replace(expr, op=OPPOSITE[expr.op]) if expr.op in OPPOSITE else Expr("not", (expr,))

    def _follow(self, t: Term, index: Index) -> Expr:
        interp, args = self.interp, t.args
        match t.op:
            case "argument":
                filled = None if t.sort == "table" else self._number(t, index)
                return Expr(
                    "symbol", text=t.data[0], filled=filled, step=self.use(t.data[2], index)
                )
            case "let":
                meaning = self.follow(args[0], index)
                self.lines.append(Line(t.data[0], meaning, self.value(t, index)))
                return Expr("symbol", (), t.data[0], self._number(t, index), brief=meaning)
            case "min" | "max":
                parts = tuple(self.follow(arg, index) for arg in args)
                cells = map(interp.cell, args)
                own = interp.cell(t).value_at(index)
                equal = (p for p, c in zip(parts, cells, strict=True) if c.value_at(index) == own)
                return replace(_shape(t, parts), brief=next(equal, None))
            case "where":
                holds = self._condition(args[0], index)
                return _words("?") if holds is None else self.follow(args[1 if holds else 2], index)
            case "ratio" if interp.cell(args[0]).value_at(index) == 0:
                limit = symbolic(args[1]) if args[1].op != "where" else _words("its limit")
                quotient = (self.follow(args[0], index), limit)
                return Expr("/", quotient, filled=Expr("number", text="0"))
            case "and" | "or" if self._truth(t, index) is not None:
                self._condition(t, index)
                return self._number(t, index)
            case "otherwise":
                return self.follow(args[left_out(interp.cell(args[0]).marks_at(index))], index)
            case "marked":
                gap = args[2].data[0] not in REMARKS
                if gap and self.value(args[1], index) != "no":
                    self._condition(args[1], index)
                return self.follow(args[0], index)
            case "cite" | "criterion":
                return self.follow(args[0], index)
            case "known" | "given" | "mark" | "names":
                return symbolic(t)
            case "total" | "count" | "onward":
                return self._sum(t, index)
            case "largest" | "smallest":
                return replace(symbolic(t), filled=self._extreme(t, index))
            case "shift":
                return replace(symbolic(t), filled=self._elsewhere(t, index))
            case "at":
                named = _words(f"{t.data} {self.value(args[1], index)}")
                return Expr("for", (symbolic(args[0]), named), filled=self._elsewhere(t, index))
            case "interpolate":
                x = self.follow(args[0], index)
                rows = [self._row(part, index) for part in args[1:]]
                return Expr("call", (x, *rows), t.op, brief=self._between(t, x, index))
            case "unknown":
                return Expr("symbol", text=t.data, filled=self._number(t, index))
            case "solve":
                result = self._number(t, index)
                self._aside(args[1], index)
                brief = Expr("words", text="the root, by iteration", filled=result)
                return replace(symbolic(t), filled=result, brief=brief)
        expr = _shape(t, tuple(self.follow(arg, index) for arg in args))
        in_units = t.op == "/" and args[1].op == "unit" and args[0].op in ("argument", "let")
        if t.op == "*" and args[0].op == "lookup" and is_unit(expr.args[1]):
            amount = f"{self.value(args[0], index)} {plain(expr.args[1])}"
            return replace(expr, filled=(listed := Expr("number", text=amount)), brief=listed)
        bare = t.op == "lookup" or (in_units and t.sort == DIMENSIONLESS)
        number = self._number(t, index) if bare else None
        return replace(expr, filled=number, brief=number if t.op == "lookup" else None)

    def _between(self, t: Term, x: Expr, index: Index) -> Expr:
        """An interpolation, as the line between the table's two nearest entries."""
        xs, ys = (
            rows_at(self.interp, row, lambda cell: int(cell.value_at(index)))
            if row.op == "lookup"
            else row.data
            for row in t.args[1:]
        )
        result, place = self._number(t, index), self.interp.cell(t.args[0]).value_at(index)
        listed = isinstance(xs, list | tuple) and isinstance(ys, list | tuple)
        for (x0, y0), (x1, y1) in pairwise(zip(xs, ys, strict=False)) if listed else ():
            if result.text != "?" and x0 < place < x1 and y0 != y1:
                a, b, c, d = (Expr("number", text=literal(float(n))) for n in (x0, x1, y0, y1))
                share = Expr("/", (Expr("-", (x, a)), Expr("-", (b, a))))
                return Expr("+", (c, Expr("*", (Expr("-", (d, c)), share))))
        return result

    def _row(self, t: Term, index: Index) -> Expr:
        if t.op != "lookup":
            return symbolic(t)
        row = rows_at(self.interp, t, lambda cell: int(cell.value_at(index)))
        cells = (
            (literal(float(x)) if isinstance(x, int | float) else "-" for x in row)
            if isinstance(row, list)
            else ("?",)
        )
        expr = _shape(t, tuple(self.follow(arg, index) for arg in t.args))
        return replace(expr, filled=_words(f"[{', '.join(cells)}]"))

    def _members(self, t: Term, index: Index) -> dict[str, np.ndarray]:
        """The positions of the elements that a sum adds."""
        if t.op == "onward":
            return {t.data: np.arange(index[t.data], self.grid[t.data].size)}
        group = reductions.grouping_of(self.interp, t)
        ranges = {axis: np.arange(self.grid[axis].size) for axis in group.dense}
        for axis in group.keyed:
            keys = self.grid.ancestors(axis)
            ranges[axis] = np.flatnonzero(np.all([keys[b] == index[b] for b in group.by], axis=0))
        mesh = np.meshgrid(*ranges.values(), indexing="ij")
        return {axis: positions.ravel() for axis, positions in zip(ranges, mesh, strict=True)}

    def _outer(self, index: Index, axes: Index | dict[str, np.ndarray]) -> dict[str, int]:
        """The index without the axes that are about to move, or that follow from them."""
        moving = {*axes, *(parent for axis in axes for parent in self.grid.ancestors(axis))}
        return {axis: i for axis, i in index.items() if axis not in moving}

    def _sum(self, t: Term, index: Index) -> Expr:
        body, members = t.args[0], self._members(t, index)
        cells, outer = reductions.factors_of(self.interp, t), self._outer(index, members)
        whole, size = self.grid.complete({**outer, **members}), len(next(iter(members.values())))
        level = np.max([np.broadcast_to(c.take(c.severity, whole), size) for c in cells], axis=0)
        nonzero = np.all([np.broadcast_to(c.take(c.data, whole), size) for c in cells], axis=0)
        counted = np.flatnonzero((level < SKIPPED) & (nonzero | (level > KNOWN)))
        terms = []
        for i in counted[:MOST_TERMS]:
            element = self.grid.complete({**outer, **{a: int(p[i]) for a, p in members.items()}})
            terms.append(self._aside(body, element))
        if len(counted) > MOST_TERMS:
            terms.append(_words(f"{len(counted) - MOST_TERMS} more"))
        if t.op == "count" or not terms:
            return replace(symbolic(t), filled=self._number(t, index))
        filled = Expr("+", tuple(terms)) if terms[1:] else terms[0]
        return replace(symbolic(t), filled=filled, total=self.value(t, index))

    def _extreme(self, t: Term, index: Index) -> Expr:
        group, positions, found = reductions.ranking(self.interp, t)
        spot = tuple(index[axis] for axis in group.axes)
        if not found[spot]:
            return self.follow(t.args[2], index)
        moved = {axis: int(p[spot]) for axis, p in positions.items()}
        element = self.grid.complete({**self._outer(index, moved), **moved})
        if labels := self.grid.subject((*group.keyed, *group.dense), element):
            self.lines.append(Line("", _words(f"{subject_text(labels)} governs"), ""))
        self._aside(t.args[0], element)
        return self._aside(t.args[1], element)

    def _elsewhere(self, t: Term, index: Index) -> Expr:
        if t.op == "shift":
            axis = t.data[0]
            position = int(reductions.neighbours(self.interp, t)[index[axis]])
            if not 0 <= position < self.grid[axis].size:
                return self.follow(t.args[1], index)
        else:
            self.follow(t.args[1], index)
            axis, position = t.data, reductions.located(self.interp, t).value_at(index)
            if position < 0:
                return _words("?")
        return self._aside(t.args[0], {**self._outer(index, {axis: 0}), axis: position})
