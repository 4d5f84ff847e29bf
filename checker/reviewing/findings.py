"""From the model's reported numbers to a review."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from pathlib import Path

from checker.auditing.audit import ledger_of
from checker.auditing.ledger import Ledger, tidy
from checker.engine.arrays import Scalar
from checker.engine.evaluation.evaluation import Evaluation
from checker.engine.evaluation.model import Model, Statement
from checker.errors import Fault, InputError, Place
from checker.reviewing.calculation import Calculation
from checker.reviewing.claims import Claim, claim_of
from checker.reviewing.consequences import consequences
from checker.reviewing.graph import Graph
from checker.reviewing.naming import called, label_of, symbol_of
from checker.reviewing.narrowing import narrowed
from checker.reviewing.review import Figure, Finding, Review
from checker.reviewing.tracing import Tracer
from checker.terminal.text import listing
from checker.units import System, scale


def _figure(ev: Evaluation, claim: Claim, x: Scalar | None) -> Figure | None:
    return tidy(x / scale(claim.kind.unit(ev.system))) if isinstance(x, float) else x


def _finding(tracer: Tracer, claim: Claim) -> Finding:
    ev, own = tracer.graph.ev, tracer.printed[claim]
    ours, cited, gap = tracer.calculation.readings[claim]
    reported = _figure(ev, claim, claim.stated)
    found = Finding(
        name=claim.name,
        label=label_of(ev, claim.node),
        symbol=symbol_of(ev, claim.node, claim.part),
        subject=claim.said.subject,
        part=claim.part,
        basis=ev.basis,
        reported=claim.stated if reported is None else reported,
        computed=_figure(ev, claim, ours),
        from_reported=_figure(ev, claim, own),
        unit=claim.kind.unit(ev.system),
        source=claim.said.fields.get("source", ""),
    )
    if cited:
        found.code, found.clause, found.confirmed = cited.code, cited.clause, bool(cited.confirmed)
    if ours is None:
        found.hint = gap + "; it does follow from the values reported" * claim.fits(own)
    elif claim not in tracer.wrong:
        found.status, found.hint = "agrees", tracer.allowances.get(claim)
    else:
        found.status = "differs" if claim in tracer.causes else "follows"
        if isinstance(ours, float) and isinstance(claim.stated, float):
            found.errs = "high" if abs(claim.stated) > abs(ours) else "low"
    return found


def _trail(tracer: Tracer, claim: Claim, roots: Sequence[Claim]) -> str:
    def named(root: Claim) -> str:
        if root.is_like(claim):
            return (
                "the same slip as before"
                if tracer.causes[root].words
                else "the same cause as before"
            )
        name = called(tracer.graph.ev, root.node)
        name = f"the {root.part} for {name.removeprefix('the ')}" if root.part else name
        flows = root.value in tracer.graph.upstream(claim.node) or root.name == claim.name
        return name if flows else f"the slip in {name}"

    doubt = "probably " * (claim in tracer.presumed)
    return f"{doubt}follows from " + listing(list(dict.fromkeys(map(named, roots))))


def _findings(ev: Evaluation, ledger: Ledger, claims: Sequence[Claim], first: int) -> list[Finding]:
    """Those that are made under one basis, in the order given."""
    rules = list(dict.fromkeys(row.rule for row in ledger.results))
    tracer = Tracer(Calculation(narrowed(ev, claims), claims), rules)
    tracer.trace()
    position = {claim: first + i for i, claim in enumerate(tracer.calculation.claims)}
    found = {claim: _finding(tracer, claim) for claim in tracer.calculation.claims}
    whole = tracer.graph if tracer.graph.ev is ev else Graph(ev)
    for claim, done in consequences(whole, rules, list(tracer.wrong)):
        finding, roots = found[claim], sorted(tracer.wrong[claim], key=position.__getitem__)
        pushing = [root for root in roots if tracer.pushes(root, claim)]
        if finding.status == "follows":
            roots = (claim.part == "status" and pushing) or roots
            finding.follows = [position[root] for root in roots]
            finding.hint = _trail(tracer, claim, roots)
        elif words := tracer.causes[claim].words:
            finding.hint = f"reproduced by {words}"
        finding.effect, blamed = done.effect, tuple(position[root] for root in pushing)
        finding.verdicts = [
            replace(v, label=ledger.labels.get(v.rule, ""), caused_by=blamed)
            for v in (done.verdicts if blamed else ())
        ]
    ratios = [c for c in tracer.calculation.judged if c.part and c not in tracer.wrong]
    for claim, done in consequences(whole, rules, ratios):
        for verdict in (v for v in done.verdicts if v.computed == "fail"):
            finding = found[claim]
            finding.verdicts.append(replace(verdict, label=ledger.labels.get(verdict.rule, "")))
            finding.hint = finding.hint or "within 1%, but on the other side of the limit"
    return list(found.values())


def _by_basis(model: Model, basis: str | None) -> Mapping[str | None, list[Statement]]:
    """A row is reviewed under the basis that it names or is written in, or else at the top."""
    top, groups = model.inputs[None].reported, dict[str | None, list[Statement]]()
    for name in model.inputs if basis is None else [basis]:
        rows = Evaluation(model, name).inputs.reported
        for said in rows if name == basis or list(rows) != list(top) else ():
            wanted = said.fields.get("basis") or name
            if basis in (None, wanted):
                groups.setdefault(wanted, []).append(said)
    return groups


def review_of(
    model: Model, basis: str | None, codes: Sequence[str | Path], system: System
) -> Review:
    groups = _by_basis(model, basis)
    if not groups:
        message = "there is nothing to review; list the calculation's numbers under reported"
        raise InputError(Fault(message, Place(str(model.path or "model"))))
    faults, findings, ledgers = list[Fault](), list[Finding](), list[Ledger]()
    for name, statements in groups.items():
        ev, claims = Evaluation(model, name, codes, system), []
        for said in statements:
            try:
                claims.append(claim_of(ev, said))
            except InputError as error:
                faults += error.faults
        if not faults:
            ledgers.append(ledger_of(ev))
            findings += _findings(ev, ledgers[-1], claims, len(findings))
    if faults:
        raise InputError(*faults)
    ledger, names = ledgers[0], {finding.name for finding in findings}
    titles = {
        n: next(iter(v.values())).title for n, v in model.registry.provisions.items() if n in names
    }
    review = Review(
        building=ledger.building,
        codes=ledger.codes,
        findings=findings,
        warnings=list(dict.fromkeys(text for each in ledgers for text in each.warnings)),
        titles={**ledger.titles, **titles},
        version=ledger.version,
        files=ledger.files,
        outside_files=ledger.outside_files,
    )
    review.ledger = ledger
    return review
