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
#let breakable(words) = words.replace(regex("\S{28,}"), found => {
  found.text
    .replace(regex("[a-z][._]"), end => end.text + "\u{200b}")
    .replace(regex("[^\u{200b}-]{24}"), run => run.text + "\u{200b}")
})
#let clipped(words, most) = {
  let letters = words.clusters()
  if letters.len() > most { letters.slice(0, most).join() + "…" } else { words }
}

#set document(title: doc.building + ": " + lower(doc.kind), date: none)
#set text(font: ("Libertinus Serif", "DejaVu Sans Mono"), size: 9pt, lang: "en", number-width: "tabular")
#set par(spacing: 0.7em, leading: 0.45em)
#set page(
  paper: doc.paper,
  margin: (x: 16mm, top: 18mm, bottom: 16mm),
  header: context if here().page() > 1 {
    set text(size: 8.5pt, fill: muted)
    let chapters = query(heading.where(level: 1))
    let started = chapters.filter(h => h.location().page() <= here().page())
    let fresh = started.filter(h => h.location().page() == here().page())
    let goes-on = fresh == () or fresh.first().location().position().y > 30mm
    let titles = started.slice(calc.max(0, started.len() - fresh.len() - int(goes-on))).map(h => h.body)
    [#clipped(doc.building, 60) #h(1fr) #doc.kind: #titles.join(", ")]
    v(-0.4em)
    line(length: 100%, stroke: rule)
  },
  footer: context {
    set text(size: 8.5pt, fill: muted)
    [structural-checker #doc.version #h(1fr) #doc.doubt #h(1fr) Page #counter(page).display() of #counter(page).final().first()]
  },
)
#set heading(numbering: (..n) => if n.pos().len() == 1 { numbering("1", ..n) })
#show heading.where(level: 1): set text(size: 13pt)
#show heading.where(level: 1): set block(above: 1.3em, below: 0.6em)
#show heading.where(level: 2): it => block(above: 1.1em, below: 0.5em, sticky: true, text(size: 10pt, it.body))
#set table(stroke: (x, y) => (bottom: rule), inset: (left: 0pt, right: 6pt, y: 2.6pt))
#show table: set text(size: 8.4pt)
#show math.equation: set text(size: 8.3pt)

#let linked(anchor, body) = if anchor == "" { body } else { link(label(anchor), body) }
#let target(anchor) = if anchor != "" [#metadata(none)#label(anchor)]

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
  else if kind == "space" { h(0.2em) }
  else if kind == "small" { math.class("normal", math.upright(text(size: 0.8em, words.replace(" ", "\u{a0}")))) }
  else if kind == "name" { linked(anchor, math.italic(symbol(words))) }
  else { linked(anchor, math.class("normal", math.upright(text(words.replace(" ", "\u{a0}"))))) }
}
#let pieces(form, style) = form.map(piece => box(math.equation(style(boxed(piece))))).join(sym.zws)

#let cell(it) = if type(it) == str { breakable(it) } else {
  let body = linked(it.link, breakable(it.text))
  if it.status in looks {
    let (mark, colour) = looks.at(it.status)
    let weight = if it.status in ("pass", "not_applicable") { "regular" } else { "bold" }
    body = text(fill: colour, weight: weight)[#mark~#body]
  }
  target(it.anchor)
  if it.symbol != none { math.equation(boxed(it.symbol)) + " " }
  body
  if it.under != "" {
    if it.text != "" or it.symbol != none { linebreak() }
    text(size: 0.9em, weight: "regular", fill: muted, breakable(it.under))
  }
  for each in it.lines {
    block(above: 0.6em, text(size: 0.9em, weight: "regular", breakable(each)))
  }
}

#let small(body) = text(size: 7.3pt, fill: muted, body)

