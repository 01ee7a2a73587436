// The look of a PDF. The writer adds the content below this, with all text as string literals.
#let bad = rgb("#b83c00")
#let good = rgb("#0b6aa8")
#let soft = luma(80)
#let hairline = 0.4pt + luma(190)

#let sheets(paper, firm, logo, fields, colophon, landscape: false, body) = {
  // A field too long for its box is set smaller, so that the title block keeps its height.
  let fitted(words) = layout(room => {
    let size = 9pt
    while size > 3pt and measure(text(size, words), width: room.width).height > 13pt { size -= 0.5pt }
    text(size, words)
  })
  let field(at) = { text(6.5pt, soft, upper(fields.at(at).at(0))); v(3pt, weak: true); fitted(fields.at(at).at(1)) }
  let number = context [#text(6.5pt, soft)[SHEET] #v(3pt, weak: true) #text(9pt, counter(page).display("1 of 1", both: true))]
  let owner = {
    if logo != none { image(logo, height: 26pt); v(3pt, weak: true) }
    strong(fitted(firm))
  }
  set document(title: fields.at(0).at(1), date: none)
  set text(font: "Libertinus Serif", size: 10pt, lang: "en")
  set page(
    paper: paper, flipped: landscape, margin: (top: 1.45in, bottom: 0.75in, x: 0.75in), header-ascent: 14pt,
    header: {
      set par(leading: 2pt)
      table(
        columns: (2.3fr, 1.4fr, 1.4fr, 1.3fr, 1fr, 1.1fr), rows: 27pt, stroke: 0.6pt, inset: 4pt,
        table.cell(rowspan: 2, align: center + horizon, owner),
        table.cell(colspan: 3, field(0)), table.cell(colspan: 2, field(1)),
        field(2), field(3), field(4), field(5), number,
      )
    },
    footer: context text(8pt, soft)[#colophon #h(1fr) Sheet #counter(page).display("1 of 1", both: true)],
  )
  show heading.where(level: 1): it => { pagebreak(weak: true); text(15pt, it) }
  show heading.where(level: 2): it => block(above: 13pt, below: 7pt, sticky: true, text(11pt, it.body))
  show math.equation: set text(top-edge: "bounds", bottom-edge: "bounds")
  body
}

#let verdict(word) = {
  let ok = word == "OK"
  box(stroke: 0.7pt + if ok { good } else { bad }, fill: if ok { none } else { bad }, inset: (x: 4pt), outset: (y: 2.5pt),
    text(8.5pt, if ok { good } else { white }, strong(word)))
}

#let banner(ok, words, details, seal) = {
  let tone = if ok { good } else { bad }
  let said = block(width: 100%, stroke: 1.2pt + tone, breakable: seal, {
    block(width: 100%, inset: 7pt, below: 0pt, fill: if ok { none } else { bad },
      text(if seal { 13pt } else { 10.5pt }, if ok { good } else { white }, strong(words)))
    if details.len() > 0 { block(inset: 7pt, above: 0pt, text(9.5pt, list(..details))) }
  })
  let room = rect(width: 100%, height: 2.1in, stroke: (dash: "dashed", thickness: 0.5pt), text(8pt, soft)[Engineer's seal])
  if seal { grid(columns: (1fr, 2.3in), gutter: 14pt, said, room) } else { said }
}

#let listing(widths, header, ..cells) = text(9pt, table(
  columns: widths.map(share => share * 1fr), inset: (x: 3pt, y: 3.2pt),
  stroke: (_, y) => (bottom: if y == 0 { 0.7pt } else { hairline }),
  table.header(..header.map(strong)), ..cells,
))

#let figures(wide, ..drawn) = grid(
  columns: if wide { (1fr,) } else { (1fr, 1fr) }, gutter: 8pt, align: center + bottom,
  ..drawn.pos().map(((file, title)) => block(breakable: false)[#image(file, width: 100%) #v(2pt, weak: true) #text(8.5pt, soft, title)]),
)

#let governs(x) = math.limits(math.underline(x))
// A row that is wider than the page is scaled to fit.
#let long(piece) = context {
  let (room, width) = (page.width - 1.5in - 44pt, measure(piece).width)
  if width > room { box(scale(room / width * 100%, reflow: true, box(width: width + 1pt, piece))) } else { piece }
}
#let worked(..lines) = for line in lines.pos() {
  block(above: 6pt, below: 0pt, inset: (left: 10pt), par(hanging-indent: 22pt, leading: 6pt, line))
}
#let about(title, reference) = grid(columns: (1fr, auto), gutter: 10pt, text(9pt, title), text(8.5pt, soft, reference))
#let step(title, reference, note, ..lines) = block(
  width: 100%, breakable: false, spacing: 0pt, inset: (y: 5pt, x: 4pt), stroke: (bottom: hairline),
  { about(text(soft, title), reference); worked(..lines); if note != "" { block(above: 6pt, inset: (left: 10pt), text(8.5pt, soft, emph(note))) } },
)
#let check(title, reference, said, word, ..lines) = block(
  width: 100%, breakable: false, spacing: 0pt, inset: (y: 5pt, x: 4pt), fill: luma(242), stroke: (left: 1.5pt, bottom: hairline),
  { about(strong(title), reference); block(above: 6pt, inset: (left: 10pt))[#lines.pos().join() #h(1fr) #said #h(4pt) #verdict(word)] },
)
#let limit(title, reference, word, line) = block(
  width: 100%, breakable: false, spacing: 0pt, inset: (y: 5pt, x: 4pt), stroke: (bottom: hairline),
)[#text(9pt, soft, title) #h(6pt) #line #h(1fr) #box[#text(8.5pt, soft, reference) #h(4pt) #verdict(word)]]
