/** The modes for text of no format. They stand apart, so that checking such a text loads none of the others. */
import type { Magic, Mode, ModeSetting } from "./mode.ts";

export function mode(
  name: string,
  description: string,
  filters: string,
  magic: Magic[] = [],
  options: ModeSetting[] = [],
): Mode {
  const added = filters
    .split(" ")
    .filter(Boolean)
    .map((filter): ModeSetting => ["add-filter", filter]);
  return { name, description, magic, settings: [...added, ...options] };
}

export const PLAIN_MODES: readonly Mode[] = [
  mode("none", "everything, with no filter", ""),
  mode("url", "plain text, without its addresses", "url"),
];
