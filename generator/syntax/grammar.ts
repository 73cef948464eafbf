/** What a spec file may hold. The descriptions here are what an editor shows. */
import { EFFECTS, ROLES, SURFACES } from "../model/model.ts";
import { count, described, flag, listOf, matching, named, oneOf, record, text, word } from "./shape.ts";
import type { Named, ValueOf } from "./shape.ts";

const name = matching(/^[a-z][a-z0-9]*( [a-z0-9]+)*$/, "lower-case words with spaces between them");
const identifier = matching(/^[A-Za-z_][A-Za-z0-9_]*$/, "an identifier");
const cName = matching(/^(\$prefix|[a-z][a-z0-9]*)( (\$prefix|[a-z0-9]+))*$/, "lower-case words or $prefix");
const letter = matching(/^[A-Za-z]$/, "one letter");

const doc = described("What it is or does, in Markdown.", text);
const type = described(
  "A primitive or a declared type, perhaps after `list of`, `map of` or `optional`. " +
    "In a method set, also $self, $element or one of its parameters.",
  word,
);
const only = described(
  "The surfaces that have it. All of them, by default.",
  listOf(oneOf("surface", SURFACES)),
);
const names = described(
  "Its name in one target, where the usual rule does not give the wanted one.",
  record({
    c: described("Words that replace the name. With $prefix among them, they are the whole C name.", cName),
    typescript: identifier,
    python: identifier,
    cpp: identifier,
    pythonic: identifier,
  }),
);
const collectedIn = described("For a list: the container class that holds it in C.", word);

const parameter = record(
  {
    type,
    doc,
    default: described("Its value when omitted. Options and optional types take `none`.", word),
    const: described("In C, a pointer to const.", flag),
    retained: described("The receiver or the result keeps this object, and may change it later.", flag),
    document: described("Offsets in this call count from the start of this text.", flag),
    names,
  },
  { required: ["type"], shorthand: "type" },
);

const callable = record(
  {
    doc,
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
    "async until": described("It starts a task that goes on until the named event.", word),
    role: described("A meaning that targets know, and give their own idiom.", oneOf("role", ROLES)),
    only,
    names,
  },
  { required: ["doc"] },
);

const field = record(
  {
    type,
    doc,
    count: described("The length of a fixed C array.", count),
    "collected in": collectedIn,
    names,
  },
  { required: ["type"], shorthand: "type" },
);

const members = {
  uses: described("Method sets to take in, each as `name` or `name(argument, …)`.", listOf(word)),
  destructor: described("The caller can free it.", flag),
  methods: named(name, callable),
};

const classShape = record(
  {
    doc,
    ...members,
    constructors: named(name, callable),
    holds: described("Makes it C's view of a list of this type. Other targets use their own lists.", word),
    "read only": described("For a list's view: C gets a pointer to const.", flag),
    abstract: described("Other classes stand in for it, through their `upcast` method.", flag),
    events: named(name, record({ doc, fields: named(name, field) }, { required: ["doc"], shorthand: "doc" })),
    only,
    names,
  },
  { required: ["doc"] },
);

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
    "c prefix": identifier,
    "c error prefix": identifier,
    "host error": described("The error for an engine that cannot be reached.", word),
    "usage error": described("The error for a call that breaks the C interface's rules.", word),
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
  { required: ["name", "doc", "c prefix", "c error prefix", "host error", "usage error"] },
);

export const specFile = record(
  {
    group: described("The heading of everything in this file.", name),
    doc,
    library: described("The library as a whole. Exactly one file has it.", library),
    errors: named(
      name,
      record({
        "is a": described("Its parent in the error tree, whose parameters it inherits.", word),
        parameters: listOf(matching(/^[a-z][a-z0-9]*$/, "one lower-case word")),
        message: described("With {parameter} marks.", word),
      }),
    ),
    enums: named(
      name,
      record(
        {
          doc,
          values: named(name, record({ doc }, { required: ["doc"], shorthand: "doc" })),
          prefix: described("What its C constants begin with. By default, its name.", name),
          only,
        },
        { required: ["doc", "values"] },
      ),
    ),
    structs: named(
      name,
      record(
        {
          doc,
          fields: named(name, field),
          "by value": described("C returns it by value.", flag),
          union: described("Its fields share their memory.", flag),
          tuple: described("It is a tuple, not a record.", flag),
          only,
          names,
        },
        { required: ["doc", "fields"] },
      ),
    ),
    "method sets": named(name, record({ doc, parameters: listOf(name), ...members }, { required: ["doc"] })),
    classes: named(name, classShape),
    interfaces: described(
      "Plain TypeScript interfaces, for objects that callers write themselves. An optional method says so in its role.",
      named(
        name,
        record({ doc, fields: named(name, field), methods: members.methods }, { required: ["doc"] }),
      ),
    ),
    functions: named(name, callable),
    keys: described(
      "Configuration keys.",
      named(matching(/^[a-z]+(-[a-z0-9]+)*$/, "a hyphenated name"), key),
    ),
  },
  { required: ["group"] },
);

export type FileSyntax = ValueOf<typeof specFile>;
export type LibrarySyntax = ValueOf<typeof library>;
export type ClassSyntax = Named<ValueOf<typeof classShape>>;
export type CallableSyntax = Named<ValueOf<typeof callable>>;
export type ParameterSyntax = Named<ValueOf<typeof parameter>>;
export type FieldSyntax = Named<ValueOf<typeof field>>;
export type KeySyntax = Named<ValueOf<typeof key>>;
export type NamesSyntax = ValueOf<typeof names>;
export type ErrorSyntax = NonNullable<FileSyntax["errors"]>[number];
export type MethodSetSyntax = NonNullable<FileSyntax["method sets"]>[number];
