# A library whose calls take as long as a test wants. Its engine gives no snapshots.
library: { name: turnstile, side by side: true }

interfaces:
  visitor:
    methods:
      visit: { returns: int }

classes:
  counter:
    constructors:
      create: { effect: reads }
      sharing: { doc: It has the same count., parameters: { other: counter }, effect: reads }
    methods:
      add: { parameters: { amount: int }, effect: mutates }
      add count of: { parameters: { other: { type: counter, const: true } }, effect: mutates }
      count: { doc: It is multiplied by the scale., returns: int, effect: reads }
      process: { doc: The process that it is in., returns: int, effect: reads }
      hold: { doc: Makes the file GATE.held and waits for GATE., parameters: { gate: string }, effect: reads }
      add and hold: { parameters: { amount: int, gate: string }, effect: mutates }
      add later: { doc: It runs once., async: true, parameters: { amount: int } }
      never: { async: true, effect: reads }
      add visit: { parameters: { visitor: visitor }, effect: mutates }
      visit for ever: { parameters: { visitor: visitor }, effect: mutates }

functions:
  set scale: { parameters: { scale: int }, effect: mutates }
