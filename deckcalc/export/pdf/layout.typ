// The look of a PDF. The writer adds the content below this, with all text as string literals.
#let bad = rgb("#b83c00")
#let good = rgb("#0b6aa8")
#let soft = luma(80)
#let hairline = 0.4pt + luma(190)
#let bar = 2pt + rgb("#7a1fa2")

#let frame(paper, landscape, header, footer, body) = {
  set text(font: "Libertinus Serif", size: 10pt, lang: "en")
  set page(paper: paper, flipped: landscape, margin: (top: 1.25in, bottom: 0.62in, x: 0.75in), header-ascent: 11pt,
    header: header, footer: text(8pt, soft, footer))
  body
}
#let title-block(stroke, owner, ..boxes) = {
  set par(leading: 2pt)
  let (name, job, ..rest) = boxes.pos()
  table(
    columns: (2.3fr, 1.4fr, 1.4fr, 1.3fr, 1fr, 1.1fr), rows: 25pt, stroke: stroke, inset: (x: 4pt, y: 3pt),
    table.cell(rowspan: 2, align: center + horizon, owner), table.cell(colspan: 3, name), table.cell(colspan: 2, job), ..rest,
  )
}
#let labelled(label, value) = { text(6.5pt, soft, upper(label)); v(3pt, weak: true); value }

#let sheets(paper, landscape, firm, logo, fields, colophon, body) = {
  // A field too long for its box is set smaller, so that the title block keeps its height.
  let fitted(words) = layout(room => {
    let size = 9pt
    while size > 3pt and measure(text(size, words), width: room.width).height > 13pt { size -= 0.5pt }
    text(size, words)
  })
  let owner = {
    if logo != none { image(logo, height: 26pt); v(3pt, weak: true) }
    strong(fitted(firm))
  }
  let boxes = fields.map(((label, value)) => labelled(label, fitted(value)))
  show math.equation: set text(top-edge: "bounds", bottom-edge: "bounds")
  frame(paper, landscape, title-block(0.6pt, owner, ..boxes, none), colophon, body)
}
// These are laid over the pages once all the parts are bound.
#let numbers(paper, landscape, first, last, total) = {
  let number = context [#(here().page() + first - 1) of #total]
  let header = title-block(none, ..(none,) * 7, labelled("Sheet", text(9pt, number)))
  frame(paper, landscape, header, align(right)[Sheet #number], { pagebreak() * (last - first); box() })
}

#let anchor(address) = place(link(address, box(width: 1pt, height: 1pt)))
#let goto(address, words) = link(address, text(good, words))
#let revised(body) = block(width: 100%, spacing: 0pt, stroke: (right: bar), outset: (right: 9pt, y: 1.5pt), body)

#let titled(level, words, mark) = {
  if level == 1 { pagebreak(weak: true) }
  let (size, above, below) = ((15pt, 0pt, 11pt), (11pt, 13pt, 7pt), (10pt, 7pt, 3.5pt)).at(level - 1)
  block(above: above, below: below, sticky: true, { mark; text(size, strong(words)) })
}
#let contents(..entries) = context for (words, address, after) in entries.pos() {
  block(spacing: 6.5pt, link(address)[#words #box(width: 1fr, repeat(gap: 0.15em)[.]) #(counter(page).final().first() + after)])
}
#let beside(share, left, right) = block(spacing: 8pt, grid(columns: (share * 1fr, (1 - share) * 1fr), column-gutter: 16pt, left, right))
#let one-page(body, pointer) = block(height: 1fr, width: 100%, layout(room => {
  let whole = { set par(leading: 4.5pt, spacing: 8pt); body; block(above: 6pt, text(8pt, soft, pointer)) }
  let zoom = 1
  while measure(whole, width: room.width / zoom).height * zoom > room.height { zoom *= 0.97 }
  place(top + left, scale(zoom * 100%, origin: top + left, reflow: true, block(width: room.width / zoom, height: room.height / zoom, whole)))
}))
#let points(..each) = text(9.5pt, if each.pos().len() > 1 { list(..each) } else { block(each.pos().first()) })
#let remark(words) = block(spacing: 0pt, inset: (x: 4pt, y: 3pt), text(9pt, words))
// A symbol among words keeps their line.
#let level(body) = { show math.equation: set text(top-edge: "cap-height", bottom-edge: "baseline"); body }
#let glossary(lead, entries) = level(par(leading: 4.3pt, text(9pt)[#if lead != "" [#strong(lead) ]#entries.join("; ").]))

#let verdict(word) = {
  let ok = word == "OK"
  box(stroke: 0.7pt + if ok { good } else { bad }, fill: if ok { none } else { bad }, inset: (x: 4pt), outset: (y: 2.5pt),
    text(8.5pt, if ok { good } else { white }, strong(word)))
}

