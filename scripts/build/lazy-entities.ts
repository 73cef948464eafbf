import type { Plugin } from "esbuild";
import { entityNames } from "../../engine/filters/markup/entity-names.ts";

/** Bundles the names of entities as one string, which costs nothing until a document has an entity. */
export const lazyEntities: Plugin = {
  name: "lazy-entities",
  setup(build) {
    build.onLoad({ filter: /[/\\]entity-names\.ts$/ }, () => ({
      contents: `let names;
        export function entityNames() {
          return (names ??= JSON.parse(${JSON.stringify(JSON.stringify(entityNames()))}));
        }`,
    }));
  },
};
