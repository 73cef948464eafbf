# yaml-language-server: $schema=../generated/schema/spec.schema.json
group: configuration

enums:
  key info type:
    doc: The type of a key's value.
    prefix: key info
    values:
      string: Text.
      int: A whole number, not below zero.
      bool: True or false.
      list: Strings, which are added and removed one at a time.

structs:
  key info:
    doc: The description of a configuration key.
    fields:
      name: { type: string, doc: "As in a configuration file, with hyphens." }
      type: key info type
      default value:
        type: string
        doc: It may refer to other keys. A list's items have colons between them.
        names: { c: def }
      description:
        type: optional string
        doc: An internal key has none.
        names: { c: desc }
      flags: { type: int, doc: "1: may change on a live speller. 4: hidden. 16: common." }
      other data: { type: int, doc: Free for the owner of an extra key. }

  setting line:
    doc: One line of a configuration file.
    fields:
      name: { type: string, doc: In lower case. }
      value: string
      raw: { type: string, doc: The value with its backslashes still in it. }

  key summary:
    doc: A key's type (`string`, `integer`, `boolean` or `list`), its value and its description.
    only: pythonic
    tuple: true
    fields:
      type: string
      value: setting
      description: string

classes:
  key info enumeration:
    doc: A cursor over the descriptions of keys.
    holds: key info
    uses: [enumeration]

  config:
    doc: >
      Values for the configuration keys. A speller's own config is live: a change takes effect at once,
      or is refused.
    uses: [copyable, can have error]
    constructors:
      create:
        doc: A config with every key at its default.
    methods:
      replace:
        doc: >
          Sets a key, as a line of a configuration file would. The key may have a prefix: `dont-`,
          `disable-` or `enable-` for a boolean; `add-`, `rem-`, `remove-`, `clear-` or `lset-` for a
          list; `reset-` for any.
        posib err: true
        parameters: { key: string, value: { type: string, default: "" } }
        effect: mutates
      apply:
        doc: Sets several keys. If one is refused, none is set.
        except: pythonic
        posib err: true
        parameters: { options: options }
        effect: mutates
      remove:
        doc: Puts a key back to its default.
        posib err: true
        parameters: { key: string }
        effect: mutates
      have:
        doc: Whether a key has been set.
        role: contains
        const: true
        parameters: { key: string }
        returns: bool
      retrieve:
        doc: The value of any key but a list, as text.
        posib err: true
        effect: reads
        lifetime: receiver
        parameters: { key: string }
        returns: string
      retrieve bool:
        doc: The value of a boolean key.
        posib err: true
        effect: reads
        parameters: { key: string }
        returns: bool
      retrieve int:
        doc: The value of an integer key.
        posib err: true
        effect: reads
        parameters: { key: string }
        returns: int
      retrieve list:
        doc: The items of a list key.
        posib err: true
        effect: reads
        parameters: { key: string }
        returns: list of string
        collected in: mutable container
      get default:
        doc: A key's default, with its references to other keys filled in.
        posib err: true
        effect: reads
        lifetime: receiver
        parameters: { key: string }
        returns: string
      key info:
        doc: The description of a key.
        names: { c: keyinfo }
        posib err: true
        effect: reads
        lifetime: receiver
        parameters: { key: string }
        returns: key info
      possible elements:
        doc: The description of every key.
        effect: reads
        lifetime: receiver
        parameters:
          include extra: { type: bool, default: true, doc: Whether the keys of `setExtra` are included. }
        returns: key info enumeration
      elements:
        doc: The keys that have been set, and their values.
        role: elements
        effect: reads
        lifetime: receiver
        returns: string pair enumeration
      set extra:
        doc: Makes this config accept an application's own keys, in place of any that were given before.
        parameters: { keys: list of key info }
        effect: mutates
      read settings:
        doc: >
          Reads `aspell.conf`, `~/.aspell.conf` and `ASPELL_CONF`, in that order, beneath what has been
          set here. A speller does this by itself.
        posib err: true
        effect: mutates
      read file:
        doc: Sets the keys of a configuration file.
        posib err: true
        parameters: { path: string }
        effect: mutates
      warnings:
        doc: A message for each key that has been set but has no effect.
        effect: reads
        returns: string enumeration

functions:
  parse setting:
    doc: Reads one line of a configuration file, whatever its key is. Nothing for a blank line or a comment.
    effect: reads
    lifetime: call
    parameters: { line: string }
    returns: optional setting line

  config keys:
    doc: The type, default and description of every key.
    only: pythonic
    names: { pythonic: ConfigKeys }
    effect: reads
    returns: map of key summary
