/** One thing that a user has taught a speller, in a form that another speller can be taught too. */
export type Lesson =
  | { readonly kind: "personal"; readonly word: string; readonly path: string }
  | { readonly kind: "session"; readonly word: string }
  | { readonly kind: "replacement"; readonly misspelling: string; readonly correction: string }
  | { readonly kind: "clear session" };
