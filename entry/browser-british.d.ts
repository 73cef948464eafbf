/** The compiled British dictionary as a module, which `scripts/build/main.ts` writes beside the browser's bundle. */
export const PACKED: string;
export const VERSION: string;
