/** In the order of the menu. */
export const ACTIONS = {
  ignore: "Ignore",
  ignoreAll: "Ignore all",
  replace: "Replace",
  replaceAll: "Replace all",
  add: "Add",
  addLower: "Add Lower",
  abort: "Abort",
  exit: "Exit",
  undo: "Undo",
};

export type Action = keyof typeof ACTIONS;

/** The keys of each action. The menu shows the first. */
export type Keymap = Readonly<Record<Action, readonly string[]>>;

export const KEYMAPS: Readonly<Record<string, Keymap>> = {
  aspell: {
    ignore: ["i", " "],
    ignoreAll: ["I"],
    replace: ["r"],
    replaceAll: ["R"],
    add: ["a", "A"],
    addLower: ["l", "L"],
    abort: ["b", "B", "ctrl-c"],
    exit: ["x", "X"],
    undo: ["u", "U", "backspace"],
  },
  ispell: {
    ignore: [" "],
    ignoreAll: ["A", "a"],
    replace: ["R", "r", "e"],
    replaceAll: ["E"],
    add: ["I", "i"],
    addLower: ["U", "u"],
    abort: ["Q", "q", "ctrl-c"],
    exit: ["X", "x"],
    undo: ["Z", "z", "backspace"],
  },
};

/** The key of each suggestion. */
export const DIGITS = [..."1234567890"];

export function actionOf(keymap: Keymap, key: string): Action | undefined {
  return (Object.keys(keymap) as Action[]).find((action) => keymap[action].includes(key));
}
