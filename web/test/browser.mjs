// What the checks of the page share.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, readdirSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import axe from "axe-core";
import { unzipSync } from "fflate";
import { chromium } from "playwright-core";

export const project = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url));
export const PAGE = new URL("../dist/nicebank.html", import.meta.url).href;
export const NICEBANK = process.env.NICEBANK ?? project("target/debug/nicebank");
export const scratch = mkdtempSync(join(tmpdir(), "nicebank-"));
process.on("exit", () => rmSync(scratch, { recursive: true }));

/** Runs `checks` with a function that opens the page afresh, without a network. */
export async function inChromium(checks) {
  const executablePath = process.env.CHROMIUM ?? execFileSync("which", ["chromium"], { encoding: "utf8" }).trim();
  const browser = await chromium.launch({ executablePath });
  try {
    await checks(async (options = {}) => {
      const page = await browser.newPage({ offline: true, viewport: { width: 1280, height: 800 }, ...options });
      page.setDefaultTimeout(Number(process.env.PATIENCE ?? 300_000));
      page.on("pageerror", (error) => assert.fail(error));
      page.on("request", (request) => assert.match(request.url(), /^(file|data|blob):/));
      await page.goto(PAGE);
      return page;
    });
  } finally {
    await browser.close();
  }
}

export const button = (page, name) => page.getByRole("button", { name, exact: typeof name === "string" });
export const link = (page, name) => page.getByRole("link", { name, exact: true });
export const see = (page, text) => page.getByText(text).first().waitFor();

export const textOf = (zip, name) => Buffer.from(unzipSync(zip, { filter: (entry) => entry.name === name })[name]).toString();
export const specOf = (zip) => textOf(zip, "bank.toml");
/** The ids of a zip's problems. An id depends on the given numbers alone. */
export const problems = (zip) => textOf(zip, "bank.jsonl").trim().split("\n").map((line) => JSON.parse(line).id);

export function stored(name, bytes) {
  writeFileSync(join(scratch, name), bytes);
  return join(scratch, name);
}

export function unpacked(zip, name) {
  for (const [path, bytes] of Object.entries(unzipSync(zip))) {
    mkdirSync(dirname(join(scratch, name, path)), { recursive: true });
    writeFileSync(join(scratch, name, path), bytes);
  }
  return join(scratch, name);
}

/** What `look` has found. */
export const flaws = [];

/** The menus that have no room for their longest entry. */
const cutMenus = () => [...document.querySelectorAll(".field select")].filter((menu) => {
  const free = document.body.appendChild(menu.cloneNode(true));
  const needed = free.offsetWidth;
  free.remove();
  return needed > menu.offsetWidth + 1;
}).map((menu) => menu.options[0].text);

/** Checks the screen on a phone and a desktop, with everything unfolded, and for accessibility. */
export async function look(page, name) {
  await page.evaluate(axe.source);
  for (const width of [375, 1280]) {
    await page.setViewportSize({ width, height: 800 });
    const folded = await page.evaluateHandle(() => [...document.querySelectorAll("details:not([open])")]);
    await folded.evaluate((all) => all.forEach((details) => (details.open = true)));
    if ((await page.evaluate(() => document.documentElement.scrollWidth)) > width) flaws.push(`${name} is wider than ${width} px`);
    if (width === 1280) flaws.push(...(await page.evaluate(cutMenus)).map((menu) => `${name} cuts off the menu "${menu}"`));
    await folded.evaluate((all) => all.forEach((details) => (details.open = false)));
    if (process.env.SHOTS) await page.screenshot({ path: join(process.env.SHOTS, `${name}-${width}.png`) });
  }
  const { violations } = await page.evaluate(() => window.axe.run());
  flaws.push(...violations.map(({ id, nodes }) => `${name}, ${id}: ${nodes[0].html.slice(0, 200)}`));
}

export async function downloaded(page, name) {
  const [download] = await Promise.all([page.waitForEvent("download"), button(page, name).click()]);
  return readFileSync(await download.path());
}

export async function savedCourse(page) {
  await link(page, "Download").click();
  return downloaded(page, "Save the course");
}

/** The names of the files in which a zip of the page differs from what the command line writes for its spec. */
export function differences(zip, spec) {
  const out = mkdtempSync(join(scratch, "out-"));
  execFileSync(NICEBANK, ["build", spec, "--out", out]);
  const files = unzipSync(zip);
  const written = readdirSync(out, { recursive: true }).filter((name) => statSync(join(out, name)).isFile());
  const names = new Set([...written, ...Object.keys(files).filter((name) => !/\.toml$|^earlier\//.test(name))]);
  return [...names].filter((name) => !written.includes(name) || !files[name] || !readFileSync(join(out, name)).equals(files[name]));
}
