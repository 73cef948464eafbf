/**
 * The lock of the released interface. The spec may add lines to it, but every released line must still hold, and no
 * addition may break a program. `lock/` has the parts.
 */
import { formatLocation } from "./diagnostics.ts";
import { FORMAT, type Lock, lockText, readLock } from "./lock/file.ts";
import { unsafeAdditions } from "./lock/growth.ts";
import { promisesOf } from "./lock/promises.ts";
import type { Model } from "./model/model.ts";

/** The lock after a release of `model`. */
export function formatLock(
  model: Model,
  facts: Pick<Lock, "major" | "repeatsOnlyOnRequest"> = { repeatsOnlyOnRequest: false },
): string {
  return lockText(facts, promisesOf(model));
}

/** A method may gain a role, which only adds idioms. But `clone` renames it, and changes what a copy is. */
function keeps(now: string | undefined, promise: string): boolean {
  return now === promise || now?.replace(/, role (?!clone)[a-z ]+/, "") === promise;
}

/** A promise as TypeScript has it, where every text is a string and every place a number. */
function inTypeScript(promise: string): string {
  return promise
    .replace(/\b(?:offset|length)\b/g, "unsigned int")
    .replaceAll("encoded string", "string")
    .replace(", fails in c", "");
}

/** The members that a release has in a language other than TypeScript. */
function crossingMembers({ promises }: Lock): Set<string> {
  return new Set(
    [...promises.keys()].flatMap((member) => /^(.*) in (?!typescript$)\w+$/.exec(member)?.[1] ?? []),
  );
}

/** How `model`, which was loaded with the lock at `path`, breaks it: one line for each member. */
export function brokenPromises(model: Model, text: string, path: string): string[] {
  const lock = readLock(text);
  const current = lock.promises.size > 0 ? promisesOf(model) : new Map<string, string>();
  const crossing = crossingMembers(lock);
  const keepsForTypeScript = (member: string, now: string | undefined, promise: string): boolean => {
    const owner = /^(?:field|method|constructor) ([^.]+)\./.exec(member)?.[1];
    return (
      now !== undefined &&
      (owner !== undefined || member.startsWith("function ")) &&
      ![member, `struct ${owner}`, `interface ${owner}`].some((each) => crossing.has(each)) &&
      keeps(inTypeScript(now), inTypeScript(promise))
    );
  };
  const changes = [...lock.promises].flatMap(([member, { text: promise, line }]) => {
    const now = current.get(member);
    const whole = member.replace(/ in \w+$/, "");
    if (keeps(now, promise) || keepsForTypeScript(member, now, promise)) return [];
    if (whole !== member && lock.promises.has(whole) && !current.has(whole)) return [];
    // What has no name any more is reported for itself.
    if (now === undefined && /^\S+ name of /.test(member)) return [];
    return now === undefined
      ? `${path}:${line}: The released ${member} was removed.`
      : `${path}:${line}: The released ${member} was changed from "${promise}" to "${now}".`;
  });
  return [
    ...changes,
    ...unsafeAdditions(model, lock).map(({ by, why }) => `${formatLocation(by.at)}: ${why}`),
  ];
}

/** What is wrong with the package's major version, which the library's file is named after. */
export function versionFault(
  { major: released, format }: Lock,
  major: number,
  isMajorRelease: boolean,
): string | undefined {
  if (isMajorRelease && format > 0 && released === undefined && format < FORMAT)
    return major > 1
      ? undefined
      : "A major release needs a new major version, and the lock does not say which was the last. Raise it in package.json to 2 or more, or first record it with --release, on the spec and the version as they were.";
  if (released === undefined) return undefined;
  if (isMajorRelease)
    return major > released
      ? undefined
      : `A major release needs a new major version. Raise "version" in package.json to ${released + 1}.0.0.`;
  return major === released
    ? undefined
    : `The major version is ${major}, but released programs load the library of version ${released}. Put it back, or make a major release with --release --major.`;
}
