# yaml-language-server: $schema=../generated/schema/spec.schema.json
group: method sets

method sets:
  copyable:
    doc: For objects that can be copied.
    destructor: true
    methods:
      clone:
        doc: A copy that changes independently.
        role: clone
        const: true
        returns: $self
      assign:
        doc: Makes this a copy of `other`.
        role: assign
        parameters:
          other: { type: $self, const: true }
        effect: mutates

  can have error:
    doc: How C learns why an object's last call failed. Other targets get the error from the call itself.
    methods:
      error number:
        doc: Not 0 if the last call failed.
        role: error number
        const: true
        returns: unsigned int
      error message:
        doc: The message of the last call's error, or the empty string.
        role: error message
        const: true
        returns: string
      error:
        doc: The last call's error, or NULL.
        role: error
        const: true
        returns: error

  list:
    doc: For objects that have items.
    parameters: [enumeration]
    methods:
      empty:
        doc: Whether it has no items.
        role: empty
        const: true
        returns: bool
      size:
        doc: The number of items.
        role: size
        const: true
        returns: unsigned int
      elements:
        doc: The items, as they are now.
        role: elements
        const: true
        lifetime: receiver
        returns: $enumeration

  enumeration:
    doc: For C's cursors over a list.
    uses: [copyable]
    methods:
      at end:
        doc: Whether every item has been taken.
        role: at end
        const: true
        returns: bool
      next:
        doc: Takes the next item. After the last it is NULL, or a struct of zeros and empty strings.
        role: next
        returns: optional $element

  container:
    doc: For sets of strings that can be changed.
    methods:
      add:
        doc: Adds an item. False if it was there already.
        role: add
        parameters: { item: { type: string, names: { c: to add } } }
        returns: bool
        effect: mutates
      remove:
        doc: Removes an item. False if it was not there.
        role: remove
        parameters: { item: { type: string, names: { c: to rem } } }
        returns: bool
        effect: mutates
      contains:
        doc: Whether it has an item.
        role: contains
        const: true
        parameters: { item: string }
        returns: bool
      clear:
        doc: Removes every item.
        supersedes: [add, remove, clear]
        effect: mutates
      to mutable container:
        doc: The same object, for functions that fill any container.
        role: upcast
        returns: mutable container
