import { expect, test } from "vitest";
import { DEEPEST, WireReader, WireWriter } from "../../../runtime/host/wire.ts";
import { WIRE_VECTORS } from "../../support/wire-vectors.ts";

/** What the containers of the table hold. */
const ITEMS: Record<string, string> = { optional: "int", list: "string", map: "int" };

type Codec = Record<string, (...args: unknown[]) => unknown>;

test.each(WIRE_VECTORS)("the %s %o is %s", (type, value, hex) => {
  const writer = new WireWriter(new Uint8Array(4));
  const [writing, reading] = [
    writer,
    new WireReader(Uint8Array.from(Buffer.from(hex, "hex"))),
  ] as unknown as Codec[];
  writing[type](value, ...(type in ITEMS ? [(item: unknown) => writing[ITEMS[type]](item)] : []));
  expect(Buffer.from(writer.data.subarray(0, writer.at)).toString("hex")).toBe(hex);
  expect(reading[type](...(type in ITEMS ? [() => reading[ITEMS[type]]()] : []))).toEqual(value);
});

function written(write: (writer: WireWriter) => void) {
  const writer = new WireWriter(new Uint8Array(4));
  write(writer);
  return new WireReader(writer.data.subarray(0, writer.at));
}

test("a struct of an earlier release ends before its later fields, and one of a later release is refused", () => {
  const struct = () => written((writer) => (writer.record(() => writer.int(1)), writer.bool(true)));
  const earlier = struct();
  expect(earlier.record(() => [earlier.int(), earlier.field(() => earlier.int())])).toEqual([1, undefined]);
  expect(earlier.bool()).toBe(true);
  expect(() => struct().record(() => {})).toThrow("needs a later release");
});

test("a result may be nested as deep as an argument, and no deeper", () => {
  const nest = (depth: number) => (writer: WireWriter) =>
    void (depth > 0 && writer.record(() => nest(depth - 1)(writer)));
  expect(written(nest(DEEPEST)).unsigned()).toBe(4 * (DEEPEST - 1));
  expect(() => written(nest(DEEPEST + 1))).toThrow("nested more than");
});
