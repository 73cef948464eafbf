/** Every language that the installer knows. The commands' flags and help follow from this table. */
import type { Language } from "./language.ts";
import { c } from "./languages/c.ts";
import { csharp } from "./languages/csharp.ts";
import { go } from "./languages/go.ts";
import { java } from "./languages/java.ts";
import { python } from "./languages/python.ts";
import { rust } from "./languages/rust.ts";

export const LANGUAGES: readonly Language[] = [c, python, go, rust, java, csharp];