#let banner(ok, words, details, large, changed) = {
  let tone = if ok { good } else { bad }
  let said = block(width: 100%, stroke: 1.2pt + tone, breakable: large, {
    block(width: 100%, inset: 7pt, below: 0pt, fill: if ok { none } else { bad },
      text(if large { 13pt } else { 10.5pt }, if ok { good } else { white }, strong(words)))
    if details.len() > 0 { block(inset: (top: if ok { 1pt } else { 7pt }, rest: 7pt), above: 0pt, points(..details)) }
  })
  if changed { block(revised(said)) } else { said }
}
#let seal(height) = rect(width: 100%, height: height, stroke: (dash: "dashed", thickness: 0.5pt), text(8pt, soft)[Engineer's seal])

// A last column, out in the margin, carries the revision bars.
#let listing(widths, header, changed, rows) = block(pad(right: -9pt, text(9pt, table(
  columns: (..widths.map(share => share * 1fr), 9pt), inset: (x: 3pt, y: if header == () { 2.9pt } else { 3.2pt }),
  stroke: (x, y) => {
    let row = y - int(header != ())
    if x < widths.len() { (bottom: if row < 0 { 0.7pt } else { hairline }) } else if row in changed { (right: bar) }
  },
  ..if header != () { (table.header(..header.map(strong), none),) },
  ..rows.map(row => (..row, none)).flatten().map(cell => table.cell(breakable: false, { set par(leading: 3.5pt); level(cell) })),
))))

#let sketch(file, title) = block(breakable: false)[#image(file, width: 100%) #v(2pt, weak: true) #text(8.5pt, soft, title)]
#let figures(wide, ..drawn) = grid(columns: if wide { (1fr,) } else { (1fr, 1fr) }, column-gutter: 14pt, row-gutter: 8pt, align: center + bottom, ..drawn)

#let governs(x) = math.limits(math.underline(x))
// A row that is wider than the page is scaled to fit.
#let long(piece) = context {
  let (room, width) = (page.width - 1.5in - 44pt, measure(piece).width)
  if width > room { box(scale(room / width * 100%, reflow: true, box(width: width + 1pt, piece))) } else { piece }
}
#let ruled = block.with(width: 100%, breakable: false, spacing: 0pt, inset: (y: 5pt, x: 4pt), stroke: (bottom: hairline))
#let about(title, reference) = grid(columns: (1fr, auto), gutter: 10pt, text(9pt, title), text(8.5pt, soft, reference))
#let aside(note, gap) = if note != "" { block(above: gap, inset: (left: 10pt), text(8.5pt, soft, emph(note))) }
#let worked(lines, gap) = for line in lines {
  block(above: gap, below: 0pt, inset: (left: 10pt), par(hanging-indent: 22pt, leading: gap, line))
}
#let step(title, reference, note, lines) = ruled({ about(text(soft, title), reference); worked(lines, 6pt); aside(note, 6pt) })
#let checked = ruled.with(fill: luma(242), stroke: (left: 1.5pt, bottom: hairline))
#let check(title, reference, said, word, lines, mark) = checked({
  mark
  about(strong(title), reference)
  block(above: 6pt, inset: (left: 10pt))[#lines.join() #h(1fr) #said #h(4pt) #verdict(word)]
})

// A dense step takes the lowest of its forms: between its title and its reference, beside both, or under them.
#let lowest(title, reference, lines) = context {
  set par(leading: 3pt)
  let (room, side) = (page.width - 1.5in - 8pt, 1.75in)
  let (title, reference) = (text(9pt, title), text(8.5pt, soft, reference))
  let runs = lines.map(atoms => atoms.map(box).join(sym.zws))
  let flowed = runs.map(run => block(spacing: 3pt, par(hanging-indent: 14pt, run))).join()
  let widths = lines.flatten().map(atom => measure(atom).width)
  let (widest, between) = (calc.max(0pt, ..widths), room - side - measure(reference).width - 17pt)
  let row = grid.with(column-gutter: 8pt, align: horizon)
  let plain = row(columns: (side, 1fr, auto), title, flowed, reference)
  if lines.len() < 2 and widths.sum(default: 0pt) < between and measure(title).width < 1.7 * side { return plain }
  let forms = if widest < between - 14pt { (plain,) } else { () }
  if widest < room - side - 22pt { forms.push(row(columns: (side, 1fr), [#title \ #reference], flowed)) }
  if widest < room - 1.2in - 22pt { forms.push(row(columns: (1.2in, 1fr), [#title \ #reference], flowed)) }
  forms.push({ about(title, reference); worked(runs, 3pt) })
  forms.enumerate().sorted(key: ((rank, form)) => measure(form, width: room).height + rank * 1pt).first().last()
}
#let dense-step(title, reference, note, lines) = ruled(inset: (y: 2.3pt, x: 4pt), { lowest(text(soft, title), reference, lines); aside(note, 3pt) })
#let dense-check(title, reference, said, word, lines, mark) = checked(inset: (y: 3.4pt, x: 4pt), {
  mark
  lowest(strong(title), [#reference #h(4pt) #text(9pt, black, said) #h(4pt) #verdict(word)], lines)
})
#let limit(title, reference, _, word, lines, mark) = ruled[#mark;#text(9pt, soft, title) #h(6pt) #lines.join() #h(1fr) #box[#text(8.5pt, soft, reference) #h(4pt) #verdict(word)]]
