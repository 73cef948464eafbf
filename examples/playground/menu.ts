/** The menu of suggestions beside a misspelling. */
import { textarea } from "./editor.ts";
import { find, make } from "./elements.ts";

export interface Choice {
  readonly label: string;
  choose(): unknown;
}

const GAP = 6;

const menu = find("div", "menu");

export function closeMenu(): void {
  if (menu.contains(document.activeElement)) textarea.focus({ preventScroll: true });
  menu.hidden = true;
}

function item({ label, choose }: Choice, className = ""): HTMLButtonElement {
  const onclick = (): void => {
    closeMenu();
    choose();
  };
  return make("button", { role: "menuitem", tabIndex: -1, className, onclick }, label);
}

/** `word` is where the misspelling is on the screen. */
export function openMenu(title: string, word: DOMRect, suggestions: Choice[], others: Choice[]): void {
  menu.ariaLabel = title;
  menu.replaceChildren(
    ...suggestions.map((choice) => item(choice, "suggestion")),
    ...(suggestions.length > 0 ? [make("hr", {})] : []),
    ...others.map((choice) => item(choice)),
  );
  menu.hidden = false;
  const { offsetWidth: width, offsetHeight: height } = menu;
  const fitsBelow = word.bottom + height + 2 * GAP <= innerHeight;
  menu.style.top = `${fitsBelow ? word.bottom + GAP : Math.max(GAP, word.top - height - GAP)}px`;
  menu.style.left = `${Math.max(GAP, Math.min(word.left - GAP, innerWidth - width - GAP))}px`;
  menu.querySelector("button")?.focus();
}

menu.addEventListener("keydown", (event) => {
  const items = [...menu.querySelectorAll("button")];
  const at = items.findIndex((each) => each === document.activeElement);
  const moves: Partial<Record<string, number>> = { ArrowDown: at + 1, ArrowUp: at - 1, Home: 0, End: -1 };
  const to = moves[event.key];
  if (to !== undefined) items.at(to % items.length)?.focus();
  // Any other key goes on to the text, so a click on a word does not get in the way of editing it.
  else if (!["Enter", "Shift"].includes(event.key)) closeMenu();
  if (to !== undefined || event.key === "Escape" || event.key === "Tab") event.preventDefault();
});

// Safari gives a button no focus when it is pressed, which would close the menu before the click.
menu.addEventListener("mousedown", (event) => event.preventDefault());
menu.addEventListener("focusout", ({ relatedTarget }) => {
  if (!menu.contains(relatedTarget as Node | null)) menu.hidden = true;
});
for (const type of ["wheel", "touchmove"]) textarea.addEventListener(type, closeMenu, { passive: true });
addEventListener("resize", closeMenu);
