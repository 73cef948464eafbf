/**
 * HTML's two thousand names. Making that object costs 3 ms at every start, so the build replaces this
 * module with one that parses the same data when it is first asked for (scripts/build/lazy-entities.ts).
 */
import { characterEntities } from "character-entities";

export function entityNames(): Readonly<Record<string, string>> {
  return characterEntities;
}
