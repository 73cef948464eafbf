/** The npm package `yaml`, behind the spec. */
import * as yaml from "yaml";
import { bindEngine } from "./generated/typescript/binding.ts";
import type * as contract from "./generated/typescript/contract.ts";
import { errors } from "./generated/typescript/errors.ts";
import type { Json, Node, PathStep, Visitor } from "./generated/typescript/types.ts";

function nodeOf(node: unknown): Node {
  if (yaml.isAlias(node)) return { kind: "alias", value: node.source };
  if (yaml.isSeq(node)) return { kind: "sequence", value: node.items.map(nodeOf) };
  if (yaml.isMap(node))
    return {
      kind: "mapping",
      value: Object.fromEntries(node.items.map(({ key, value }) => [String(key), nodeOf(value)])),
    };
  if (!yaml.isScalar(node)) return { kind: "empty" };
  return { kind: "scalar", value: { value: node.value as Json, comment: node.comment ?? undefined } };
}

/** False once the visitor has had enough. */
function walk(node: Node, visitor: Visitor): boolean {
  const children = node.kind === "mapping" || node.kind === "sequence" ? Object.values(node.value) : [];
  return visitor.visit(node) && children.every((child: Node) => walk(child, visitor));
}

class Document implements contract.Document {
  constructor(
    private readonly document: yaml.Document,
    lines: yaml.LineCounter,
    private readonly maxAliasCount = 100,
  ) {
    for (const { message, code, pos } of document.errors) {
      const { line, col } = lines.linePos(pos[0]);
      throw errors.syntax({ reason: message, rule: code, line, column: col });
    }
  }

  static parse(text: string, { maxAliasCount, ...options }: contract.ParseOptions): Document {
    const lineCounter = new yaml.LineCounter();
    return new Document(
      yaml.parseDocument(text, { ...options, lineCounter, prettyErrors: false }),
      lineCounter,
      maxAliasCount,
    );
  }

  get comment(): string | undefined {
    return this.document.comment ?? undefined;
  }

  set comment(text: string | undefined) {
    this.document.comment = text ?? null;
  }

  getIn(path: readonly PathStep[]): Json {
    const found = this.document.getIn(
      path.map(({ value }) => value),
      true,
    );
    try {
      return yaml.isNode(found)
        ? (found.toJS(this.document, { maxAliasCount: this.maxAliasCount }) as Json)
        : ((found as Json) ?? null);
    } catch (thrown) {
      throw thrown instanceof ReferenceError ? errors.yamlError().because(thrown.message) : thrown;
    }
  }

  setIn(path: readonly PathStep[], value: Json): void {
    this.document.setIn(
      path.map((step) => step.value),
      this.document.createNode(value),
    );
  }

  root(): Node {
    return nodeOf(this.document.contents);
  }

  visit(visitor: Visitor): void {
    walk(this.root(), visitor);
  }

  toString(): string {
    return this.document.toString();
  }
}

function* parseAll(data: Uint8Array): Iterable<Document> {
  const lines = new yaml.LineCounter();
  const tokens = new yaml.Parser(lines.addNewLine).parse(new TextDecoder().decode(data));
  for (const document of new yaml.Composer().compose(tokens)) yield new Document(document, lines);
}

bindEngine({
  Document,
  parse: (text, options) => Document.parse(text, options).getIn([]),
  stringify: (value, options) => yaml.stringify(value, options),
  parseAll,
});
