/** Chooses a coding for each section of a built-in dictionary. The engine's `coding.ts` undoes it. */
import type { Coding } from "../../engine/dictionary/format/coding.ts";
import { Container, type Section, writeContainer } from "../../engine/dictionary/format/container.ts";
import { isOfRightWords } from "../../engine/dictionary/format/dictionary.ts";
import { LOOK_AHEAD } from "../../engine/suggest/look-ahead.ts";

/** A coding that saves fewer bytes, or less than a quarter, is not worth its time. */
const LEAST_SAVED = 4096;

export interface CodedSection {
  readonly bytes: Uint8Array;
  readonly coding: Coding;
}

type Numbers = Uint16Array | Uint32Array;

function codedAs(
  codes: Numbers,
  width: 2 | 4,
  table: readonly number[] = [],
  isSteps = false,
): CodedSection[] {
  const largest = (codes as Uint32Array).reduce((most, code) => Math.max(most, code), 0);
  if (largest > 0xffff) return [];
  const narrow = largest > 0xff ? new Uint16Array(codes) : new Uint8Array(codes);
  const bytes = new Uint8Array(4 * table.length + narrow.byteLength);
  new Uint32Array(bytes.buffer, 0, table.length).set(table);
  bytes.set(new Uint8Array(narrow.buffer), 4 * table.length);
  return [
    { bytes, coding: { width, codeWidth: largest > 0xff ? 2 : 1, tableLength: table.length, isSteps } },
  ];
}

/** The commonest numbers come first, so that the codes deflate well. */
function throughTable(numbers: Uint32Array, isSteps: boolean): CodedSection[] {
  const counts = new Map<number, number>();
  for (const number of numbers) counts.set(number, (counts.get(number) ?? 0) + 1);
  const table = [...counts].sort(([, a], [, b]) => b - a).map(([number]) => number);
  const places = new Map(table.map((number, place) => [number, place]));
  const codes = numbers.map((number) => places.get(number) ?? 0);
  return codedAs(codes, 4, table, isSteps);
}

/** The shortest coding of any bytes, if one saves enough. */
export function coded(section: Uint8Array): CodedSection | undefined {
  const { buffer, length } = new Uint8Array(section);
  const candidates = length % 2 === 0 ? codedAs(new Uint16Array(buffer), 2) : [];
  if (length % 4 === 0) {
    const numbers = new Uint32Array(buffer);
    const steps = numbers.map((number, at) => number - (at > 0 ? numbers[at - 1] : 0));
    candidates.push(...codedAs(numbers, 4), ...throughTable(steps, true), ...throughTable(numbers, false));
  }
  return candidates
    .filter(({ bytes }) => length - bytes.length >= Math.max(LEAST_SAVED, length / 4))
    .sort((a, b) => a.bytes.length - b.bytes.length)
    .at(0);
}

/** The same dictionary, with its sections coded, and without those that are not needed. */
export function compacted(
  dictionary: Uint8Array,
  isUnneeded: (section: string) => boolean = () => false,
): Uint8Array {
  const container = new Container({ path: "en", bytes: dictionary });
  const sections: Record<string, Section> = {};
  const codings = new Map<string, Coding>();
  for (const name of Object.keys(container.sections()).filter((each) => !isUnneeded(each))) {
    const shorter = coded(container.u8(name));
    sections[name] = shorter?.bytes ?? container.u8(name);
    if (shorter) codings.set(name, shorter.coding);
  }
  return writeContainer(sections, undefined, codings);
}

/** It lacks what a page would take longer to download than to do without. */
export function compactedForPages(dictionary: Uint8Array): Uint8Array {
  return compacted(dictionary, (section) => isOfRightWords(section) || section === LOOK_AHEAD);
}
