/** Drafts a spec's constants, classes and functions from what a declaration file exports. */
import {
  Node,
  Project,
  type Signature,
  type Symbol as TsSymbol,
  SymbolFlags,
  ts,
  type Type as TsType,
} from "ts-morph";
import { Draft, type Entry, Unsupported, wordsFor } from "./draft.ts";
import { docFor, optional, TypeDrafter } from "./types.ts";

const ITERABLE = /^(Async)?(?:Iterable|IterableIterator|Generator|IteratorObject)$/;

function isHidden(member: TsSymbol): boolean {
  const flags = member.getDeclarations().map((each) => each.getCombinedModifierFlags());
  return (
    /^(?:#|__@|prototype$)/.test(member.getName()) ||
    flags.some((each) => each & ts.ModifierFlags.NonPublicAccessibilityModifier)
  );
}

class Drafter {
  readonly types: TypeDrafter;

  constructor(
    private readonly draft: Draft,
    file: Node,
  ) {
    this.types = new TypeDrafter(draft, file);
  }

  /** An optional parameter that cannot be carried over is dropped, with those after it. */
  private parameters(signature: Signature, title: string): Entry {
    const parameters: Entry = {};
    for (const symbol of signature.getParameters()) {
      const [name, [declaration]] = [wordsFor(symbol.getName()), symbol.getDeclarations()];
      const [isRest, isOptional] = Node.isParameterDeclaration(declaration)
        ? [declaration.isRestParameter(), declaration.isOptional()]
        : [];
      const drafted = (): string => {
        if (isRest) throw new Unsupported('It is a rest parameter. Add it as a "list of".');
        return this.types.of(this.types.typeOfSymbol(symbol), `${title}.${name}`);
      };
      const type = isOptional ? this.draft.attempt(`${title}.${name}`, drafted) : drafted();
      if (!type) break;
      const given = type.replace(/^optional /, "");
      const fields = Object.values(
        (this.draft.sections.structs[given]?.fields ?? {}) as Record<string, { type: string }>,
      );
      const isOptions = fields.length > 0 && fields.every((field) => field.type.startsWith("optional "));
      parameters[name] = !isOptional
        ? type
        : isOptions
          ? { type: given, default: {} }
          : { type: optional(type), default: "none" };
    }
    return parameters;
  }

  private result(type: TsType, title: string): Entry {
    const [wrapper, [inner]] = [type.getSymbol()?.getName() ?? "", type.getTypeArguments()];
    const place = `${title} result`;
    const iterable = ITERABLE.exec(wrapper);
    if (iterable)
      return { returns: `iterator of ${this.types.of(inner, place)}`, async: iterable[1] ? true : undefined };
    const isPromise = wrapper === "Promise" || wrapper === "PromiseLike";
    return { returns: this.types.resultOf(isPromise ? inner : type, place), async: isPromise || undefined };
  }

  /** Of several overloads, the first that can be carried over. */
  private call(signatures: readonly Signature[], title: string, isConstructor = false): Entry | undefined {
    for (const signature of signatures) {
      const entry = this.draft.attempt(title, () => ({
        doc: docFor(signature.compilerSignature),
        parameters: this.parameters(signature, title),
        ...(isConstructor ? {} : this.result(signature.getReturnType(), title)),
        "posib err": true,
      }));
      if (entry && signatures.length > 1)
        this.draft.omit(title, `Only one of its ${signatures.length} overloads was taken.`);
      if (entry)
        return {
          ...entry,
          parameters: Object.keys(entry.parameters).length > 0 ? entry.parameters : undefined,
        };
    }
    return undefined;
  }

  function(name: string, origin: string, type: TsType): void {
    const entry = Object.hasOwn(this.draft.sections.functions, name)
      ? this.draft.omit(origin, `Another is called "${name}" too.`)
      : this.call(type.getCallSignatures(), name);
    if (!entry) return;
    this.draft.sections.functions[name] = entry;
    this.draft.origins.set(name, origin);
  }

  class(name: string, origin: string, symbol: TsSymbol): void {
    const [methods, properties]: Entry[] = [{}, {}];
    const statics = this.types.typeOfSymbol(symbol);
    for (const member of symbol
      .getDeclaredType()
      .getProperties()
      .filter((each) => !isHidden(each))) {
      const [own, type] = [wordsFor(member.getName()), this.types.typeOfSymbol(member)];
      const title = `${name}.${own}`;
      this.draft.origins.set(title, member.getName());
      if (type.getCallSignatures().length > 0) methods[own] = this.call(type.getCallSignatures(), title);
      else
        properties[own] = this.draft.attempt(title, () => ({
          type: this.types.of(type, title),
          doc: docFor(member.compilerSymbol),
          "read only": isReadOnly(member) || undefined,
        }));
    }
    const isAbstract = symbol
      .getDeclarations()
      .some((each) => Node.isClassDeclaration(each) && each.isAbstract());
    const signatures = statics
      .getConstructSignatures()
      .filter(
        (each) =>
          !isAbstract &&
          !(
            (each.compilerSignature.declaration
              ? ts.getCombinedModifierFlags(each.compilerSignature.declaration)
              : 0) & ts.ModifierFlags.NonPublicAccessibilityModifier
          ),
      );
    const constructors = { create: this.call(signatures, `${name}.create`, true) };
    const filled = (members: Entry): Entry | undefined =>
      Object.values(members).some(Boolean) ? members : undefined;
    this.draft.sections.classes[name] = {
      doc: docFor(symbol.compilerSymbol),
      constructors: filled(constructors),
      properties: filled(properties),
      methods: filled(methods),
    };
    this.draft.origins.set(`class ${name}`, origin);
    for (const member of statics.getProperties().filter((each) => !isHidden(each)))
      this.value(`${name} ${wordsFor(member.getName())}`, `${origin}.${member.getName()}`, member);
  }

  /** A function or a constant. */
  value(name: string, origin: string, symbol: TsSymbol): void {
    const type = this.types.typeOfSymbol(symbol);
    const value = type.isBooleanLiteral() ? type.getText() === "true" : type.getLiteralValue();
    if (type.getCallSignatures().length > 0) this.function(name, origin, type);
    else if (value === undefined || typeof value === "object")
      this.draft.omit(origin, "It is no function or class, and its type does not give its value.");
    else {
      const kind =
        typeof value === "number"
          ? (value | 0) === value
            ? "int"
            : "double"
          : typeof value === "string"
            ? "string"
            : "bool";
      this.draft.sections.constants[name] = { type: kind, value, doc: docFor(symbol.compilerSymbol) };
    }
  }
}

function isReadOnly(member: TsSymbol): boolean {
  const isMarked = member
    .getDeclarations()
    .some((each) => each.getCombinedModifierFlags() & ts.ModifierFlags.Readonly);
  return isMarked || (member.hasFlags(SymbolFlags.GetAccessor) && !member.hasFlags(SymbolFlags.SetAccessor));
}

export function draftOf(path: string, name: string): Draft {
  const compilerOptions = {
    strict: true,
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.Preserve,
    skipLibCheck: true,
  };
  const file = new Project({ compilerOptions }).addSourceFileAtPath(path);
  const draft = new Draft(name);
  const drafter = new Drafter(draft, file);
  // What CommonJS assigns to its exports is the default export, and what is in that is beneath it.
  const assigned = file.getExportAssignment((each) => each.isExportEquals())?.getExpression();
  const whole = assigned?.getSymbol();
  const exported = [
    ...(whole ? [{ origin: "default", given: whole }] : []),
    ...(assigned
      ? assigned
          .getType()
          .getProperties()
          .filter((each) => !isHidden(each) && !whole?.hasFlags(SymbolFlags.Class))
      : file.getExportSymbols()
    ).map((given) => ({ origin: (assigned ? "default." : "") + given.getName(), given })),
  ].map(({ origin, given }) => {
    const symbol = given.getAliasedSymbol() ?? given;
    const declared = symbol.getDeclarations().find(Node.hasName)?.getName();
    return { origin, symbol, name: wordsFor(origin === "default" ? (declared ?? name) : given.getName()) };
  });

  const classes = exported
    .filter(({ symbol }) => symbol.hasFlags(SymbolFlags.Class))
    .map((each) => ({ ...each, name: drafter.types.newName(each.name) }));
  for (const each of classes) drafter.types.declareClass(each.symbol, each.name);
  for (const each of exported)
    if (
      each.symbol.getFlags() & SymbolFlags.Value & ~SymbolFlags.Class &&
      !each.symbol.hasFlags(SymbolFlags.Class)
    )
      drafter.value(each.name, each.origin, each.symbol);
  for (const each of classes) drafter.class(each.name, each.origin, each.symbol);
  return draft;
}