// Equations run on, and one that does not fit the rest of a line starts the next.
#let arithmetic(step, opening: ()) = {
  set par(leading: 0.5em, spacing: 0.5em)
  set text(top-edge: "bounds", bottom-edge: "bounds")
  let parts = opening + step.lines.map(line => {
    let body = if line.lead == none {
      let words = if line.words != "" { line.words + " " }
      let (test, ..numbers) = line.forms.map(form => pieces(form, x => x))
      text(fill: muted)[#words#test#for each in numbers [ (#each)]]
    } else {
      pieces((line.lead,), math.display) + line.forms.map(form => [ #box($=$)~#pieces(form, math.display)]).join()
    }
    body + if line.remark != "" { " " + small("[" + line.remark + "]") }
  })
  if step.outcome != "" { parts.push(cell(step.outcome)) }
  layout(room => {
    let (row, used) = ((), 0pt)
    for part in parts {
      let width = measure(part).width
      if row != () and used + width > room.width {
        par(hanging-indent: 1.5em, row.join(h(1.8em)))
        (row, used) = ((), 0pt)
      }
      row.push(part)
      used += width + 16pt
    }
    par(hanging-indent: 1.5em, row.join(h(1.8em)))
  })
}

#let whole = table.cell.with(breakable: false)

#let tabled(it, narrow) = {
  let figures = it.right.len() >= it.head.len() / 2
  let width = if figures and not narrow { calc.min(100%, it.widths.sum() * 1.1% + 6%) } else { 100% }
  show table: set text(size: if figures { 7.9pt } else { 8.4pt })
  for rows in it.rows.chunks(1000) {
    block(width: width, breakable: not figures or rows.len() > 20, table(
      ..if figures { (inset: (left: 0pt, right: 4pt, y: 2.3pt)) },
      columns: it.widths.map(share => share * 1fr),
      align: (x, y) => (if x in it.right { right } else { left }) + (if y == 0 { bottom } else { top }),
      table.header(..it.head.map(head => text(weight: "bold", cell(head)))),
      ..rows.flatten().map(each => whole(cell(each))),
    ))
  }
  if it.note != "" { par(small(it.note)) }
}

#let figured(plot) = block(breakable: false)[
  #text(size: 8.4pt, weight: "bold", breakable(plot.caption))
  #v(-0.4em)
  #image(bytes(plot.svg), format: "svg", width: 100%, alt: plot.caption)
]

