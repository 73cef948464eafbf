/**
 * Builds the types and functions of every group. Types may refer to each other in any order, so all are
 * first declared empty, and then filled in.
 */
import type { Diagnostics, Word } from "../diagnostics.ts";
import type { FileSyntax } from "../syntax/grammar.ts";
import { lowerEvents } from "./events.ts";
import { declaration, exposed, MemberBuilder } from "./members.ts";
import { MethodSets } from "./method-sets.ts";
import type { Class, Enum, Group, Interface, Struct, Type } from "./model.ts";
import { Scope } from "./scope.ts";
import { Types } from "./types.ts";

export class GroupBuilder {
  private readonly types: Types;
  private readonly members: MemberBuilder;
  private readonly methodSets: MethodSets;
  /** Views come first: until a class is known to hold items, it cannot be read as a list. */
  private readonly viewSteps: (() => void)[] = [];
  private readonly fillSteps: (() => void)[] = [];

  constructor(
    private readonly files: readonly FileSyntax[],
    private readonly diagnostics: Diagnostics,
  ) {
    this.types = new Types(diagnostics);
    this.members = new MemberBuilder(this.types, diagnostics);
    this.methodSets = new MethodSets(
      files.flatMap((file) => file["method sets"] ?? []),
      diagnostics,
    );
  }

  build(): Group[] {
    const declared = this.files.map((file) => {
      const enums = this.enums(file);
      const structs = this.structs(file);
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
      const functions = file.functions?.filter(({ name }) => functionNames.declare(name, undefined));
      return {
        name: file.group.text,
        doc: file.doc?.trim() ?? "",
        ...declared[index],
        functions: this.members.callables(functions, "function"),
      };
    });
  }

  /** Declares a type. The result is empty when its name is taken. */
  private declare<T extends Extract<Type, { definition: unknown }>>(type: T): T["definition"][] {
    const name: Word = { text: type.definition.name, at: type.definition.at };
    return this.types.declare(name, type) ? [type.definition] : [];
  }

  private enums(file: FileSyntax): Enum[] {
    return (file.enums ?? []).flatMap((syntax) => {
      const prefix = (syntax.prefix ?? syntax.name).text;
      return this.declare({
        kind: "enum",
        definition: { ...exposed(syntax), prefix, values: syntax.values.map(declaration) },
      });
    });
  }

  private structs(file: FileSyntax): Struct[] {
    return (file.structs ?? []).flatMap((syntax) => {
      const { union = false, tuple = false } = syntax;
      const definition: Struct = {
        ...exposed(syntax),
        byValue: syntax["by value"] ?? false,
        union,
        tuple,
        fields: [],
      };
      this.fillSteps.push(() => (definition.fields = this.members.fields(syntax.fields)));
      return this.declare({ kind: "struct", definition });
    });
  }

  private interfaces(file: FileSyntax): Interface[] {
    return (file.interfaces ?? []).flatMap((syntax) => {
      const definition: Interface = { ...exposed(syntax, ["typescript"]), fields: [], methods: [] };
      this.fillSteps.push(() => {
        definition.fields = this.members.fields(syntax.fields);
        definition.methods = this.members.callables(syntax.methods, "method");
      });
      return this.declare({ kind: "interface", definition });
    });
  }

  /** A class with events adds their enum and struct to those of its group. */
  private classes(file: FileSyntax, enums: Enum[], structs: Struct[]): Class[] {
    return (file.classes ?? []).flatMap((syntax) => {
      const { methods, destructor } = this.methodSets.membersOf(syntax);
      const { holds, abstract = false } = syntax;
      const definition: Class = {
        ...exposed(syntax, holds || abstract ? ["c"] : undefined),
        abstract,
        readOnly: syntax["read only"] ?? false,
        destructor,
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
          [...methods, ...(lowered?.methods ?? [])],
          "method",
          definition,
        );
      });
      return this.declare({ kind: "object", definition });
    });
  }
}
