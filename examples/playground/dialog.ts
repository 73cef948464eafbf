/** KSpell's dialog: one misspelling at a time, over a `SpellSession` in the worker. */
import type { SpellAction, SpellSessionDoneEvent } from "spellwright";
import { ask, onNotice } from "./checker.ts";
import { find, make } from "./elements.ts";

const dialog = find("dialog", "dialog");
const form = find("form", "dialog-form");
const replacement = find("input", "replacement");
const suggestions = find("select", "suggestions");
const progress = find("progress", "progress");
const problem = find("p", "dialog-problem");

/** False between an answer and the next question, so that a second press cannot answer a word unseen. */
let isAsking = false;

/** Goes through `text`. The dialog opens only if there is something to ask. */
export async function review(text: string): Promise<SpellSessionDoneEvent> {
  progress.value = 0;
  try {
    return await ask("review", text);
  } finally {
    isAsking = false;
    dialog.close();
  }
}

onNotice("progress", ({ percent }) => (progress.value = percent));

onNotice("question", (question) => {
  const { word, line, before, written, after } = question;
  find("strong", "word").textContent = word;
  find("span", "place").textContent = `line ${line}`;
  find("p", "context").replaceChildren(before, make("mark", {}, written), after);
  suggestions.replaceChildren(...question.suggestions.map((value) => make("option", { value }, value)));
  suggestions.selectedIndex = 0;
  replacement.value = question.suggestions[0] ?? word;
  problem.textContent = "";
  isAsking = true;
  if (!dialog.open) dialog.showModal();
  // Whoever is pressing "Ignore" again and again keeps their place.
  if (document.activeElement === replacement) replacement.select();
});

async function answer(action: SpellAction): Promise<void> {
  if (!isAsking) return;
  isAsking = false;
  try {
    await ask("answer", action, replacement.value);
  } catch (thrown) {
    problem.textContent = (thrown as Error).message;
    isAsking = true;
  }
}

form.addEventListener("submit", (event) => {
  event.preventDefault();
  void answer((event.submitter as HTMLButtonElement).value as SpellAction);
});

// Browsers differ in the keys that an `accesskey` needs, and keep some letters for themselves.
dialog.addEventListener("keydown", (event) => {
  if (!event.altKey || event.ctrlKey) return;
  const shortcut = `Alt+${event.key.toUpperCase()}`;
  const button = [...form.querySelectorAll("button")].find((each) => each.ariaKeyShortcuts === shortcut);
  if (!button) return;
  event.preventDefault();
  button.click();
});

replacement.addEventListener("keydown", (event) => {
  const step = event.key === "ArrowDown" ? 1 : event.key === "ArrowUp" ? -1 : 0;
  if (step === 0 || suggestions.length === 0) return;
  event.preventDefault();
  suggestions.selectedIndex = (suggestions.selectedIndex + step + suggestions.length) % suggestions.length;
  replacement.value = suggestions.value;
  replacement.select();
});

suggestions.addEventListener("change", () => (replacement.value = suggestions.value));
suggestions.addEventListener("dblclick", () => answer("replace"));
suggestions.addEventListener("keydown", (event) => {
  if (event.key !== "Enter") return;
  event.preventDefault();
  void answer("replace");
});

find("button", "cancel").addEventListener("click", () => ask("cancel"));
dialog.addEventListener("cancel", () => ask("cancel"));
