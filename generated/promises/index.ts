// Automatically generated file. Change the spec and regenerate.

export type { Listener, TaskOptions } from "../../runtime/events.ts";
export { attempt, fail, ok, type Failure, type Success } from "../../runtime/result.ts";
export { onUnhandledError, reportUnhandledErrors } from "../../runtime/unhandled.ts";
export * from "./api.ts";
export { SpellwrightError, type ErrorCode, errors, type Result } from "../typescript/errors.ts";
export type {
  CheckedWord,
  CleanedList,
  CustomFilter,
  DictInfo,
  FilterDefinition,
  FilterOption,
  FilterOptions,
  FilterText,
  KeyInfo,
  KeyInfoType,
  Misspelling,
  ModuleInfo,
  MunchMethod,
  Options,
  Setting,
  SpellAction,
  SpellOutcome,
  SpellSessionCorrectedEvent,
  SpellSessionDeathEvent,
  SpellSessionDoneEvent,
  SpellSessionEvent,
  SpellSessionEventKind,
  SpellSessionMisspellingEvent,
  SpellSessionProgressEvent,
  SpellSessionReadyEvent,
  SpellSessionWorkingEvent,
  StringPair,
  Verdict,
} from "../typescript/types.ts";
