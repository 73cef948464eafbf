// A report that uses each of Typst's three modes within the others.
#set document(title: "tides", author: "someone")
#set heading(numbering: "1.1")
#set text(font: "Libertinus Serif", lang: "en")
#show raw.where(block: true): it => block(inset: 4pt, it)
#let harbour = "ostend"
#let remark(body, weight: "bold") = {
  let unused = (left: 1, right: (2, 3))
  strong(body)
}
#let gauges = (
  (name: "north", depth: 12),
  (name: "south", depth: 9),
)

= Tides of the estuary <overview>

The water rises _twice_ each day, and the *spring tides* follow the moon.
Our gauges cost \$40 each, which is less than the \$90 that we had planned. /* an aside
that /* nests */ and goes on */ The caf\u{e9} on the quay keeps the logbook.

#remark[Readings before dawn are estimates.] They are marked in the tables,
and #emph[nobody] should rely on them#footnote[Except the pilots, who know better.].

== Method

- Lower the float until `depth_of(well)` stops changing.
- Write the value down // not in pencil
  and sign the page.
+ Repeat after an hour.

/ Ebb: The falling water.
/ Flood: The rising water.

```python
def depth_of(well):
    return well.rope - well.slack
```

The height is $h(t) = alpha sin(omega t) + beta$ at any hour, and its mean is

$ integral_0^T h(t) dif t = beta dot T $

over a whole period. See #link("https://example.com/tides//latest")[the published tables] for more,
or https://example.com/mirror when that fails.

#if gauges.len() > 1 [
  Several gauges were working [most of the time] during winter.
] else [
]

#figure(
  table(
    columns: 2,
    table.header([Station], [Remarks]),
    [Lighthouse], [Exposed to #strong[westerly] storms],
    [Bridge], [Sheltered, but silted],
  ),
  caption: [Where the gauges stand],
  supplement: none,
  numbering: none,
) <stations>

#for gauge in gauges.slice(1) {
  let depth = gauge.depth
  [Another gauge was cleaned.]
}

#let ending = 3; After the semicolon the text resumes. #gauges.len() gauges remain, else we would stop.

#quote(block: true)[Time and tide wait for nobody.]
