import { expect, test } from "vitest";
import { wordsShown } from "../../../support/documents.ts";
import { corrected } from "../corrections.ts";

test.for([
  ["json", '{"x": "one\\ntwo", "y": ["three"]} // four', "one two three four"],
  ["ini", "[x]\n; one\ny.z = two %(w)s\n# three", "one two three"],
  ["php", '<p class="<?= $x ?>">one</p><?php $y["z"] = "two $w"; # three ?> four', "one two three four"],
  ["lua", "x = [[one]] --[==[ two ]] three ]==] y -- four", "one two three four"],
  ["haskell", '{-# X #-}\ny\' = z --> w -- one @v@\n{- two -} "three"', "one two three"],
  ["r", "#' one \\code{x}\n#' @examples\n#' y\n`z` <- 'two'", "one two"],
  ["dart", "import 'x';\n/// one [y]\nz = 'two $w ${v}';", "one two"],
  ["elixir", '@doc """\none\n\n    iex> x\n"""\ny "two #{z}"', "one two"],
  ["julia", 'x\' #= one =# "two $y" # three', "one two three"],
  ["assembly", "#include <x>\nmov y, #z ; one\n# two", "one two"],
  ["powershell", '<# one #> "two`nthree $x \\" y', "one two three"],
  ["terraform", 'x "y" "z" {\n w = "v"\n u = "one ${t} two" # three\n}', "one two three"],
  ["gomod", "require x v1 // one", "one"],
])("%s shows its comments and strings", ([mode, text, shown]) => {
  expect(wordsShown(text, { mode })).toBe(shown);
});

test.for([
  ["json", '["dont"]', '["don\'t"]'],
  ["php", "<?php 'dont'", "<?php 'don\\'t'"],
  ["powershell", "'dont'", "'don''t'"],
])("in %s a replacement in %s does not close it", ([mode, text, written]) => {
  expect(corrected(text, "don't", { mode })).toBe(written);
});
