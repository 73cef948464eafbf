/**
 * Builds the types and functions of every group. Types may refer to each other in any order, so all are
 * first declared empty, and then filled in.
 */
import type { Diagnostics, Word } from "../diagnostics.ts";
import type { CallableSyntax, FileSyntax } from "../syntax/grammar.ts";
import { lowerEvents } from "./events.ts";
import { fillInterface } from "./interfaces.ts";
import { declaration, exposed, isFor, MemberBuilder } from "./members.ts";
import { MethodSets } from "./method-sets.ts";
import type { Class, Constant, Enum, Field, Group, Interface, Struct, Surface, Type } from "./model.ts";
import { accessorsOf } from "./properties.ts";
import { Scope } from "./scope.ts";
import { Types } from "./types.ts";

const ERROR_METHODS = [
  ["error number", "unsigned int", "Not 0 if the last call failed."],
  ["error message", "string", "The message of the last call's error, or the empty string."],
  ["error", "error", "The last call's error, or NULL."],
] as const;

/** How C asks an object why its call failed, for a class that can fail and has not named these itself. */
function errorMethods({ at }: Class, methods: readonly CallableSyntax[]): CallableSyntax[] {
  const failsInC = methods.some((each) => each["posib err"] && isFor(each, "c"));
  if (!failsInC || methods.some(({ role }) => role === "error")) return [];
  return ERROR_METHODS.filter(
    ([role]) => !methods.some((method) => method.role === role || method.name.text === role),
  ).map(([role, type, doc]) => ({
    name: { text: role, at },
    doc,
    role,
    const: true,
    returns: { text: type, at },
  }));
}

export class GroupBuilder {
  private readonly types: Types;
  private readonly members: MemberBuilder;
  private readonly methodSets: MethodSets;
  /** Views come first: until a class is known to hold items, it cannot be read as a list. */
  private readonly viewSteps: (() => void)[] = [];
  private readonly fillSteps: (() => void)[] = [];

  constructor(
    private readonly files: readonly FileSyntax[],
    private readonly surfaces: readonly Surface[],
    /** The classes that were released without a destructor, and so stay without. */
    private readonly lent: ReadonlySet<string>,
    private readonly diagnostics: Diagnostics,
  ) {
    this.types = new Types(diagnostics);
    this.members = new MemberBuilder(this.types, surfaces, diagnostics);
    this.methodSets = new MethodSets(
      files.flatMap((file) => file["method sets"] ?? []),
      diagnostics,
    );
  }

  build(): Group[] {
    const declared = this.files.map((file) => {
      const enums = this.enums(file);
      const structs = [...this.structs(file), ...this.variants(file)];
      return {
        enums,
        structs,
        classes: this.classes(file, enums, structs),
        interfaces: this.interfaces(file),
      };
    });
    for (const step of [...this.viewSteps, ...this.fillSteps]) step();

    const functionNames = new Scope<undefined>("function", this.diagnostics);
    return this.files.map((file, index) => {
      const written = file.functions?.filter(({ name }) => functionNames.declare(name, undefined));
      const functions = this.members.callables(written, "function");
      return {
        name: file.group.text,
        doc: file.doc?.trim() ?? "",
        ...declared[index],
        classes: [...declared[index].classes, ...this.members.iterators.firstUsedIn(file.group.at.file)],
        functions,
        constants: this.constants(file),
      };
    });
  }

  private constants(file: FileSyntax): Constant[] {
    return (file.constants ?? []).map((syntax) => ({
      ...exposed(syntax, this.surfaces),
      type: this.types.resolve(syntax.type),
      value: syntax.value.text,
    }));
  }

  /** Declares a type. The result is empty when its name is taken. */
  private declare<T extends Extract<Type, { definition: unknown }>>(type: T): T["definition"][] {
    const name: Word = { text: type.definition.name, at: type.definition.at };
    return this.types.declare(name, type) ? [type.definition] : [];
  }

  private enums(file: FileSyntax): Enum[] {
    return (file.enums ?? []).flatMap((syntax) => {
      const prefix = (syntax.prefix ?? syntax.name).text;
      const names = new Scope<undefined>("value", this.diagnostics);
      const values = syntax.values
        .filter(({ name }) => names.declare(name, undefined))
        .map((value) => ({ ...declaration(value), text: value.text }));
      return this.declare({
        kind: "enum",
        definition: { ...exposed(syntax, this.surfaces), prefix, values },
      });
    });
  }

  private structs(file: FileSyntax): Struct[] {
    return (file.structs ?? []).flatMap((syntax) => {
      const { union = false, tuple = false } = syntax;
      const definition: Struct = {
        ...exposed(syntax, this.surfaces),
        byValue: syntax["by value"] ?? false,
        union,
        tuple,
        fields: [],
      };
      this.fillSteps.push(() => (definition.fields = this.members.fields(syntax.fields)));
      return this.declare({ kind: "struct", definition });
    });
  }

  private variants(file: FileSyntax): Struct[] {
    return (file.variants ?? []).flatMap((syntax) => {
      const definition: Struct = {
        ...exposed(syntax, this.surfaces),
        byValue: false,
        union: false,
        tuple: false,
        fields: [],
      };
      this.fillSteps.push(() => {
        definition.cases = syntax.cases.map((each) => ({
          ...declaration(each),
          type: each.type && this.types.resolve(each.type),
        }));
        definition.fields = definition.cases.filter((each): each is Field => each.type !== undefined);
      });
      return this.declare({ kind: "struct", definition });
    });
  }

  private interfaces(file: FileSyntax): Interface[] {
    return (file.interfaces ?? []).flatMap((syntax) => {
      const definition: Interface = {
        ...exposed(syntax, this.surfaces),
        abstract: false,
        readOnly: false,
        destructor: true,
        constructors: [],
        methods: [],
        fields: [],
      };
      this.fillSteps.push(() => fillInterface(definition, syntax, this.members));
      return this.declare({ kind: "interface", definition });
    });
  }

  /** A class with events adds their enum and struct to those of its group. */
  private classes(file: FileSyntax, enums: Enum[], structs: Struct[]): Class[] {
    return (file.classes ?? []).flatMap((syntax) => {
      const { methods, destructor } = this.methodSets.membersOf(syntax);
      const { holds, abstract = false } = syntax;
      const definition: Class = {
        ...exposed(syntax, holds || abstract ? ["c"] : this.surfaces),
        abstract,
        readOnly: syntax["read only"] ?? false,
        destructor: destructor ?? !(holds || abstract || this.lent.has(syntax.name.text)),
        constructors: [],
        methods: [],
      };
      if (holds) this.viewSteps.push(() => (definition.holds = this.types.resolve(holds)));
      this.fillSteps.push(() => {
        const lowered = syntax.events && lowerEvents(definition, syntax, this.members, this.diagnostics);
        if (lowered) {
          enums.push(...this.declare({ kind: "enum", definition: lowered.kinds }));
          structs.push(...this.declare({ kind: "struct", definition: lowered.struct }));
          definition.event = lowered.struct;
        }
        definition.constructors = this.members.callables(syntax.constructors, "constructor", definition);
        definition.methods = this.members.callables(
          [
            ...(syntax.properties ?? []).flatMap(accessorsOf),
            ...methods,
            ...(lowered?.methods ?? []),
            ...errorMethods(definition, methods),
          ],
          "method",
          definition,
        );
      });
      return this.declare({ kind: "object", definition });
    });
  }
}
