import { reference } from "./reference/index.ts";
import { schema } from "./schema/index.ts";
import type { Target } from "./target.ts";
import { typescript } from "./typescript/index.ts";

export const TARGETS: readonly Target[] = [typescript, reference, schema];
