/** What a spec file may hold. The descriptions here are what an editor shows. */
import type { Word } from "../diagnostics.ts";
import { EFFECTS, PRIMITIVES, ROLES } from "../model/model.ts";
import { surfacesOf } from "../model/queries.ts";
import { ROLE_MEANINGS } from "../model/roles.ts";
import {
  count,
  dependent,
  described,
  flag,
  listOf,
  literal,
  matching,
  named,
  type Named,
  oneOf,
  record,
  suggesting,
  text,
  type ValueOf,
  word,
} from "./shape.ts";

const name = matching(/^[a-z][a-z0-9]*( [a-z0-9]+)*$/, "lower-case words with spaces between them");
const identifier = matching(/^[A-Za-z_][A-Za-z0-9_]*$/, "an identifier");
const cName = matching(/^(\$prefix|[a-z][a-z0-9]*)( (\$prefix|[a-z0-9]+))*$/, "lower-case words or $prefix");
const letter = matching(/^[A-Za-z]$/, "one letter");

const doc = described("What it is or does, in Markdown.", text);
const deprecated = described("What to use in its place. Each language warns of it in its own way.", text);
const type = described(
  `A primitive (${PRIMITIVES.join(", ")}) or a declared type, after any number of \`list of\`, ` +
    "`map of` and `optional`. A result may also be an `iterator of` one. In a method set, also $self, $element or one of its parameters.",
  suggesting(PRIMITIVES, word),
);
const surface = dependent("surface", (languages) => oneOf("surface", surfacesOf(languages)));
const surfaces = {
  only: described("The languages that have it. All of them, by default.", listOf(surface)),
  except: described(
    "The languages that it is not for. Unlike `only`, this needs no edit for a new language.",
    listOf(surface),
  ),
};
const nameWords = described(
  "Words that replace the name. With $prefix among them, they are the whole name.",
  cName,
);
const renamings = dependent("names", (languages) =>
  record(
    Object.fromEntries(languages.map((each) => [each.name, each.namesAreWords ? nameWords : identifier])),
  ),
);
const names = described(
  "Its name in one language, where the usual rule does not give the wanted one.",
  renamings,
);
export const DEPENDENT_SHAPES = [surface, renamings];

const usualValue = described(
  "Its value when omitted. Options and optional types take `none`, a list `[]`, and a map or a struct `{}`.",
  literal,
);
const collectedIn = described("For a list: the container class that holds it in C.", word);

const parameter = record(
  {
    type,
    doc,
    default: usualValue,
    const: described("In C, a pointer to const.", flag),
    retained: described(
      "Whether the receiver or the result keeps this object. Unless it is false, the journal assumes so.",
      flag,
    ),
    document: described(
      "Offsets in this call count from the start of this text. With a list of texts, those of each item of the result count in its own.",
      flag,
    ),
    names,
  },
  { required: ["type"], shorthand: "type" },
);

const callable = record(
  {
    doc,
    deprecated,
    parameters: named(name, parameter),
    returns: type,
    effect: described(
      "pure: the same arguments give the same result until something mutates. reads: changes nothing. " +
        "advances: moves only the receiver's own position. mutates: changes state. " +
        "syncs: exchanges state with the outside, and is never replayed.",
      oneOf("effect", EFFECTS),
    ),
    "posib err": described(
      "It can fail: everywhere, or `in c` only, where text must first be decoded.",
      oneOf("value", ["true", "in c"]),
    ),
    "zero on success": described("In C it returns 0, or -1 on failure, in place of the usual 1 or 0.", flag),
    const: described("In C, the receiver is a pointer to const.", flag),
    ownership: described(
      "Who frees a returned object. By default, the caller.",
      oneOf("owner", ["caller", "receiver"]),
    ),
    lifetime: described(
      "How long returned C strings and structs last: until the next `call`, as long as the `receiver`, " +
        "or as long as the receiver and `live`, following its changes.",
      oneOf("lifetime", ["call", "receiver", "live"]),
    ),
    "collected in": collectedIn,
    supersedes: described(
      "Methods whose earlier calls need no replay once this one was called.",
      listOf(word),
    ),
    async: described("The engine returns a promise, or for an `iterator of`, an async iterable.", flag),
    "async until": described(
      "It starts a task that goes on until the named event of its class. TypeScript gets a promise of that " +
        "event, and other languages poll.",
      word,
    ),
    role: described(
      ["A meaning that targets know, and give their own idiom."]
        .concat(ROLES.map((role) => `${role}: ${ROLE_MEANINGS[role]}`))
        .join("\n"),
      oneOf("role", ROLES),
    ),
    ...surfaces,
    names,
  },
  { shorthand: "doc" },
);

const field = record(
  {
    type,
    doc,
    deprecated,
    default: usualValue,
    count: described("The length of a fixed C array.", count),
    "collected in": collectedIn,
    names,
  },
  { required: ["type"], shorthand: "type" },
);

const property = record(
  { type, doc, deprecated, "read only": described("Callers cannot set it.", flag), ...surfaces },
  { required: ["type"], shorthand: "type" },
);

const members = {
  uses: described("Method sets to take in, each as `name` or `name(argument, …)`.", listOf(word)),
  destructor: described(
    "The caller owns it and frees it. That is the default; without, it is only ever lent.",
    flag,
  ),
  methods: named(name, callable),
};

const classShape = record({
  doc,
  deprecated,
  ...members,
  constructors: named(name, callable),
  properties: described("Values that callers get and set.", named(name, property)),
  holds: described(
    "Makes it an opaque view, in C, of a list of these strings or structs, for an ABI that must have one. " +
      "Other targets use their own lists. A plain `list of` needs no such class.",
    word,
  ),
  "read only": described("For a list's view: C gets a pointer to const.", flag),
  abstract: described("Other classes stand in for it, through their `upcast` method.", flag),
  events: named(name, record({ doc, fields: named(name, field) }, { shorthand: "doc" })),
  ...surfaces,
  names,
});

