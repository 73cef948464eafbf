/** Joins the editor, the menu, the dialog and the lists to the checker. */
import type { Misspelling } from "spellwright";
import { ask, onNotice } from "./checker.ts";
import { review } from "./dialog.ts";
import { changeTo, followEdit, reveal, textarea, typeOver, underline, underlined } from "./editor.ts";
import { find, make } from "./elements.ts";
import { closeMenu, openMenu } from "./menu.ts";
import { SAMPLES } from "./samples.ts";

const MOST_LISTED = 100;

const mode = find("select", "mode");
const status = find("p", "status");
const problem = find("p", "problem");
const reviewButton = find("button", "review");

let checking: Promise<void> | undefined;
let isStale = false;

function count(found: number): string {
  return `${found === 0 ? "No" : found.toLocaleString("en")} misspelling${found === 1 ? "" : "s"}`;
}

function row(word: string, note: string, onclick: () => unknown): HTMLLIElement {
  return make("li", {}, make("button", { onclick }, word, " ", make("span", { className: "note" }, note)));
}

function show(misspellings: Misspelling[]): void {
  underline(misspellings);
  const rows = misspellings
    .slice(0, MOST_LISTED)
    .map((each) => row(each.word, `line ${each.line}`, () => goTo(() => at(each.offset))));
  find("ul", "misspellings").replaceChildren(...rows);
  find("p", "misspellings-note").textContent =
    rows.length === 0
      ? "None."
      : rows.length < misspellings.length
        ? `These are the first ${MOST_LISTED}.`
        : "";
  // A screen reader would read it out at each keystroke, if it were set at each.
  if (status.textContent !== count(misspellings.length)) status.textContent = count(misspellings.length);
}

/** However fast the typing, one check is under way at a time, and only that of the latest text is shown. */
function check(): Promise<void> {
  isStale = true;
  return (checking ??= (async () => {
    try {
      await started;
      while (isStale) {
        isStale = false;
        const misspellings = await ask("check", textarea.value, mode.value);
        if (!isStale) show(misspellings);
      }
    } finally {
      checking = undefined;
    }
  })());
}

function at(place: number): Misspelling | undefined {
  return underlined().find(({ offset, length }) => offset <= place && place <= offset + length);
}

/** Opens the menu on the misspelling that `pick` finds once the underlines are up to date. */
async function offer(pick: () => Misspelling | undefined): Promise<void> {
  await checking;
  const misspelling = pick();
  if (!misspelling) return;
  const { word, offset, length } = misspelling;
  const text = textarea.value;
  const suggestions = await ask("suggest", text, misspelling);
  if (!underlined().includes(misspelling) || textarea.value !== text) return;
  const replace = async (replacement: string): Promise<void> => {
    const written = await ask("replace", text, misspelling, replacement);
    if (textarea.value === text) typeOver(offset, offset + length, written);
  };
  openMenu(
    `Suggestions for ${word}`,
    reveal(misspelling),
    suggestions.map((label) => ({ label, choose: () => replace(label) })),
    [
      { label: "Add to dictionary", choose: () => ask("add", word).then(check) },
      { label: "Ignore all", choose: () => ask("ignore", word).then(check) },
    ],
  );
}

/** Like `offer`, and selects the word too. */
function goTo(pick: () => Misspelling | undefined): Promise<void> {
  return offer(() => {
    const misspelling = pick();
    textarea.focus({ preventScroll: true });
    if (misspelling) textarea.setSelectionRange(misspelling.offset, misspelling.offset + misspelling.length);
    return misspelling;
  });
}

function neighbour(backwards: boolean): Misspelling | undefined {
  const all = underlined();
  return backwards
    ? (all.findLast(({ offset }) => offset < textarea.selectionStart) ?? all.at(-1))
    : (all.find(({ offset, length }) => offset + length > textarea.selectionEnd) ?? all.at(0));
}

async function stepThrough(): Promise<void> {
  closeMenu();
  reviewButton.disabled = textarea.readOnly = true;
  try {
    await checking;
    const { outcome, text, position } = await review(textarea.value);
    textarea.readOnly = false;
    changeTo(text);
    textarea.setSelectionRange(position, position);
    await check();
    status.textContent = `Check ${outcome}. ${count(underlined().length)} left`;
  } finally {
    reviewButton.disabled = textarea.readOnly = false;
    textarea.focus({ preventScroll: true });
  }
}

function onEdit(): void {
  followEdit();
  void check();
}

async function start(): Promise<void> {
  const modes = await ask("start", "url");
  mode.append(...modes.map(({ key, value }) => make("option", { value: key }, `${key}: ${value}`)));
  mode.value = "url";
  mode.disabled = reviewButton.disabled = false;
}

textarea.addEventListener("input", onEdit);
textarea.addEventListener("click", () => {
  if (textarea.selectionStart === textarea.selectionEnd) void offer(() => at(textarea.selectionStart));
});
reviewButton.addEventListener("click", stepThrough);

mode.addEventListener("change", () => {
  // Only a sample makes way for another. What the user has written stays.
  if (Object.values(SAMPLES).includes(textarea.value)) textarea.value = SAMPLES[mode.value] ?? textarea.value;
  onEdit();
});

addEventListener("keydown", (event) => {
  if (reviewButton.disabled) return;
  if (event.key === "F7") void stepThrough();
  else if (event.key === "F8") void goTo(() => neighbour(event.shiftKey));
  else if (event.key === "." && (event.ctrlKey || event.metaKey))
    void goTo(() => at(textarea.selectionStart));
  else return;
  event.preventDefault();
});

onNotice("personal", ({ words }) => {
  const remove = (word: string): Promise<void> => {
    // The button that has the focus is about to go.
    find("h2", "personal-title").focus();
    return ask("remove", word).then(check);
  };
  find("ul", "personal").replaceChildren(...words.map((word) => row(word, "remove", () => remove(word))));
});

onNotice("problem", ({ message }) => (problem.textContent = message));
addEventListener("unhandledrejection", ({ reason }) => (problem.textContent = (reason as Error).message));

const started = start();
textarea.value ||= SAMPLES.url ?? "";
onEdit();
