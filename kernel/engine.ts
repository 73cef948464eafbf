/** What the kernel asks of the engine, about a range of the window. They are `Answer`s, in engine/document/kernel.ts. */
export const RIGHT = 0;
export const WRONG = 1;
/** It is wrong, unless it is right with what is tied to it. */
export const WRONG_ALONE = 2;

/** `isUnlisted` says that the word has been looked for among the right words. */
export declare function verdictOn(start: i32, end: i32, isUnlisted: bool): i32;
export declare function verdictWithTies(start: i32, end: i32): i32;
