/** The spec's type for one of TypeScript's. It declares the enums, structs and interfaces that it needs. */
import {
  type Node,
  type Signature,
  type Symbol as TsSymbol,
  SymbolFlags,
  type Type as TsType,
  TypeFlags,
} from "ts-morph";
import { PRIMITIVES } from "../model/model.ts";
import { RESERVED_TYPES as OF_CPP } from "../targets/cpp/naming.ts";
import { RESERVED_TYPES as OF_PYTHON } from "../targets/python/naming.ts";
import { wordSet } from "../targets/target.ts";
import { RESERVED_TYPES as OF_TYPESCRIPT } from "../targets/typescript/naming.ts";
import { kebabCase, pascalCase } from "../targets/words.ts";
import { Draft, type Entry, Unsupported, wordsFor } from "./draft.ts";

/** Generic types can unfold for ever. */
const DEEPEST = 8;
const RESERVED = wordSet("Cancellation Json", OF_CPP, OF_PYTHON, OF_TYPESCRIPT, PRIMITIVES.map(pascalCase));

export function docFor(documented: {
  getDocumentationComment(checker: undefined): { text: string }[];
}): string | undefined {
  const text = documented
    .getDocumentationComment(undefined)
    .map((part) => part.text)
    .join("");
  return (
    text
      .split(/\n\s*\n/)[0]
      .replace(/[\s\p{Cc}]+/gu, " ")
      .trim() || undefined
  );
}

function isAbsence(type: TsType): boolean {
  return type.isUndefined() || type.isNull() || type.isVoid();
}

export class TypeDrafter {
  private readonly drafted = new Map<unknown, string | Unsupported>();
  private readonly classes = new Map<unknown, string>();
  private readonly taken = new Set<string>();
  private depth = 0;

  constructor(
    private readonly draft: Draft,
    private readonly file: Node,
  ) {}

  /** A name that no other type has, and that no language keeps for itself. */
  newName(wanted: string): string {
    const stem = RESERVED.has(pascalCase(wanted)) ? `${this.draft.name} ${wanted}` : wanted;
    let name = stem;
    for (let number = 2; this.taken.has(name); number++) name = `${stem} ${number}`;
    this.taken.add(name);
    return name;
  }

  declareClass(symbol: TsSymbol, name: string): void {
    this.classes.set(symbol.compilerSymbol, name);
  }

  typeOfSymbol(symbol: TsSymbol): TsType {
    return symbol.getTypeAtLocation(this.file);
  }

  /** `place` is what has the type. It names a type that has no name of its own. */
  of(type: TsType, place: string): string {
    const parts = type.isUnion() ? type.getUnionTypes() : [type];
    const present = parts.filter((part) => !isAbsence(part));
    if (present.length === 0) throw new Unsupported("It has no value.");
    const own =
      present.length === 1
        ? this.single(present[0], place)
        : this.union(type.getNonNullableType(), present, place);
    return present.length < parts.length ? `optional ${own}` : own;
  }

  /** Nothing for a call that gives nothing. */
  resultOf(type: TsType, place: string): string | undefined {
    return isAbsence(type) || type.isNever() ? undefined : this.of(type, place);
  }

