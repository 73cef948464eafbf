import { KEYS } from "../generated/typescript/keys.ts";

/**
 * The keys with the options of filters at the end. In help they are the details, and in a configuration
 * file they must follow `mode`, which would set some of them back.
 */
export function filtersLast<Key extends { readonly name: string }>(keys: readonly Key[]): Key[] {
  const isOption = ({ name }: Key): boolean =>
    KEYS.find((key) => key.name === name)?.section.endsWith(" filter") ?? true;
  return [...keys.filter((key) => !isOption(key)), ...keys.filter(isOption)];
}
