import "./engine.ts";
import {
  DEFAULT_INDENT,
  Document,
  parse,
  parseAll,
  stringify,
  YamlkitError,
} from "./generated/typescript/index.ts";

const version = "1.1";
console.log(DEFAULT_INDENT, version, JSON.stringify(parse("on: [yes, 1.5]", { version }).unwrap()));
process.stdout.write(stringify({ a: { b: null } }, { indent: 4 }));

const document = Document.parse("ports: [80] # open").unwrap();
const path = [
  { kind: "key", value: "ports" },
  { kind: "index", value: 1 },
] as const;
document.setIn(path, 443);
document.comment = " edited";
process.stdout.write(`${document}`);

const root = document.root();
let scalars = 0;
document.visit((node) => {
  if (node.kind === "scalar") scalars++;
  return true;
});
console.log(
  document.getIn(path),
  root.kind === "mapping" && Object.keys(root.value).join(),
  scalars,
  document.comment.trim(),
);

try {
  for (const each of parseAll(new TextEncoder().encode("1\n---\n2\n---\n[")).unwrap())
    console.log(each.getIn([]));
} catch (thrown) {
  const syntax = thrown instanceof YamlkitError ? thrown.as("syntax") : undefined;
  if (!syntax) throw thrown;
  console.log(syntax.rule, syntax.line + syntax.column);
}
