// An advertiser's statement. Its content is a `Paper`, whose strings are shown and never evaluated.
#let paper = json(bytes(sys.inputs.content))
#let logo = bytes(json(bytes(sys.inputs.logo)))

#let ink = rgb("#1b2130")
#let grey = rgb("#596375")
#let hairline = 0.5pt + rgb("#e4e7ec")
#let rule = 0.7pt + ink
#let bold = text.with(weight: 600)
#let quiet = text.with(size: 7.5pt, fill: grey)
#let is-draft = paper.draft != ""
#let kind = if is-draft { "Draft statement" } else if paper.correction != "" { "Corrected statement" } else { "Statement" }

// Names like US_Q4_Sponsored_Products have no spaces to break at. An empty box gives them a place,
// and unlike a zero-width space it is not copied with the text.
#let name(value) = value.replace(regex("\S{24,}"), run => run.text.replace(
  regex("[_/|]|[\p{Latin}\p{Greek}\p{Cyrillic}\p{Common}--[_/|]]{20,}"),
  found => found.text.clusters().chunks(8).map(array.join).join("\u{200b}") + "\u{200b}",
)).split("\u{200b}").join(box())

#set document(title: kind + " for " + paper.advertiser + ", " + paper.month, author: paper.issuer.name)
#set text(font: "Inter", size: 8.5pt, fill: ink, lang: "en", overhang: false)
#set par(leading: 0.6em, spacing: 0.9em)
#set page(
  paper: sys.inputs.size,
  margin: (x: 44pt, top: 46pt, bottom: 66pt),
  background: if is-draft { rotate(-35deg, text(130pt, weight: 700, fill: rgb("#f3f4f7"))[DRAFT]) },
  footer: context block(stroke: (top: hairline), inset: (top: 9pt), quiet[
    #kind for #paper.month · Account #paper.account_id · This is not an invoice
    #h(1fr) Page #counter(page).display("1 of 1", both: true)
  ]),
)
#show heading.where(level: 1): set text(20pt, weight: 600, tracking: -0.3pt)
#show heading.where(level: 2): set text(11pt, weight: 600)
#show heading.where(level: 2): set block(below: 6pt)

#let notice(words, fill, color) = if words != "" {
  block(width: 100%, above: 18pt, inset: 10pt, radius: 4pt, fill: rgb(fill), text(fill: rgb(color), name(words)))
}

#let figures(values) = values.map(value => box(text(number-width: "tabular", value)))

#let cells(row, width) = {
  let details = if row.details != () { linebreak() + quiet(row.details.map(name).join("  ·  ")) }
  let cell = table.cell.with(breakable: row.name.len() > 2000)
  if row.kind == "heading" {
    // A header of the second level stays with its first row, and is repeated on the next page.
    let title = bold(name(row.name)) + details
    (table.header(level: 2, cell(colspan: width, inset: (top: 12pt, bottom: 6pt, x: 0pt), title)),)
  } else {
    let weight = (line: 400, subtotal: 500, total: 600).at(row.kind)
    let stroke = if row.kind == "total" { (top: rule, bottom: none) } else { (:) }
    (name(row.name) + details, ..figures(row.figures)).map(each => cell(stroke: stroke, text(weight: weight, each)))
  }
}

// A short table is not split between pages.
#let is-short(part) = part.rows.len() <= 12 and part.rows.all(row => (row.name, ..row.details).sum().len() < 150)

#let section(part) = block(above: 28pt, width: 100%, breakable: not is-short(part), {
  let width = part.headers.len()
  heading(level: 2, part.title)
  // Many columns of large amounts would leave the names no room.
  let longest(column) = calc.max(8, ..part.rows.map(row => row.figures.at(column, default: "").clusters().len()))
  let crowding = range(width - 1).map(column => longest(column) + 2).sum(default: 1)
  set text(size: calc.min(1, 72 / crowding) * 8.5pt)
  table(
    columns: (1fr, ..(auto,) * (width - 1)),
    align: (x, _) => if x == 0 { left } else { right },
    inset: (x, _) => (y: 6pt, left: if x == 0 { 0pt } else { 1.6em }, right: 0pt),
    stroke: (x: none, top: none, bottom: hairline),
    table.header(..part.headers.map(each => table.cell(
      stroke: (bottom: rule),
      text(0.9em, fill: grey, each),
    ))),
    ..part.rows.map(row => cells(row, width)).flatten(),
  )
  for note in part.notes { par(quiet(name(note))) }
})

#grid(
  columns: (1fr, 45%),
  align: (left + top, right + top),
  [
    = #kind
    #text(11pt, fill: grey, paper.month)
  ],
  if logo.len() > 0 {
    context {
      let wide = measure(image(logo, height: 38pt)).width > 170pt
      image(logo, alt: paper.issuer.name, ..if wide { (width: 170pt) } else { (height: 38pt) })
    }
  } else { text(14pt, weight: 600, fill: grey, name(paper.issuer.name)) },
)

#notice(paper.draft, "#fdf3dc", "#824b00")
#notice(paper.correction, "#eeedfd", "#3730a3")

#let party(label, title, lines) = if title != "" {
  quiet(label)
  parbreak()
  (bold(name(title)), ..lines.map(name)).join(linebreak())
}

#block(above: 24pt, grid(
  columns: (1fr, 1fr, 1.35fr),
  column-gutter: 20pt,
  party("From", paper.issuer.name, paper.issuer.details),
  party("For", paper.advertiser, paper.addressee),
  grid(
    columns: (auto, 1fr),
    column-gutter: 12pt,
    row-gutter: 7pt,
    align: (left, right),
    text(fill: grey)[Issued], paper.issued,
    ..paper.facts.map(fact => (text(fill: grey, fact.label), name(fact.value))).flatten(),
  ),
))

#block(above: 24pt, width: 100%, inset: 14pt, radius: 5pt, fill: rgb("#f6f7f9"), breakable: false, {
  grid(
    columns: (1fr,) * calc.clamp(paper.headline.len(), 1, 3),
    gutter: 14pt,
    ..paper.headline.map(fact => stack(
      spacing: 8pt,
      text(fill: grey, fact.label),
      bold(size: if fact.value.clusters().len() > 15 { 11pt } else { 16pt }, fact.value),
    )),
  )
  block(above: 13pt, quiet[This is not an invoice. It asks for no payment, and includes no tax.])
})

#for part in paper.tables { section(part) }
