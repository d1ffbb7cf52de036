// What the checks of the page share.

import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, readdirSync, rmSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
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
      await page.goto(PAGE);
      return page;
    });
  } finally {
    await browser.close();
  }
}

export const button = (page, name) => page.getByRole("button", { name, exact: typeof name === "string" });

export async function downloaded(page, name) {
  const [download] = await Promise.all([page.waitForEvent("download"), button(page, name).click()]);
  return readFileSync(await download.path());
}

/** The names of the files in which a zip of the page differs from what the command line writes for its spec. */
export function differences(zip, spec, ...flags) {
  const out = mkdtempSync(join(scratch, "out-"));
  execFileSync(NICEBANK, ["build", spec, "--out", out, ...flags]);
  const files = unzipSync(zip);
  const written = readdirSync(out, { recursive: true }).filter((name) => statSync(join(out, name)).isFile());
  const names = new Set([...written, ...Object.keys(files).filter((name) => !name.endsWith(".toml"))]);
  return [...names].filter((name) => !written.includes(name) || !files[name] || !readFileSync(join(out, name)).equals(files[name]));
}