const key = record(
  {
    type: oneOf("key type", ["string", "int", "bool", "list"]),
    default: described(
      "It may refer to other keys: <key>, <dir/file>, <dir^file>, <dir:sub>, <$VARIABLE|text>.",
      listOf(word),
    ),
    help: text,
    section: described("The heading that help lists it under. By default, the file's group.", text),
    choices: listOf(text),
    short: described("The letter that sets it on a command line.", letter),
    "short off": described("The letter that turns it off.", letter),
    hidden: described("Left out of help and dumps.", flag),
    common: described("Shown in the brief usage too.", flag),
    inert: described("Why it has no effect, if it is accepted only for compatibility.", text),
  },
  { required: ["type", "help"] },
);

const library = record(
  {
    name: matching(/^[a-z][a-z0-9]*$/, "one lower-case word"),
    doc,
    "c prefix": described("What its C names begin with. By default, its name.", identifier),
    "c error prefix": described(
      "What its C error constants begin with. By default, PREFIX_failure.",
      identifier,
    ),
    "host error": described("The error for an engine that cannot be reached: `engine unavailable`.", word),
    "usage error": described("The error for a call that breaks the interface's rules: `invalid call`.", word),
    "engine error": described(
      "The error for an engine that throws, or gives a wrong value: `engine bug`.",
      word,
    ),
    "callback error": described(
      "The error for a callback that failed in its own way: `callback failed`.",
      word,
    ),
    "cancel error": described("The error for an asynchronous call that was cancelled: `cancelled`.", word),
    "deadline error": described(
      "The error for a call that took longer than its caller allowed: `deadline exceeded`.",
      word,
    ),
    "side by side": described(
      "The engine may run in several processes at once, so that threads do not wait for each other. Its objects must share no state that a caller could notice, unless a call has brought them together.",
      flag,
    ),
    pythonic: described(
      "A second, flatter surface, in TypeScript and Python, for the classes that have a pythonic name.",
      record(
        {
          module: identifier,
          exceptions: described(
            "Each exception and the error that it stands for. The one without an error takes the rest.",
            named(identifier, record({ doc, error: word }, { required: ["doc"] })),
          ),
        },
        { required: ["module", "exceptions"] },
      ),
    ),
  },
  { required: ["name"] },
);

export const specFile = record({
  group: described("The heading of everything in this file. By default, the file's name.", name),
  doc,
  library: described("The library as a whole. Exactly one file has it.", library),
  errors: named(
    name,
    record({
      "is a": described("Its parent in the error tree, whose parameters it inherits.", word),
      parameters: described(
        "What its message is about: a list of names, or each name with its type.",
        named(
          matching(/^[a-z][a-z0-9]*$/, "one lower-case word"),
          record({ type, doc }, { shorthand: "type" }),
          { bare: {} },
        ),
      ),
      message: described("With {parameter} marks.", word),
    }),
  ),
  enums: named(
    name,
    record(
      {
        doc,
        deprecated,
        values: named(
          name,
          record(
            {
              doc,
              deprecated,
              text: described("The string that stands for it. By default, its name with hyphens.", text),
            },
            { shorthand: "doc" },
          ),
          { bare: {} },
        ),
        prefix: described("What its C constants begin with. By default, its name.", name),
        ...surfaces,
        names,
      },
      { required: ["values"] },
    ),
  ),
  structs: named(
    name,
    record(
      {
        doc,
        deprecated,
        fields: named(name, field),
        "by value": described("C returns it by value.", flag),
        union: described("Its fields share their memory.", flag),
        tuple: described("It is a tuple, not a record.", flag),
        ...surfaces,
        names,
      },
      { required: ["fields"] },
    ),
  ),
  variants: described(
    "Types whose value is one of several cases. A case has a type, or `null` for no data.",
    named(
      name,
      record(
        {
          doc,
          deprecated,
          cases: named(name, record({ type, doc }, { shorthand: "type" })),
          ...surfaces,
          names,
        },
        { required: ["cases"] },
      ),
    ),
  ),
  constants: named(
    name,
    record({ type, value: word, doc, deprecated, ...surfaces }, { required: ["type", "value"] }),
  ),
  "method sets": named(name, record({ doc, parameters: listOf(name), ...members })),
  classes: named(name, classShape),
  interfaces: described(
    "Objects that callers write themselves, in any language, for the engine to call. " +
      "A method that they may leave out has `role: optional`.",
    named(name, record({ doc, deprecated, fields: named(name, field), methods: members.methods, names })),
  ),
  functions: named(name, callable),
  keys: described("Configuration keys.", named(matching(/^[a-z]+(-[a-z0-9]+)*$/, "a hyphenated name"), key)),
});

export type FileSyntax = ValueOf<typeof specFile> & { readonly group: Word };
export type LibrarySyntax = ValueOf<typeof library>;
export type ClassSyntax = Named<ValueOf<typeof classShape>>;
export type CallableSyntax = Named<ValueOf<typeof callable>>;
export type ParameterSyntax = Named<ValueOf<typeof parameter>>;
export type FieldSyntax = Named<ValueOf<typeof field>>;
export type PropertySyntax = Named<ValueOf<typeof property>>;
export type KeySyntax = Named<ValueOf<typeof key>>;
export type NamesSyntax = ValueOf<typeof names>;
export type ErrorSyntax = NonNullable<FileSyntax["errors"]>[number];
export type MethodSetSyntax = NonNullable<FileSyntax["method sets"]>[number];
export type InterfaceSyntax = NonNullable<FileSyntax["interfaces"]>[number];
