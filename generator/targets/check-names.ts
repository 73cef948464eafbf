import { type Diagnostics, formatLocation } from "../diagnostics.ts";
import type { Model } from "../model/model.ts";
import type { Namespace, Target } from "./target.ts";

/** Reports the names that a target reserves, and those that become the same identifier in it. */
export function checkNames(model: Model, targets: readonly Target[], diagnostics: Diagnostics): void {
  for (const target of targets) {
    for (const { reserved, claims } of target.namespaces(model)) {
      const taken = new Map<string, Namespace["claims"][number]["by"]>();
      for (const { identifier, by } of claims) {
        const first = taken.get(identifier);
        const becomes = `In ${target.name}, "${by.name}" becomes ${identifier}`;
        if (reserved?.has(identifier))
          diagnostics.report(by.at, `${becomes}, which is a reserved word. Rename it.`);
        else if (first)
          diagnostics.report(
            by.at,
            `${becomes}, and so does "${first.name}" at ${formatLocation(first.at)}. Rename one.`,
          );
        else taken.set(identifier, by);
      }
    }
  }
}
