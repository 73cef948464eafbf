/** Fills in a default that refers to other keys, the environment or the locale. */
import { folderOf, isAbsolute, isAnchored, join } from "../paths.ts";
import type { Platform } from "../platform.ts";

function locale(platform: Platform, category: string): string {
  return ["LC_ALL", category, "LANG"].map((name) => platform.environment(name)).find(Boolean) ?? "";
}

function cacheFolder(platform: Platform): string {
  const home = platform.environment("HOME");
  const chosen = platform.environment("XDG_CACHE_HOME") ?? "";
  // The XDG specification has a relative path ignored.
  const caches =
    (isAbsolute(chosen) && chosen) || platform.environment("LOCALAPPDATA") || (home && join(home, ".cache"));
  return caches ? join(caches, "spellwright") : "";
}

/** The defaults that are worked out rather than written. */
function computed(name: string, platform: Platform, valueOf: (key: string) => string): string {
  switch (name) {
    case "lang":
      return (
        /^[a-z]{2,3}(?:[_-][A-Za-z]{2})?(?![A-Za-z])/.exec(locale(platform, "LC_MESSAGES"))?.[0] ?? "en_US"
      );
    case "encoding":
      return /\.([^@]+)/.exec(locale(platform, "LC_CTYPE"))?.[1] ?? "UTF-8";
    case "cache":
      return cacheFolder(platform);
    default:
      return valueOf("lang")
        .replace(/[^A-Za-z].*/s, "")
        .toLowerCase();
  }
}

function referred(reference: string, platform: Platform, valueOf: (key: string) => string): string {
  const [, first, operator, second] = /^([^/^:|]*)(.?)(.*)$/s.exec(reference) ?? [];
  const value = first.startsWith("$") ? (platform.environment(first.slice(1)) ?? "") : valueOf(first);
  if (operator === "|") return value || second;
  if (operator === ":") return join(value, second);
  if (operator === "") return value;
  const file = valueOf(second);
  const path = isAnchored(file) ? file : join(value, file);
  return operator === "^" ? folderOf(path) : path;
}

export function expandDefault(
  template: string,
  platform: Platform,
  valueOf: (key: string) => string,
): string {
  if (template.startsWith("!")) return computed(template.slice(1), platform, valueOf);
  return template.replace(/<([^<>]+)>/g, (_mark, reference: string) =>
    referred(reference, platform, valueOf),
  );
}
