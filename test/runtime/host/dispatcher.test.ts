import fc from "fast-check";
import { expect, test } from "vitest";
import "../../../entry/node-engine.ts";
import { served } from "../../../generated/flat/host.ts";
import { FIRST_OPERATION } from "../../../generator/model/operations.ts";
import { Dispatcher, type Operation } from "../../../runtime/host/dispatcher.ts";
import { WireReader, WireWriter } from "../../../runtime/host/wire.ts";
import type { Setting } from "../../../runtime/keys.ts";
import { damaged, fuzz } from "../../support/fuzzing.ts";

const MESSAGE_SIZE = 1 << 16;

const echo: Operation = ({ request, reply }) =>
  reply.map(
    request.map(() => request.setting()),
    (value) => reply.setting(value),
  );
const flood: Operation = ({ reply }) => reply.bytes(new Uint8Array(MESSAGE_SIZE));
const BUGS: Operation[] = [
  ({ reply }) => reply.int(4294967301),
  ({ reply }) => reply.unsigned(-1),
  ({ reply }) => reply.int(0.5),
  ({ reply }) => reply.uint64(2n ** 64n),
  ({ reply }) => reply.choice("c", ["a", "b"]),
  ({ reply }) => reply.string(undefined as never),
  () => JSON.parse("{"),
];

function requestFor(operation: number, settings: Record<string, Setting>) {
  const bytes = new Uint8Array(MESSAGE_SIZE);
  const writer = new WireWriter(bytes);
  writer.unsigned(operation);
  writer.byte(0);
  writer.unsigned(0);
  writer.double(1);
  writer.map(settings, (value) => writer.setting(value));
  return writer.data.subarray(0, writer.at);
}

/** The reply of a host whose only operations are by default the first two above: the settings, or an error's message. */
function answerTo(request: Uint8Array, operations = [echo, flood]) {
  const client = {
    request: new WireReader(request),
    reply: new WireWriter(new Uint8Array(16), MESSAGE_SIZE),
    enter() {},
    exchange() {},
    setUmask() {},
    become: () => true,
  };
  new Dispatcher({ ...served, operations }, client).answer();
  const reply = new WireReader(client.reply.data.subarray(0, client.reply.at));
  const error = reply.bool()
    ? { code: reply.choice(served.errorKinds).code, message: reply.string() }
    : undefined;
  return { error, reply };
}

test("any settings cross the wire and come back the same", () => {
  const text = fc.string({ unit: "binary", maxLength: 40 });
  const settings = fc.dictionary(text, fc.oneof(text, fc.double(), fc.boolean(), fc.array(text)));
  fuzz(settings, 200, (sent) => {
    const { reply } = answerTo(requestFor(FIRST_OPERATION, sent));
    expect(reply.map(() => reply.setting())).toEqual(sent);
  });
});

test("a damaged request gets an answer or the error for a wrong call", () => {
  fuzz(
    damaged(requestFor(FIRST_OPERATION, { lang: "é", ignore: 2, filter: ["url", "tex"] })),
    500,
    (request) => {
      expect([undefined, "invalid_call"]).toContain(answerTo(request).error?.code);
    },
  );
});

test("a request that is cut short anywhere is refused", () => {
  const whole = requestFor(FIRST_OPERATION, { filter: ["url"] });
  for (let size = 0; size < whole.length; size++)
    expect(answerTo(whole.subarray(0, size)).error?.message).toContain("cut short");
});

test("a reply that is over the limit becomes an error that says so", () => {
  expect(answerTo(requestFor(FIRST_OPERATION + 1, {})).error?.message).toContain("over the limit");
});

test.each(BUGS)("an engine that gives a wrong value, or throws, is blamed for it: %s", (bug) => {
  expect(answerTo(requestFor(FIRST_OPERATION, {}), [bug]).error?.code).toBe("engine_bug");
});
