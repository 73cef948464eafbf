import assert from "node:assert/strict";
import { MessageChannel } from "node:worker_threads";
import "./engine.ts";
import * as flat from "./generated/flat/index.ts";
import { client, serveWorker } from "./generated/promises/client.ts";
import * as promised from "./generated/promises/index.ts";
import * as api from "./generated/typescript/index.ts";

assert.deepEqual([api.MOTTO, api.LEAST, api.HALF, api.READY], ['a "b" ??/ é', -(2n ** 63n), 2, true]);
assert.equal((await Promise.all(Array.from({ length: 200 }, () => api.meet(200)))).length, 200);

const { port1, port2 } = new MessageChannel();
serveWorker(api, port2);
client.bind(() => port1);

for (const form of [api, promised]) {
  const controller = new AbortController();
  const hung = form.hang({ signal: controller.signal });
  assert.equal(await form.hanging(), 1);
  controller.abort();
  await assert.rejects(hung, { code: "cancelled" });
  assert.equal(await form.hanging(), 0);

  for (const count of [form.count, form.countLater]) {
    for await (const number of count(1e9)) if (number === 3) break;
    assert.equal(await form.counted(), "3 closed");
    const seen: number[] = [];
    const all = async (): Promise<void> => {
      for await (const number of count(5)) seen.push(number);
    };
    await assert.rejects(
      all,
      (error: api.SundriesError) => error.as("spilled")?.share === 0.5 && error.as("flooded")?.full,
    );
    assert.deepEqual(seen, [1, 2, 3, 4, 5]);
  }
  const order = await form.fill({ title: "t", extras: { tags: ["a"] } });
  assert.deepEqual(order, {
    title: "t",
    ratio: 1,
    label: '"é"',
    big: 2n ** 64n - 1n,
    extras: { pace: "fast", tags: ["a"] },
    marks: {},
  });
}

const tally = await api.openTally(1);
await tally.add(2);
tally.tags = ["a"];
assert.deepEqual([`${tally}`, tally.total, tally.tags], ["tally 3", 3, ["a"]]);
const parcel = api.repack({ kind: "tally", value: tally });
assert.equal(parcel.kind === "tally" && parcel.value, tally);
assert.equal(api.oddity().title, "odd");

const remote = await promised.openTally(1);
await remote.setTags(["b"]);
assert.deepEqual([await remote.total(), await remote.tags()], [1, ["b"]]);
port1.close();

const negated = flat.sundries_negate({ kind_: flat.SundriesTermKindNumber, number: 4n });
assert.equal(flat.sundries_evaluate(negated), -4n);
assert.equal(flat.sundries_oddity().constructor, null);
const numbers = flat.sundries_count(3);
assert.deepEqual(
  [1, 2, 3].map(() => flat.sundries_iterator_of_int_next_batch(numbers)),
  [[1], [2, 3], null],
);
console.log("done");
