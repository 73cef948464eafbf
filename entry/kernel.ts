import { KERNEL } from "../dist/kernel.js";

/** The scanner's kernel, which the build has compiled from kernel/. */
export function kernel(): Uint8Array<ArrayBuffer> {
  if (typeof Buffer === "function") return Buffer.from(KERNEL, "base64");
  const binary = atob(KERNEL);
  const bytes = new Uint8Array(binary.length);
  for (let at = 0; at < binary.length; at++) bytes[at] = binary.charCodeAt(at);
  return bytes;
}
