// Automatically generated file. Change the spec and regenerate.

export { attempt, fail, ok, type Failure, type Success } from "../../runtime/result.ts";
export { onUnhandledError, reportUnhandledErrors } from "../../runtime/unhandled.ts";
export * from "./api.ts";
export { SpellwrightError, type ErrorCode, type Result } from "./errors.ts";
export type {
  CheckedWord,
  DictInfo,
  FilterText,
  KeyInfo,
  KeyInfoType,
  Misspelling,
  ModuleInfo,
  Options,
  Setting,
  StringPair,
  Verdict,
} from "./types.ts";
