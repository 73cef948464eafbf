// Automatically generated file. Change the spec and regenerate.

export type { Listener, TaskOptions } from "../../runtime/events.ts";
export { attempt, fail, ok, type Failure, type Success } from "../../runtime/result.ts";
export { onUnhandledError, reportUnhandledErrors } from "../../runtime/unhandled.ts";
export * from "./api.ts";
export { SpellwrightError, type ErrorCode, errors, type Result } from "./errors.ts";
export type {
  Census,
  CheckedWord,
  CleanedList,
  CorrectedQuery,
  CorrectedText,
  Correction,
  CustomFilter,
  DictInfo,
  FilterDefinition,
  FilterOption,
  FilterOptions,
  FilterText,
  Finding,
  FindingKind,
  KeyInfo,
  KeyInfoType,
  Misspelling,
  ModuleInfo,
  MunchMethod,
  Options,
  ProjectTerms,
  ScoredSuggestion,
  Setting,
  SettingLine,
  SkipReason,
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
  TermCount,
  Verdict,
} from "./types.ts";
