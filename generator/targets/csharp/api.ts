/** C#'s classes and interfaces, and the class of the functions and constants. */
import { WORKING } from "../../model/events.ts";
import type { Callable, Class, Interface, Model } from "../../model/model.ts";
import { membersOf, methodInRole, on, standsForToString } from "../../model/queries.ts";
import { spaced } from "../words.ts";
import { delegateMethod, Members } from "./members.ts";
import { type CSharpNames, parameterName } from "./naming.ts";
import { around, arrow, block, documented, element, type Unit } from "./source.ts";
import { CSharpTypes } from "./types.ts";

const INHERITED = "/// <inheritdoc/>";

/** What a class and a proxy share. */
function holder(type: string, members: readonly string[][]): string[] {
  return spaced([
    ["internal readonly NativeHandle handle;"],
    [`internal ${type}(NativeHandle handle) => this.handle = handle;`],
    ...members,
    [
      ...element(
        "summary",
        "Frees it once no call is using it. Otherwise it is freed some time after its last use.",
      ),
      "public void Dispose() => handle.Dispose();",
    ],
  ]);
}

export class Api {
  private readonly types: CSharpTypes;
  private readonly members: Members;

  constructor(
    private readonly model: Model,
    private readonly names: CSharpNames,
  ) {
    this.types = new CSharpTypes(names);
    this.members = new Members(names);
  }

  get units(): Unit[] {
    const { classes, interfaces } = this.model;
    return [
      ...on("csharp", classes).flatMap((owner) => (owner.yields ? [] : this.classUnit(owner))),
      ...on("csharp", interfaces).map((owner) => this.interfaceUnit(owner)),
      ...this.libraryUnits(),
    ];
  }

  private eventLines(owner: Class): string[] {
    const [poll, { event }] = [methodInRole(owner, "poll", "csharp"), owner];
    const working = event?.events?.find(({ name }) => name === WORKING);
    if (!poll || !event || !working) return [];
    return [
      ...element(
        "summary",
        "Does the current task, a step for each event that is asked for, up to its last.",
      ),
      ...block(
        `public IEnumerable<${this.names.type(event)}> ${this.names.idiom(owner, "Events")}()`,
        block(`while (${this.names.callable(poll)}() is { } next)`, [
          `if (next is not ${this.names.case(event, working)}) yield return next;`,
        ]),
      ),
    ];
  }

  private classUnit(owner: Class): Unit {
    const [name, members] = [this.names.type(owner), on("csharp", membersOf(owner))];
    const [elements, display] = [
      methodInRole(owner, "elements", "csharp"),
      methodInRole(owner, "display", "csharp"),
    ];
    const item = elements?.returns?.kind === "list" && this.types.text(elements.returns.element);
    const enumerators =
      elements && item
        ? [
            [
              INHERITED,
              ...arrow(`public IEnumerator<${item}> GetEnumerator()`, [
                `${this.names.callable(elements)}().GetEnumerator()`,
              ]),
            ],
            ["IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();"],
          ]
        : [];
    const blocks = [
      ...this.members.of(members),
      this.eventLines(owner),
      ...enumerators,
      display && !members.some(standsForToString)
        ? [INHERITED, `public override string ToString() => ${this.names.callable(display)}();`]
        : [],
    ];
    const head = `public sealed class ${name} : IDisposable${item ? `, IEnumerable<${item}>` : ""}`;
    return { name, lines: [...documented(owner), ...block(head, holder(name, blocks))] };
  }

  /** What an implementation may leave out has a body. */
  private declaration(method: Callable, type: string): string[] {
    const [{ reads, role, returns, name }, head] = [method, this.members.signature("", { callable: method })];
    if (reads && "presenceOf" in reads)
      return arrow(head, [
        `NativeCallback.Overrides(${this.names.callable(reads.presenceOf)}, typeof(${type}))`,
      ]);
    if (reads) return returns?.kind === "optional" ? arrow(head, ["null"]) : around("", head, " { get; }");
    return role === "optional"
      ? arrow(head, [`throw new NotSupportedException("${name}")`])
      : around("", head, ";");
  }

  private interfaceUnit(owner: Interface): Unit {
    const [name, proxy] = [this.names.type(owner), this.names.proxy(owner)];
    const members = owner.methods.map((each) => [
      ...this.members.comment(each),
      ...this.declaration(each, name),
    ]);
    const own = (callable: Callable): string[] => this.members.signature("", { callable }, `${name}.`);
    const passed = owner.methods.map((callable) => arrow(own(callable), this.members.call({ callable })));
    const adapters: string[][] = [];
    const sole = delegateMethod({ kind: "interface", definition: owner });
    if (sole) {
      const [adapter, delegate] = [this.names.adapter(owner), this.types.delegate(sole)];
      const taken = sole.parameters.map((each) => parameterName(sole, each)).join(", ");
      members.push([
        ...element("summary", "Makes one of a delegate."),
        ...arrow(`static ${name} From(${delegate} function)`, [`new ${adapter}(function)`]),
      ]);
      adapters.push(
        block(
          `internal sealed class ${adapter}(${delegate} function) : NativeFunction(function), ${name}`,
          arrow(own(sole), [`((${delegate})Function)(${taken})`]),
        ),
      );
    }
    return {
      name,
      lines: spaced([
        [...documented(owner), ...block(`public interface ${name}`, spaced(members))],
        [
          ...element("summary", `An \`${name}\` that came from the engine.`),
          ...block(`internal sealed class ${proxy} : ${name}, IDisposable`, holder(proxy, passed)),
        ],
        ...adapters,
      ]),
    };
  }

  private libraryUnits(): Unit[] {
    const constants = on("csharp", this.model.constants).map((each) => [
      ...documented(each),
      `public const ${this.types.text(each.type)} ${this.names.constant(each)} = ${this.types.literal(each.type, each.value)};`,
    ]);
    const [name, members] = [this.names.library, [...constants, ...this.members.of(this.model.functions)]];
    const about = element("summary", `The functions and constants of ${this.model.library.name}.`);
    return members.length > 0
      ? [{ name, lines: [...about, ...block(`public static class ${name}`, spaced(members))] }]
      : [];
  }
}
