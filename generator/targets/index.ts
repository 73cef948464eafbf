import { c } from "./c/index.ts";
import { cpp } from "./cpp/index.ts";
import { csharp } from "./csharp/index.ts";
import { flat } from "./flat/index.ts";
import { go } from "./go/index.ts";
import { java } from "./java/index.ts";
import { promises } from "./promises/index.ts";
import { python } from "./python/index.ts";
import { pythonic } from "./pythonic/index.ts";
import { reference } from "./reference/index.ts";
import { rust } from "./rust/index.ts";
import { schema } from "./schema/index.ts";
import type { Target } from "./target.ts";
import { typescript } from "./typescript/index.ts";

export const TARGETS: readonly Target[] = [
  typescript,
  promises,
  flat,
  pythonic,
  c,
  cpp,
  python,
  go,
  rust,
  java,
  csharp,
  reference,
  schema,
];
