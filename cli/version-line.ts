import { versionString } from "../generated/typescript/index.ts";

/** Emacs and others read which Aspell this is from between "really" and the bracket, so ours comes after. */
export function versionLine(): string {
  const [aspell, ...own] = versionString().split(" ");
  return `@(#) International Ispell Version 3.1.20 (but really Aspell ${aspell}) ${own.join(" ")}`;
}
