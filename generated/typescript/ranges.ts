// Automatically generated file. Change the spec and regenerate.

import * as expect from "../../runtime/arguments.ts";
import { engineBug } from "./errors.ts";
import type * as types from "./types.ts";
import { messageOf } from "../../runtime/error.ts";

/** Checks what the engine gave. A fault there is the engine's, and not the caller's. */
export function returned<T>(value: T, check: (value: T) => void): T {
  try {
    check(value);
    return value;
  } catch (thrown) {
    throw engineBug(messageOf(thrown));
  }
}

export function checkKeyInfo(value: types.KeyInfo): types.KeyInfo {
  if (value.flags !== undefined) expect.integer(value.flags, "flags");
  if (value.otherData !== undefined) expect.integer(value.otherData, "otherData");
  return value;
}

export function checkDictInfo(value: types.DictInfo): types.DictInfo {
  if (value.size !== undefined) expect.integer(value.size, "size");
  return value;
}

export function checkMisspelling(value: types.Misspelling): types.Misspelling {
  if (value.offset !== undefined) expect.count(value.offset, "offset");
  if (value.length !== undefined) expect.count(value.length, "length");
  if (value.line !== undefined) expect.count(value.line, "line");
  if (value.column !== undefined) expect.count(value.column, "column");
  return value;
}

export function checkCheckedWord(value: types.CheckedWord): types.CheckedWord {
  if (value.offset !== undefined) expect.count(value.offset, "offset");
  if (value.length !== undefined) expect.count(value.length, "length");
  return value;
}

export function checkToken(value: types.Token): types.Token {
  if (value.offset !== undefined) expect.count(value.offset, "offset");
  if (value.length !== undefined) expect.count(value.length, "length");
  return value;
}

export function checkSpellSessionEvent(value: types.SpellSessionEvent): types.SpellSessionEvent {
  if (value.kind === "misspelling" || value.kind === "corrected")
    if (value.offset !== undefined) expect.count(value.offset, "offset");
  if (value.kind === "misspelling") if (value.length !== undefined) expect.count(value.length, "length");
  if (value.kind === "misspelling") if (value.line !== undefined) expect.count(value.line, "line");
  if (value.kind === "misspelling") if (value.column !== undefined) expect.count(value.column, "column");
  if (value.kind === "misspelling" || value.kind === "corrected" || value.kind === "done")
    if (value.index !== undefined) expect.count(value.index, "index");
  if (value.kind === "progress") if (value.percent !== undefined) expect.count(value.percent, "percent");
  if (value.kind === "done") if (value.position !== undefined) expect.count(value.position, "position");
  return value;
}

export function checkFinding(value: types.Finding): types.Finding {
  if (value.offset !== undefined) expect.count(value.offset, "offset");
  if (value.length !== undefined) expect.count(value.length, "length");
  if (value.line !== undefined) expect.count(value.line, "line");
  if (value.column !== undefined) expect.count(value.column, "column");
  return value;
}

export function checkCorrection(value: types.Correction): types.Correction {
  if (value.offset !== undefined) expect.count(value.offset, "offset");
  if (value.length !== undefined) expect.count(value.length, "length");
  return value;
}

export function checkCorrectedText(value: types.CorrectedText): types.CorrectedText {
  if (value.corrections !== undefined) for (const item of value.corrections) checkCorrection(item);
  return value;
}

export function checkTermCount(value: types.TermCount): types.TermCount {
  if (value.files !== undefined) expect.count(value.files, "files");
  return value;
}