#let shown(it, narrow: false, page: false, first: false) = {
  if it.kind == "group" and it.style == "extra" { return }
  if it.kind == "group" and it.style == "page" {
    pagebreak(weak: true)
    target(it.anchor)
  }
  if it.at("title", default: "") != "" {
    heading(level: 2, outlined: it.at("style", default: "") == "page", breakable(it.title))
  }
  if it.kind == "paragraph" {
    block(sticky: first, text(fill: muted, it.text))
  } else if it.kind == "group" {
    let body = it.blocks.map(shown.with(page: it.style == "page")).join()
    if it.style != "page" { body } else {
      // A member that just misses one page is set a little smaller.
      layout(room => {
        let share = (room.height - 24pt) / measure(block(width: room.width, body)).height
        if share >= 1 or share < 0.88 { body } else {
          scale(share * 100%, reflow: true, block(width: room.width / share, body))
        }
      })
    }
  } else if it.kind == "beside" {
    let (main, aside) = (it.main, it.aside).map(side => side.map(shown.with(narrow: true)).join())
    block(above: 1em, breakable: it.main.any(x => x.at("rows", default: ()).len() > 30), grid(columns: (1fr, if it.even { 1fr } else { 30% }), column-gutter: 1em, main, aside))
  } else if it.kind == "bullets" {
    list(..it.items.map(cell))
  } else if it.kind == "plots" {
    let across = if narrow { 1 } else if it.plots.all(plot => plot.topic != "") { 3 } else { 2 }
    grid(columns: (1fr,) * across, column-gutter: 1em, row-gutter: 1.2em, ..it.plots.map(figured))
  } else if it.kind == "anchors" {
    it.items.map(target).join()
  } else if it.kind == "givens" {
    set text(size: 8.4pt)
    let entries = it.rows.map(((figures, source)) => {
      figures.map(x => if x.text.len() < 24 { box(cell(x)) } else { cell(x) }).join(", ") + h(0.5em) + small[(#cell(source))]
    })
    entries = if it.columns == 1 { (entries.join(";" + h(0.8em) + " "),) } else { entries.map(par.with(hanging-indent: 1em)) }
    let half = calc.ceil(entries.len() / it.columns)
    block(fill: rgb("#f1f3f6"), inset: 5pt, width: 100%, breakable: half > 14, grid(
      columns: (1fr,) * it.columns,
      column-gutter: 1em,
      ..entries.chunks(half).map(side => { set par(spacing: 0.55em); side.join() }),
    ))
  } else if it.kind == "steps" {
    let rows = it.steps.map(step => {
      let title = step.anchors.map(target).join() + breakable(step.title)
      let said = (step.clause, step.name).filter(words => words != "")
      let said = if said != () { small(said.map(box).join(h(0.5em) + " ")) }
      let cell = table.cell.with(breakable: page or step.lines.len() > 6)
      if page { cell(arithmetic(step, opening: (strong(title) + h(0.7em) + said,))) } else {
        (cell(title + if said != none { linebreak() + said }), cell(arithmetic(step)))
      }
    })
    show math.equation: set text(size: if page { 7.9pt } else { 8.3pt })
    table(columns: if page { 1fr } else { (1fr, 2.2fr) }, ..rows.flatten())
  } else {
    tabled(it, narrow)
  }
}

// The cover.
#v(1em)
#text(fill: muted, tracking: 0.08em, upper(doc.kind))
#v(-0.2em)
#text(size: 21pt, weight: "bold", breakable(doc.building))
#v(0.3em)
#{
  show table: set text(size: 10pt)
  table(columns: (1fr, 4.5fr), inset: (left: 0pt, y: 4pt), ..doc.facts.map(((name, words)) => (
    text(fill: muted, breakable(name)),
    breakable(words),
  )).flatten())
}
#v(0.6em)
#let colour = looks.at(doc.verdict.status, default: ("", muted)).last()
#block(width: 100%, stroke: 1.2pt + colour, inset: 9pt, {
  text(size: 12pt, weight: "bold", cell(doc.verdict))
  for words in doc.statements { par(spacing: 1em, text(size: 10pt, words)) }
})
#v(0.8em)
#grid(
  columns: (1fr, 2in),
  column-gutter: 2em,
  grid(
    columns: (3fr, 3fr, 1.6fr),
    rows: 0.9in,
    column-gutter: 1em,
    align: bottom,
    ..("Prepared by", "Checked by").map(role => (role, "Signature", "Date")).flatten().map(words => {
      block(width: 100%, stroke: (top: 0.5pt), inset: (top: 3pt), text(fill: muted, words))
    }),
  ),
  rect(width: 2in, height: 2in, stroke: 0.5pt, text(fill: muted)[Seal]),
)
#let record = doc.sections.find(section => section.anchor == "record").blocks.first().rows
#small(record.slice(0, calc.min(8, record.len())).map(row => row.join(": ")).join("\n"))

#text(size: 11pt, weight: "bold")[Contents]
#context {
  let entries = query(heading.where(outlined: true))
  let entry(it) = link(it.location(), {
    if it.level == 1 { box(width: 1.6em, str(counter(heading).at(it.location()).first())) } else { h(2.6em) }
    [#it.body #box(width: 1fr, repeat[.#h(2pt)]) #it.location().page()]
  })
  let many = entries.len() > 44
  let listed = if many { entries.filter(it => it.level == 1) } else { entries }
  let half = calc.ceil(listed.len() / 2)
  grid(columns: (1fr, 1fr), column-gutter: 2em, ..(listed.slice(0, half), listed.slice(half)).map(side => {
    side.map(entry).join(linebreak())
  }))
}
#pagebreak()

#let paged = false
#for section in doc.sections {
  if paged or section.anchor == "appendix" { pagebreak(weak: true) }
  heading(level: 1, section.title)
  target(section.anchor)
  for (i, each) in section.blocks.enumerate() { shown(each, first: i == 0) }
  paged = section.blocks.any(it => it.at("style", default: "") == "page")
}
