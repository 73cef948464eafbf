/**
 * Lowers a class's events to things that every target already has: an enum of their kinds, one struct with
 * all their fields, and methods to poll and to cancel. The engine implements just that. TypeScript gets
 * listeners and promises on top, and every other language polls.
 */
import type { Diagnostics, Word } from "../diagnostics.ts";
import type { CallableSyntax, ClassSyntax } from "../syntax/grammar.ts";
import { declaration, type MemberBuilder } from "./members.ts";
import type { Class, Enum, Event, Field, Struct } from "./model.ts";
import { isPrimitive, spell } from "./queries.ts";

/** The event that says only that the task goes on. It keeps each poll short. */
export const WORKING = "working";

export interface LoweredEvents {
  readonly kinds: Enum;
  readonly struct: Struct;
  readonly methods: readonly CallableSyntax[];
}

/** The struct is checked as a whole later, but that cannot see what one event takes from another. */
function checkEvent({ name, at, fields }: Event, diagnostics: Diagnostics): void {
  if (name === WORKING)
    diagnostics.report(at, `Every class with events has "${WORKING}" already. Rename it.`);
  fields.forEach((field, index) => {
    if (field.name === "kind") diagnostics.report(field.at, 'Every event has a "kind" already. Rename it.');
    if (isPrimitive(field.type, "length") && !isPrimitive(fields[index - 1]?.type, "offset"))
      diagnostics.report(
        field.at,
        "An event with a length needs the offset that it starts from, right before it.",
      );
  });
}

export function lowerEvents(
  owner: Class,
  syntax: ClassSyntax,
  members: MemberBuilder,
  diagnostics: Diagnostics,
): LoweredEvents {
  const word = (text: string): Word => ({ text, at: owner.at });
  const common = { at: owner.at, names: {}, surfaces: owner.surfaces };
  const events: Event[] = [
    ...(syntax.events ?? []).map((event) => ({
      ...declaration(event),
      fields: members.fields(event.fields),
    })),
    { ...common, name: WORKING, doc: "Nothing has happened yet. Poll again.", fields: [] },
  ];
  for (const event of events.slice(0, -1)) checkEvent(event, diagnostics);
  const name = `${owner.name} event`;
  const kinds: Enum = {
    ...common,
    name: `${name} kind`,
    prefix: name,
    doc: `What a ${name} tells of.`,
    values: events,
  };

  const fields = new Map<string, Field>();
  fields.set("kind", {
    ...common,
    name: "kind",
    doc: "Which event it is.",
    type: { kind: "enum", definition: kinds },
  });
  for (const field of events.flatMap((event) => event.fields)) {
    const first = fields.get(field.name);
    if (!first) fields.set(field.name, field);
    else if (field.name !== "kind" && spell(first.type) !== spell(field.type)) {
      diagnostics.report(
        field.at,
        `Events share their fields, and "${field.name}" is already of type "${spell(first.type)}". Rename it.`,
      );
    }
  }

  const polling = {
    effect: "advances",
    except: ["typescript", "pythonic"],
  } satisfies Partial<CallableSyntax>;
  return {
    kinds,
    struct: {
      ...common,
      name,
      doc: `An event of a ${owner.name}. Its kind says which of the other fields have a meaning.`,
      byValue: false,
      union: false,
      tuple: false,
      fields: [...fields.values()],
      events,
    },
    methods: [
      {
        ...polling,
        name: word("next event"),
        doc: "Does a little of the current task and says what happened. There is no event when no task is under way.",
        returns: word(`optional ${name}`),
        role: "poll",
      },
      {
        ...polling,
        name: word("cancel"),
        doc: "Cancels the current task. Its last event still follows.",
        role: "cancel",
      },
    ],
  };
}
