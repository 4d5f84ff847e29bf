// Prints package.json, whose strings are text and are never evaluated.
#let doc = json("package.json")
#let muted = rgb("#4a5462")
#let rule = 0.4pt + rgb("#c5cbd3")
#let looks = (
  pass: ("✓", rgb("#1a6b45")),
  fail: ("✗", rgb("#b3261e")),
  error: ("!", rgb("#b3261e")),
  not_checked: ("?", rgb("#8a5300")),
  incomplete: ("?", rgb("#8a5300")),
  follows: ("→", rgb("#8a5300")),
  not_applicable: ("–", muted),
)

// Long names may break after a dot or an underscore, and any other long word anywhere.
#let breakable(words) = words.replace(regex("\S{15,}"), found => {
  found.text
    .replace(regex("[a-z][._]"), end => end.text + "\u{200b}")
    .replace(regex("[^\u{200b}-]{24}"), run => run.text + "\u{200b}")
})
#let clipped(words, most) = {
  let letters = words.clusters()
  if letters.len() > most { letters.slice(0, most).join() + "…" } else { words }
}

#set document(title: doc.building + ": " + lower(doc.kind), date: none)
#set text(font: ("Libertinus Serif", "DejaVu Sans Mono"), size: 9.5pt, lang: "en", number-width: "tabular")
#set par(spacing: 0.75em, leading: 0.5em)
#set page(
  paper: doc.paper,
  margin: (x: 19mm, top: 22mm, bottom: 20mm),
  header: context if here().page() > 1 {
    set text(size: 8.5pt, fill: muted)
    let chapters = query(heading.where(level: 1))
    let started = chapters.filter(h => h.location().page() <= here().page())
    let fresh = started.filter(h => h.location().page() == here().page())
    let titles = (if fresh != () { fresh } else { started.slice(-1) }).map(h => h.body)
    [#clipped(doc.building, 60) #h(1fr) #doc.kind: #titles.join(", ")]
    v(-0.4em)
    line(length: 100%, stroke: rule)
  },
  footer: context {
    set text(size: 8.5pt, fill: muted)
    [structural-checker #doc.version #h(1fr) Page #counter(page).display() of #counter(page).final().first()]
  },
)
#set heading(numbering: (..n) => if n.pos().len() == 1 { numbering("1", ..n) })
#show heading.where(level: 1): set text(size: 13pt)
#show heading.where(level: 1): set block(above: 1.6em, below: 0.8em)
#show heading.where(level: 2): it => block(above: 1.3em, below: 0.6em, sticky: true, text(size: 10.5pt, it.body))
#set table(stroke: (x, y) => (bottom: rule), inset: (left: 0pt, right: 8pt, y: 3pt))
#show table: set text(size: 8.8pt)
#show math.equation: set text(size: 9.2pt)

#let linked(anchor, body) = if anchor == "" { body } else { link(label(anchor), body) }
#let target(anchor) = [#metadata(none)#label(anchor)]

#let cell(it) = if type(it) == str { breakable(it) } else {
  let body = linked(it.link, breakable(it.text))
  if it.status in looks {
    let (mark, colour) = looks.at(it.status)
    let weight = if it.status in ("pass", "not_applicable") { "regular" } else { "bold" }
    body = text(fill: colour, weight: weight)[#mark~#body]
  }
  body
  if it.under != "" {
    if it.text != "" { linebreak() }
    text(size: 0.9em, fill: muted, breakable(it.under))
  }
}

// A box is (kind, text, parts, link).
#let boxed((kind, words, parts, anchor)) = {
  let parts = parts.map(boxed)
  if kind == "row" { parts.join() }
  else if kind == "fraction" { math.frac(..parts) }
  else if kind == "root" { math.sqrt(..parts) }
  else if kind == "sub" { math.attach(parts.first(), b: parts.last()) }
  else if kind == "power" { math.attach(parts.first(), t: parts.last()) }
  else if kind == "bar" { math.macron(parts.first()) }
  else if kind == "fence" and words == "||" { math.abs(parts.first()) }
  else if kind == "fence" { $lr((#parts.first()))$ }
  else if kind == "sign" { h(0.22em) + math.class("normal", symbol(words)) + h(0.22em) }
  else if kind == "mark" and words == "," { $,$ + h(0.2em) }
  else if kind == "mark" { math.class("normal", symbol(words)) }
  else if kind == "name" { linked(anchor, math.italic(symbol(words))) }
  else { linked(anchor, math.class("normal", math.upright(text(words.replace(" ", "\u{a0}"))))) }
}
#let pieces(form, style) = form.map(piece => box(math.equation(style(boxed(piece))))).join(sym.zws)

#let arithmetic(step) = {
  set text(top-edge: "bounds", bottom-edge: "bounds")
  set par(spacing: 0.65em, leading: 0.55em)
  for run in step.lines {
    if run.first().lead == none {
      let said = ""
      let facts = ()
      for line in run {
        let opening = if line.words != said { line.words + " " }
        facts.push(opening + line.forms.map(form => pieces(form, x => x)).join(": "))
        said = line.words
      }
      par(text(fill: muted, facts.join("; ")))
    } else {
      for line in run {
        let forms = line.forms.map(form => [ #box($=$)~#pieces(form, math.display)])
        par(hanging-indent: 2em, pieces((line.lead,), math.display) + forms.join())
      }
    }
  }
}

#let explained(title, clause, notes, step) = pad(left: 1.2em, {
  if title != "" { par[#title. #text(fill: muted, clause)] }
  for note in notes { par[_Note:_ #breakable(note)] }
  if step != none { arithmetic(step) }
})

#let grid-of(head, widths, right-aligned, rows) = table(
  columns: widths.map(share => share * 1fr),
  align: (x, y) => if x in right-aligned { right } else { left },
  table.header(..head.map(words => text(weight: "bold", breakable(words)))),
  ..rows.flatten(),
)

#let shown(it, outlined) = {
  if it.at("title", default: "") != "" { heading(level: 2, outlined: outlined, breakable(it.title)) }
  if it.kind == "paragraph" {
    par(text(fill: muted, it.text))
  } else if it.kind == "beside" {
    for each in it.main + it.aside { shown(each, false) }
  } else if it.kind == "bullets" {
    list(..it.items.map(cell))
  } else if it.kind == "table" {
    for rows in it.rows.chunks(1000) {
      grid-of(it.head, it.widths, it.right, rows.map(row => row.map(cell)))
    }
    if it.note != "" { par(text(size: 8pt, fill: muted, it.note)) }
  } else if it.kind == "plots" {
    let figures = it.plots.map(plot => block(breakable: false)[
      #strong(breakable(plot.caption))
      #image(bytes(plot.svg), format: "svg", width: 88%, alt: plot.caption)
    ])
    grid(columns: (1fr, 1fr), column-gutter: 1.5em, row-gutter: 1.4em, ..figures)
  } else if it.kind == "checks" {
    for row in it.rows {
      block(breakable: false, width: 100%, stroke: (top: rule), inset: (top: 5pt), above: 1em, {
        target(row.anchor)
        grid(
          columns: (auto, auto, 1fr, auto),
          column-gutter: 0.9em,
          cell(row.status), strong(row.ratio), [#strong(row.rule) #h(0.5em) #breakable(row.place)], row.sides,
        )
        if row.worked != none { target(row.worked.anchor) }
        explained(row.title, row.clause, row.notes, row.worked)
        if row.disposition != "" { pad(left: 1.2em, emph(breakable(row.disposition))) }
      })
    }
  } else if it.kind == "steps" {
    for step in it.steps {
      let (stroke, gap) = if step.title != "" { ((top: rule), 4pt) } else { (none, 0pt) }
      let long = step.lines.flatten().len() > 10
      block(width: 100%, breakable: long, stroke: stroke, inset: (top: gap), above: 0.7em, {
        let subject = if step.subject != "" { text(fill: muted, " " + breakable(step.subject)) }
        let title = if step.title != "" [ #h(0.6em) #step.title. #text(fill: muted, step.clause)]
        block(sticky: true, below: 0.55em, par(
          hanging-indent: 1.2em,
          [#target(step.anchor)#strong(step.name)#subject = #strong(breakable(step.result))#title],
        ))
        if step.notes != () or step.lines != () { explained("", "", step.notes, step) }
      })
    }
  } else if it.kind == "leaves" {
    let rows = it.steps.map(step => (
      target(step.anchor) + breakable(step.name),
      breakable(step.subject),
      breakable(step.result),
      breakable(if step.clause != "" { step.clause } else { step.notes.join("; ", default: "") }),
    ))
    grid-of(("Name", "For", "Value", "From"), (3, 3, 2, 3), (), rows)
  }
}

// The title block.
#text(fill: muted, tracking: 0.08em, upper(doc.kind))
#v(-0.2em)
#text(size: 21pt, weight: "bold", breakable(doc.building))
#v(0.3em)
#let colour = looks.at(doc.verdict.status, default: ("", muted)).last()
#block(width: 100%, stroke: 1.2pt + colour, inset: 9pt, text(size: 11.5pt, weight: "bold", cell(doc.verdict)))
#let record = doc.sections.last().blocks.first().rows
#table(columns: (1fr, 4fr), ..(doc.facts + record).map(((name, words)) => (
  text(fill: muted, breakable(name)),
  if words.starts-with("SHA-256") { words } else { breakable(words) },
)).flatten())
#v(1em)
#for role in ("Prepared by", "Checked by") {
  grid(
    columns: (6em, 3fr, auto, 3fr, auto, 1.5fr),
    rows: 2.4em,
    column-gutter: 0.6em,
    align: bottom,
    ..(role, "Signature", "Date").map(words => (words, line(length: 100%, stroke: 0.5pt))).flatten(),
  )
}
#v(1em)
#outline(title: "Contents", depth: 2)
#pagebreak()

#for section in doc.sections {
  heading(level: 1, section.title)
  target(section.anchor)
  for each in section.blocks { shown(each, section.anchor == "working") }
}
