import { expect, it } from "vitest";
import { loadModel } from "../../../generator/generate.ts";

function kettleWith(events: string, until = "boiled") {
  const text = `
group: kitchen
library: { name: kitchen, doc: A kitchen., c prefix: kit, c error prefix: kerror, host error: broken, usage error: broken }
errors: { broken: {} }
classes:
  kettle:
    doc: A kettle.
    destructor: true
    events: { ${events} }
    methods:
      boil: { doc: Boils., async until: ${until} }
      label: { doc: Its label., role: text, effect: reads, returns: string }
`;
  return loadModel([{ path: "kitchen.yaml", text }]).classes[0];
}

it("lowers events to one struct, and to methods that poll and cancel", () => {
  const kettle = kettleWith(
    "warmer: { doc: Warmer., fields: { degrees: int } }, boiled: { doc: Boiled., fields: { degrees: int, dry: bool } }",
  );
  expect(kettle.event?.events?.map(({ name }) => name)).toEqual(["warmer", "boiled", "working"]);
  expect(kettle.event?.fields.map(({ name }) => name)).toEqual(["kind", "degrees", "dry"]);
  const polling = kettle.methods.filter(({ surfaces }) => !surfaces.has("typescript"));
  expect(polling.map(({ name, role }) => [name, role])).toEqual([
    ["next event", "poll"],
    ["cancel", "cancel"],
  ]);
});

it.each([
  ["working: Mine., boiled: Boiled.", 'has "working" already'],
  ["boiled: { doc: Boiled., fields: { kind: int } }", 'has a "kind" already'],
  [
    "warmer: { doc: W., fields: { n: int } }, boiled: { doc: B., fields: { n: bool } }",
    'already of type "int"',
  ],
  [
    "warmer: { doc: W., fields: { at: offset, size: length } }, boiled: { doc: B., fields: { size: length } }",
    "needs the offset that it starts from",
  ],
  ["boiling: Boiling.", 'Unknown event "boiled"'],
])("refuses the events %s", (events, message) => {
  expect(() => kettleWith(events)).toThrow(message);
});
