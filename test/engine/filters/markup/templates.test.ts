import { describe, expect, test } from "vitest";
import { type Case, wordsShown } from "../../../support/documents.ts";

describe.for(["html", "markdown"])("in %s", (mode) => {
  test.for<Case>([
    ["hides the tags of templates", "one {{ x | y }} {% if z > w %} {# v #} <%= u %> {{{t}}} two", "one two"],
    ["follows one over lines", "one {% x\n y %} two", "one two"],
    ["ends an unclosed one with its paragraph", "one {{ x\n\ntwo", "one two"],
    ["ends an unclosed one at a line of prose", "{{ x\none two three", "one two three"],
    ["takes braces before a sentence for text", "{{ one two three", "one two three"],
    ["shows their messages", '{% trans "one" %} {{ x("y", "Two three") }}', "one Two three"],
    ["hides them within a tag", '<div {% if x > y %}z{% endif %} alt="one {{ w }}">two', "one two"],
    ["shows them when told to", "{{ one }}", "one", { htmlSkipTemplates: false }],
  ])("%s", ([, text, shown, options]) => {
    expect(wordsShown(text, { mode, ...options })).toBe(shown);
  });
});
