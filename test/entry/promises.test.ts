import { expect, test } from "vitest";
import * as plain from "../../entry/index.ts";
import {
  Config,
  Linter,
  listDictionaries,
  ProjectVocabulary,
  registerFilter,
  Speller,
  SpellSession,
  SpellwrightError,
  StreamChecker,
} from "../../entry/promises.ts";

const open = async () => (await Speller.open({ lang: "en" })).unwrap();

test("it gives what the plain API does, in the order of the calls", async () => {
  const [speller, text] = [await open(), "A wrod and teh 😀 zzqq."];
  const [before, , after] = await Promise.all([
    speller.checkText(text),
    speller.addToSession("zzqq"),
    speller.checkText(text),
  ]);
  expect(before).toEqual(plain.Speller.open({ lang: "en" }).unwrap().checkText(text));
  expect(after).toEqual(before.slice(0, 2));
});

test("objects are passed and returned", async () => {
  const speller = await open();
  const config = await speller.config();
  (await config.replace("run-together", "true")).unwrap();
  expect([config instanceof Config, await speller.check("bookdesk")]).toEqual([true, true]);
  expect(await listDictionaries(config)).toContainEqual(expect.objectContaining({ code: "en_US" }));
  const stream = (await StreamChecker.create(speller)).unwrap();
  expect((await stream.writeBytes(Buffer.from("teh\n"))).unwrap()).toHaveLength(1);
});

test("a failure is a Result with the library's own error, and misuse rejects", async () => {
  const { error } = await Speller.open({ lang: "xx" });
  expect(error).toBeInstanceOf(SpellwrightError);
  expect(error?.toJSON()).toEqual(plain.Speller.open({ lang: "xx" }).error?.toJSON());
  const speller = await open();
  await expect(speller.check(7 as never)).rejects.toThrow(TypeError);
  speller[Symbol.dispose]();
  await expect(speller.check("word")).rejects.toThrow("disposed");
});

test("the event loop turns while a book is checked", async () => {
  const checking = (await open()).checkText("A wrod in a long line of words.\n".repeat(20_000));
  expect(await Promise.race([checking, new Promise((resolve) => setImmediate(resolve, "turned"))])).toBe(
    "turned",
  );
  expect(await checking).toHaveLength(20_000);
});

test("a task waits for its listeners, ends with what one throws, and can be cancelled", async () => {
  const session = await SpellSession.create(await open());
  const stop = session.on("misspelling", async ({ suggestions }) =>
    (await session.answer("replace", suggestions[0])).unwrap(),
  );
  expect((await session.checkText("a wrld")).unwrap().text).toBe("a world");
  expect((await session.checkText("a wrld", { signal: AbortSignal.abort() })).unwrap().outcome).toBe(
    "cancelled",
  );
  stop();
  const fault = new Error("mine");
  session.on("misspelling", () => Promise.reject(fault));
  await expect(session.checkText("a wrld")).rejects.toBe(fault);
});

test("a callback uses what it is lent, and its exception comes back as itself", async () => {
  const fault = new RangeError("No more.");
  const definition: plain.FilterDefinition = {
    name: "prefixed",
    description: "hides a prefix",
    options: [{ name: "size", type: "int", description: "its size" }],
    create: (options) => ({
      process(text) {
        if (text.value() === "throw") throw fault;
        if (text.value() === "ask") options.flag("nothing");
        text.blank(0, options.number("size"));
      },
    }),
  };
  (await registerFilter(definition)).unwrap();
  const options = { lang: "en", addFilter: ["prefixed"], prefixedSize: 4 };
  const speller = (await Speller.open(options)).unwrap();
  expect(await speller.checkText("wrod tpyo")).toMatchObject([{ word: "tpyo" }]);
  const many = await (await Linter.create(speller)).checkLater(["wrod"]);
  expect(many.error?.code).toBe("operation_not_supported");
  await expect(speller.checkText("throw")).rejects.toBe(fault);
  await expect(speller.checkText("ask")).rejects.toMatchObject({ code: "unknown_key" });
});

test("an interface of the engine's answers at once", async () => {
  const vocabulary = await ProjectVocabulary.create();
  await vocabulary.add({ prose: ["frob"], code: [] });
  expect((await vocabulary.terms()).filesWith("frob")).toBe(1);
});
