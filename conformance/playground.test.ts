import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import type { Browser, BrowserContext, Page } from "playwright-core";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { available } from "../scripts/peers.ts";
import { ROOT } from "../scripts/shared.ts";
import { freshProfile, launchChromium } from "../test/support/chromium.ts";

const eventually = <T>(read: () => Promise<T>) => expect.poll(read, { timeout: 60_000 });

const text = (page: Page) => page.getByLabel("Text to check");
const underlined = (page: Page) => eventually(() => page.locator("#underlines mark").allTextContents());
const written = (page: Page) => eventually(() => text(page).inputValue());
const personal = (page: Page) => eventually(() => page.locator("#personal button").allTextContents());
const focused = (page: Page) => eventually(() => page.locator(":focus").textContent());
const askedAbout = (page: Page, word: string) =>
  page.locator("dialog[open] #word", { hasText: word }).waitFor();

describe.runIf(available("chromium"))("the playground", () => {
  let server: ChildProcess;
  let browser: Browser;
  let url: string;

  beforeAll(async () => {
    const started = spawn(process.execPath, ["--import", "tsx", "scripts/playground.ts", "0"], {
      cwd: ROOT,
      stdio: ["ignore", "pipe", "inherit"],
    });
    server = started;
    url = /http:\S+/.exec(String(await once(started.stdout, "data")))?.[0] ?? "";
    browser = await launchChromium();
  });

  afterAll(async () => {
    server.kill();
    await browser.close();
  });

  /** A page with this text, in which these words have been found. */
  async function pageWith(content: string, words: string[], profile?: BrowserContext) {
    const page = await (profile ?? (await freshProfile(browser))).newPage();
    await page.goto(url);
    await page.locator("#underlines mark").first().waitFor();
    await text(page).fill(content);
    await underlined(page).toEqual(words);
    return page;
  }

  it("underlines as you type, from a worker, and a click offers a correction that can be undone", async () => {
    const page = await pageWith("", []);
    await text(page).pressSequentially("One wrod\nand anothr");
    await underlined(page).toEqual(["wrod", "anothr"]);
    expect([page.workers().length, await page.getByRole("status").textContent()]).toEqual([
      1,
      "2 misspellings",
    ]);

    const box = await page.locator("#underlines mark").last().boundingBox();
    await page.mouse.click((box?.x ?? 0) + 20, (box?.y ?? 0) + 10);
    await page.getByRole("menuitem", { name: "another", exact: true }).click();
    await written(page).toBe("One wrod\nand another");
    await underlined(page).toEqual(["wrod"]);
    await page.keyboard.press("Control+z");
    await underlined(page).toEqual(["wrod", "anothr"]);
  });

  it("works by keyboard alone", async () => {
    const page = await pageWith("wrod, frobz, anothr, frobz", ["wrod", "frobz", "anothr", "frobz"]);
    const { keyboard } = page;
    await keyboard.press("F8");
    await focused(page).toBe("word");
    await keyboard.press("Enter");
    await written(page).toBe("word, frobz, anothr, frobz");

    await keyboard.press("F8");
    await page.getByRole("menu", { name: "Suggestions for frobz" }).waitFor();
    await keyboard.press("ArrowUp");
    await focused(page).toBe("Ignore all");
    await keyboard.press("Enter");
    await underlined(page).toEqual(["anothr"]);

    await keyboard.press("Shift+F8");
    await focused(page).toBe("another");
    await keyboard.press("Escape");
    await keyboard.press("Control+.");
    await focused(page).toBe("another");
    // Typing closes the menu and goes to the text, where the word is selected.
    await keyboard.type("more");
    await written(page).toBe("word, frobz, more, frobz");
  });

  it("keeps pasted markup as text, and checks and corrects it in the chosen mode", async () => {
    const markup = '<img src=x onerror="document.title=1"><b>wrod</b><script>zzyx()</script>';
    const page = await pageWith(markup, ["img", "src", "onerror", "wrod", "zzyx"]);
    await page.getByLabel("Mode").selectOption("html");
    await underlined(page).toEqual(["wrod"]);
    await page.keyboard.press("F7");
    await askedAbout(page, "wrod");
    expect(await page.locator("#context").textContent()).toContain("<b>wrod</b><script>");
    expect(await page.locator("body :is(img, b, script)").count()).toBe(0);
    await page.keyboard.type("R&D");
    await page.keyboard.press("Enter");
    await written(page).toBe(markup.replace("wrod", "R&amp;D"));
    expect(await page.title()).toBe("Spellwright playground");
  });

  it("steps through the text in a dialog", async () => {
    const page = await pageWith("teh frobz Zork teh lsat wrod", [
      "teh",
      "frobz",
      "Zork",
      "teh",
      "lsat",
      "wrod",
    ]);
    const press = (name: string) =>
      page.getByRole("dialog").getByRole("button", { name, exact: true }).click();
    await page.getByRole("button", { name: "Check spelling…" }).click();
    for (const [word, button] of [
      ["teh", "Replace all"],
      ["frobz", "Ignore"],
      ["Zork", "Add to dictionary"],
    ]) {
      await askedAbout(page, word);
      await press(button);
    }
    await askedAbout(page, "lsat");
    await page.getByLabel("Replace with").fill("");
    await press("Replace");
    await page.getByRole("alert").getByText("give a replacement").waitFor();
    await page.getByLabel("Replace with").fill("final");
    await page.keyboard.press("Enter");
    await askedAbout(page, "wrod");
    await page.keyboard.press("Alt+s");
    await written(page).toBe("the frobz Zork the final wrod");
    await page.getByRole("status").getByText("Check stopped. 2 misspellings left").waitFor();
    await personal(page).toEqual(["Zork remove"]);
  });

  it("drops the dialog's corrections on Escape, and gives the focus back", async () => {
    const page = await pageWith("wrod anothr", ["wrod", "anothr"]);
    await page.keyboard.press("F7");
    await askedAbout(page, "wrod");
    await page.keyboard.press("Enter");
    await askedAbout(page, "anothr");
    await page.keyboard.press("Escape");
    await page.getByRole("status").getByText("Check cancelled").waitFor();
    await page.keyboard.type("and ");
    await written(page).toBe("wrod and anothr");
  });

  it("keeps the personal words of two tabs over a reload, until one is removed", async () => {
    const profile = await freshProfile(browser);
    const tabs = [await pageWith("Zork", ["Zork"], profile), await pageWith("Frobz", ["Frobz"], profile)];
    for (const tab of tabs) {
      await tab.bringToFront();
      await tab.keyboard.press("F8");
      await tab.getByRole("menuitem", { name: "Add to dictionary" }).click();
      await underlined(tab).toEqual([]);
    }
    const page = await pageWith("Zork Frobz wrod", ["wrod"], profile);
    await page.getByRole("button", { name: "Zork remove" }).click();
    await underlined(page).toEqual(["Zork", "wrod"]);
    await page.reload();
    await personal(page).toEqual(["Frobz remove"]);
  });

  it("goes on checking, and says what will be lost, where nothing can be stored", async () => {
    const profile = await freshProfile(browser);
    await profile.route("**/worker.js", async (route) => {
      const response = await route.fetch();
      const body = `Object.defineProperty(self, "indexedDB", { value: undefined });\n${await response.text()}`;
      await route.fulfill({ response, body });
    });
    const page = await pageWith("Zork wrod", ["Zork", "wrod"], profile);
    await page.getByRole("alert").getByText("will last only as long as this page").waitFor();
    await page.getByRole("button", { name: "Zork line 1" }).click();
    await page.getByRole("menuitem", { name: "Add to dictionary" }).click();
    await underlined(page).toEqual(["wrod"]);
  });

  it("keeps the underlines on their words in a long text that wraps", async () => {
    const line = `${"All is\twell here, ".repeat(9)}wrod\n\n`;
    const page = await pageWith(line.repeat(150), Array<string>(150).fill("wrod"));
    await page.keyboard.press("Shift+F8");
    await page.getByRole("menu").waitFor();
    await page.keyboard.press("Escape");
    await page.keyboard.press("ArrowRight");
    const box = await page.locator("#underlines mark").last().boundingBox();
    await page.mouse.dblclick((box?.x ?? 0) + 10, (box?.y ?? 0) + 10);
    const start = await text(page).evaluate((area: HTMLTextAreaElement) => area.selectionStart);
    expect(start).toBe(line.repeat(150).lastIndexOf("wrod"));
  });
});
