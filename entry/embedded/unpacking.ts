import type { Platform } from "../../engine/platform.ts";
import { unpack } from "../browser-packing.ts";

export type PackedEnglish = Record<
  "american" | "british",
  { readonly VERSION: string; readonly PACKED: string }
>;

export function unpacking({ american, british }: PackedEnglish): Platform["bundled"] {
  return {
    en_US: { version: american.VERSION, read: () => unpack(american.PACKED) },
    en_GB: { version: british.VERSION, read: () => unpack(british.PACKED) },
  };
}
