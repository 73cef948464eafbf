/** The JSON Schema of a spec file, for editors. */
import { DEPENDENT_SHAPES, specFile } from "../../syntax/grammar.ts";
import type { Target } from "../target.ts";

export const schema: Target = {
  name: "JSON Schema",
  namespaces: () => [],
  emit: ({ languages }) => [
    {
      path: "schema/spec.schema.json",
      text: JSON.stringify({
        $schema: "http://json-schema.org/draft-07/schema#",
        title: "Interface spec",
        ...specFile.schema,
        definitions: Object.fromEntries(
          DEPENDENT_SHAPES.map(({ name, shapeFor }) => [name, shapeFor(languages).schema]),
        ),
      }),
    },
  ],
};
