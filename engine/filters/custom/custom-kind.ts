/** Makes a user's definition into a filter like the built-in ones, and its options into keys. */
import { errors } from "../../../generated/typescript/errors.ts";
import { KEYS } from "../../../generated/typescript/keys.ts";
import type {
  CustomFilter,
  FilterDefinition,
  FilterOption,
  FilterOptions,
} from "../../../generated/typescript/types.ts";
import type { KeyDefinition } from "../../../runtime/keys.ts";
import { validated } from "../../config/change.ts";
import type { Settings } from "../../config/settings.ts";
import { type Filter, type FilterKind, Stage } from "../filter.ts";

export interface CustomKind extends FilterKind {
  readonly keys: readonly KeyDefinition[];
}

const NAME = /^[a-z][a-z0-9]*(?:-[a-z0-9]+)*$/;
const IMPLICIT_DEFAULTS = { bool: ["false"], int: ["0"], string: [""], list: [] };

function keyName(filter: string, option: string): string {
  return option.startsWith(`${filter}-`) ? option : `${filter}-${option}`;
}

function keyOf(filter: string, { name, type, description, defaults }: FilterOption): KeyDefinition {
  if (!NAME.test(name))
    throw errors.badKey({ key: name, accepted: "lower-case words with hyphens between them" });
  const key = {
    name: keyName(filter, name),
    type,
    default: [],
    help: description,
    section: `the ${filter} filter`,
    isLiteral: true,
  };
  return {
    ...key,
    default: (defaults?.length ? defaults : IMPLICIT_DEFAULTS[type]).map((value) => validated(key, value)),
  };
}

function optionsOf(filter: string, keys: readonly KeyDefinition[], settings: Settings): FilterOptions {
  const values = (option: string, type: KeyDefinition["type"]): string[] => {
    const key = keys.find(({ name }) => name === keyName(filter, option));
    if (!key) throw errors.unknownKey({ key: keyName(filter, option) });
    if (key.type !== type) throw errors.badKey({ key: key.name, accepted: `of the type ${type}` });
    return settings.valuesOf(key);
  };
  return {
    flag: (name) => values(name, "bool")[0] === "true",
    number: (name) => Number(values(name, "int")[0]),
    text: (name) => values(name, "string")[0],
    list: (name) => values(name, "list"),
  };
}

function partsOf(name: string, custom: CustomFilter | undefined): [Stage, Filter][] {
  if (!(custom?.decode ?? custom?.process ?? custom?.encode))
    throw errors.emptyFilter({ filter: name }).because("A filter needs a decode, process or encode method.");
  const decoder: Filter = {
    process: (text) => custom.decode?.(text),
    encode: (word) => custom.encode?.(word) ?? word,
  };
  const filter: Filter = {
    process: (text) => custom.process?.(text),
    get state(): string | undefined {
      return custom.save?.();
    },
    set state(saved: unknown) {
      if (typeof saved === "string") custom.restore?.(saved);
    },
  };
  return [
    [Stage.Decoding, decoder],
    [Stage.Custom, filter],
  ];
}

/** `load` gives the function that makes the filter. It is not called until the filter is used. */
export function customKind(
  { name, description, options = [] }: Omit<FilterDefinition, "create">,
  load: () => FilterDefinition["create"],
): CustomKind {
  if (typeof name !== "string" || !NAME.test(name))
    throw errors.badValue({
      key: "filter",
      value: name,
      accepted: "lower-case words with hyphens between them",
    });
  const keys = options.map((option) => keyOf(name, option));
  const repeated = keys.find((key, index) =>
    [...KEYS, ...keys.slice(0, index)].some((other) => other.name === key.name),
  );
  if (repeated) throw errors.identicalOption().because(`It is "${repeated.name}".`);
  return {
    name,
    description,
    keys,
    prepare(settings) {
      const create = load();
      const make = (): [Stage, Filter][] => partsOf(name, create(optionsOf(name, keys, settings)));
      // A filter that cannot be made is an error of the settings, and not of some later document.
      make();
      return make;
    },
  };
}
