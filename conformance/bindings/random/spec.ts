/** A random spec, and random values of its types, in the form that TypeScript has them. */
import { stringify } from "yaml";
import type { Type } from "../../../generator/model/model.ts";
import { valueName } from "../../../generator/targets/typescript/naming.ts";
import { kebabCase } from "../../../generator/targets/words.ts";
import { shuffled } from "../../../scripts/random.ts";

export type Random = () => number;

export const SEEDS = Array.from(
  { length: Number(process.env.FUZZ_RUNS ?? 1) },
  (_, run) => Number(process.env.FUZZ_SEED ?? 1) + run,
);

const PRIMITIVES = [
  "bool",
  "int",
  "unsigned int",
  "int64",
  "uint64",
  "double",
  "string",
  "encoded string",
  "bytes",
  "setting",
];

/** Words that some language reserves, or that generated code might use for itself. */
const WORDS =
  `args bytes call class data default delete err from func id in item items kind len list map match new ref
  reply result self size str string type value w`.split(/\s+/);
const TYPE_NAMES = [
  "record",
  "reader",
  "writer",
  "handle",
  "call",
  "listener",
  "map",
  "node",
  "entry",
  "bundle",
];

export function pick<T>(items: readonly T[], random: Random): T {
  return items[Math.floor(random() * items.length)];
}

function some<T>(most: number, random: Random, make: (index: number) => T): T[] {
  return Array.from({ length: Math.floor(random() * (most + 1)) }, (_, index) => make(index));
}

/**
 * Case N has `echo N`, which gives its argument back, and `show N`, which describes it. Unless its type has objects
 * in it, `bounce N` gives it back by way of a callback.
 */
export function randomSpec(cases: number, random: Random): string {
  const names = shuffled(TYPE_NAMES, random);
  const [enums, structs] = [names.slice(0, 2), names.slice(2, 7)];
  const wrapped = (leaf: string, least = 0): string =>
    [...Array(least).fill(0), ...some(3 - least, random, () => 0)]
      .map(() => pick(["list of ", "map of ", "optional "], random))
      .join("") + leaf;
  const leaf = (declared: readonly string[]): string => pick(random() < 0.55 ? PRIMITIVES : declared, random);
  const words = (most: number): string[] => shuffled(WORDS, random).slice(0, 1 + Math.floor(random() * most));
  // The first three structs have no objects. Any may hold itself, or a later one, within something that can be empty.
  const fieldType = (index: number): string => {
    const plain = index < 3;
    if (random() < 0.25) return wrapped(pick(structs.slice(index, plain ? 3 : undefined), random), 1);
    return wrapped(leaf([...enums, ...structs.slice(0, index), ...(plain ? [] : ["token"])]));
  };
  const types = Array.from({ length: cases }, () => wrapped(leaf([...enums, ...structs, "token"])));
  const isPlain = (type: string): boolean =>
    !["token", ...structs.slice(3)].some((name) => type.split(" ").at(-1) === name);
  const echo = (type: string, more = {}): object => ({
    parameters: { ...more, [pick(WORDS, random)]: type },
    returns: type,
    "posib err": "true",
  });
  const numbered = (verb: string, make: (type: string) => object, test = (_type: string) => true): object =>
    Object.fromEntries(
      types.flatMap((type, index) => (test(type) ? [[`${verb} n${index}`, make(type)]] : [])),
    );
  return stringify({
    library: { name: "chance" },
    enums: Object.fromEntries(enums.map((name) => [name, { values: words(4) }])),
    structs: Object.fromEntries(
      structs.map((name, index) => [
        name,
        { fields: Object.fromEntries(words(5).map((word) => [word, fieldType(index)])) },
      ]),
    ),
    interfaces: { mirror: { methods: numbered("reflect", echo, isPlain) } },
    classes: {
      token: {
        constructors: { create: { parameters: { label: "string" } } },
        methods: { label: { returns: "string" }, ...numbered("echo", echo) },
      },
    },
    functions: {
      ...numbered("show", (type) => ({ ...echo(type), returns: "string" })),
      ...numbered("bounce", (type) => echo(type, { mirror: "mirror" }), isPlain),
    },
  });
}

const TEXTS = [
  "",
  "a",
  "é",
  "😀",
  "\ufeffbom",
  "__proto__",
  "1",
  "0",
  'q"\\\n??/',
  "long enough to leave the short path, too",
];
const NUMBERS = {
  int: [0, -1, 7, 2 ** 31 - 1, -(2 ** 31)],
  "unsigned int": [0, 1, 2 ** 31, 2 ** 32 - 1],
  int64: [0n, -1n, 2n ** 53n + 1n, 2n ** 63n - 1n, -(2n ** 63n)],
  uint64: [0n, 2n ** 63n, 2n ** 64n - 1n],
  double: [0, -0, 0.1, -2.5, 1.7976931348623157e308, 5e-324, Infinity, NaN],
  bool: [true, false],
  setting: ["text", 2, 0.5, true, [], ["a", "é"]],
};

/** A token is its label. Values end, since what is deep enough is empty. */
export function randomValue(type: Type, random: Random, depth = 0): unknown {
  const inner = (element: Type): unknown => randomValue(element, random, depth + 1);
  const most = depth > 4 ? 0 : 3;
  switch (type.kind) {
    case "optional":
      return most === 0 || random() < 0.25 ? undefined : inner(type.element);
    case "list":
      return some(most, random, () => inner(type.element));
    case "map":
      return Object.fromEntries(some(most, random, () => [pick(TEXTS, random), inner(type.element)]));
    case "enum":
      return kebabCase(pick(type.definition.values, random).name);
    case "struct":
      return Object.fromEntries(type.definition.fields.map((field) => [valueName(field), inner(field.type)]));
    case "primitive":
      if (type.name === "bytes")
        return Uint8Array.from(some(5, random, () => pick([0, 1, 127, 128, 255], random)));
      return pick<unknown>(type.name in NUMBERS ? NUMBERS[type.name as keyof typeof NUMBERS] : TEXTS, random);
    default:
      return pick(TEXTS, random);
  }
}
