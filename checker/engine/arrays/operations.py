"""Every operation that a term can name."""

from checker.engine.arrays import arithmetic, branching, lookups, reductions
from checker.engine.arrays.axes import Cell
from checker.engine.arrays.interpreter import Interpreter, Operations
from checker.engine.arrays.marks import NO_CITATION, Palette, first_cited
from checker.engine.formula.citations import Citation
from checker.engine.formula.terms import Term


def _argument(interp: Interpreter, t: Term) -> Cell:
    cell = interp.argument(t.data[2])
    return cell if cell.citations is NO_CITATION else cell.uncited


def _cite(interp: Interpreter, t: Term) -> Cell:
    if t.data is None and len(t.args) == 1:
        return interp.argument(t.args[0].data[2])
    cell = interp.cell(t.args[0])
    if t.data is None:
        axes, (cell, lender) = interp.grid.meet(cell, interp.argument(t.args[1].data[2]))
        return Cell(axes, cell.data, cell.marks, lender.citations)
    own = interp.branch(t.data) if t.op == "cite" else Citation("project", t.data, "", "project")
    return Cell(cell.axes, cell.data, cell.marks, first_cited(cell.citations, Palette((own,))))


OPERATIONS: Operations = {
    "literal": lambda interp, t: Cell((), t.data),
    "unit": lambda interp, t: Cell((), t.data[1]),
    "argument": _argument,
    "let": lambda interp, t: interp.cell(t.args[0]),
    **dict.fromkeys(("cite", "criterion"), _cite),
    **arithmetic.OPERATIONS,
    **branching.OPERATIONS,
    **lookups.OPERATIONS,
    **reductions.OPERATIONS,
}