  private refuse(type: TsType, why = ""): never {
    const text = type.getText(this.file).replace(/import\("[^"]*"\)\./g, "");
    throw new Unsupported(
      `The spec has no type like ${text.length > 60 ? `${text.slice(0, 60)}…` : text}.${why && ` ${why}`}`,
    );
  }

  private union(type: TsType, parts: readonly TsType[], place: string): string {
    if (parts.every((part) => part.isBooleanLiteral())) return "bool";
    if (parts.every((part) => part.isNumberLiteral() || part.isNumber())) return "double";
    if (parts.every((part) => part.isStringLiteral()))
      return this.once(type, place, (name) => this.enum(name, parts));
    if (parts.every((part) => this.isText(part))) return "string";
    const classes = new Set(parts.map((part) => this.classOf(part)));
    const [only] = classes;
    if (only && classes.size === 1) return only;
    const data = parts.filter((part) => this.isData(part));
    if (data.length === 0) this.refuse(type);
    if (data.length < parts.length) {
      this.draft.omit(place, "It is a union, of which only the plain data was taken.");
      return data.length === 1 ? this.single(data[0], place) : this.union(type, data, place);
    }
    this.draft.omit(place, 'It is a union, and became "json". Make it one of the "variants".');
    return "json";
  }

  /** The exported class that it is, or that it extends. */
  private classOf(type: TsType): string | undefined {
    const own =
      type.getConstructSignatures().length === 0
        ? this.classes.get(type.getSymbol()?.compilerSymbol)
        : undefined;
    return (
      own ??
      (type.getTargetType() ?? type)
        .getBaseTypes()
        .map((base) => this.classOf(base))
        .find(Boolean)
    );
  }

  private isText(type: TsType): boolean {
    return (
      type.isString() ||
      type.isStringLiteral() ||
      type.isTemplateLiteral() ||
      type.getIntersectionTypes().some((part) => part.isString())
    );
  }

  private isData(type: TsType): boolean {
    const hasMethods = (): boolean =>
      type.getProperties().some((each) => this.typeOfSymbol(each).getCallSignatures().length > 0);
    return (
      type.isArray() ||
      type.isTuple() ||
      !type.isObject() ||
      (type.getCallSignatures().length === 0 && !hasMethods())
    );
  }

  private single(type: TsType, place: string): string {
    if (type.isAny() || type.isUnknown()) return "json";
    // What depends on a type parameter is taken at its widest.
    if (type.getFlags() & TypeFlags.InstantiableNonPrimitive) {
      const widest = type.getConstraint();
      return widest && widest !== type
        ? this.of(widest, place)
        : type.isTypeParameter()
          ? "json"
          : this.refuse(type);
    }
    if (this.isText(type)) return "string";
    if (type.isNumber() || type.isNumberLiteral()) return "double";
    if (type.isBooleanLiteral()) return "bool";
    if (type.isBigInt()) return "int64";
    const [symbol, item] = [type.getSymbol(), type.getNumberIndexType()];
    if (["Uint8Array", "Buffer"].includes(symbol?.getName() ?? "")) return "bytes";
    if ((type.isArray() || type.isTuple()) && item) return `list of ${this.of(item, `${place} item`)}`;
    const known = this.classOf(type);
    if (known) return known;
    const [signature] = type.getCallSignatures();
    if (signature) return this.once(type, place, (name) => this.callback(name, signature));
    if (type.getProperties().length > 0 && (type.isObject() || type.isIntersection()))
      return this.once(type, place, (name) => this.struct(name, type));
    const value = type.getStringIndexType();
    if (value) return `map of ${this.of(value, `${place} value`)}`;
    return type.isObject() || type.getText() === "object" ? "json" : this.refuse(type);
  }

  /** Declares a type the first time that it is met. */
  private once(type: TsType, place: string, declare: (name: string) => void): string {
    if (!this.drafted.has(type.compilerType)) {
      if (this.depth === DEEPEST) this.refuse(type, "It is nested too deep.");
      const own = (type.getAliasSymbol() ?? type.getSymbol())?.getName();
      const name = this.newName(
        own && !/^(?:__|(?:Partial|Omit|Pick|Readonly|Required)$)/.test(own)
          ? wordsFor(own)
          : place.replaceAll(".", " "),
      );
      this.drafted.set(type.compilerType, name);
      this.depth++;
      try {
        declare(name);
      } catch (thrown) {
        if (!(thrown instanceof Unsupported)) throw thrown;
        this.drafted.set(type.compilerType, thrown);
      } finally {
        this.depth--;
      }
    }
    const drafted = this.drafted.get(type.compilerType);
    if (typeof drafted === "string") return drafted;
    throw drafted;
  }

  private enum(name: string, parts: readonly TsType[]): void {
    const values: Entry = {};
    for (const text of parts.map((part) => String(part.getLiteralValue()))) {
      const wanted = wordsFor(text);
      const value = Object.hasOwn(values, wanted) ? `${wanted} ${Object.keys(values).length}` : wanted;
      values[value] = text === kebabCase(value) ? {} : { text };
    }
    this.draft.sections.enums[name] = { values };
  }

  private struct(name: string, type: TsType): void {
    const fields: Entry = {};
    for (const property of type.getProperties()) {
      const [own, field] = [this.typeOfSymbol(property), wordsFor(property.getName())];
      const title = `${name}.${field}`;
      const isOptional = property.hasFlags(SymbolFlags.Optional);
      const drafted = (): string =>
        own.getNonNullableType().getCallSignatures().length > 0 && !isOptional
          ? this.refuse(type, "It has methods, and is no exported class.")
          : this.of(own, title);
      const written = isOptional ? this.draft.attempt(title, drafted) : drafted();
      if (!written) continue;
      fields[field] = {
        type: isOptional ? optional(written) : written,
        doc: docFor(property.compilerSymbol),
      };
      this.draft.origins.set(title, property.getName());
    }
    if (Object.keys(fields).length === 0) this.refuse(type);
    this.draft.sections.structs[name] = { fields };
  }

  private callback(name: string, signature: Signature): void {
    const parameters = signature.getParameters().map((each) => {
      const parameter = wordsFor(each.getName());
      return [parameter, this.of(this.typeOfSymbol(each), `${name}.${parameter}`)];
    });
    const returns = this.resultOf(signature.getReturnType(), `${name} result`);
    this.draft.sections.interfaces[name] = {
      methods: { call: { parameters: Object.fromEntries(parameters), returns } },
    };
  }
}

export function optional(type: string): string {
  return type.startsWith("optional ") ? type : `optional ${type}`;
}
