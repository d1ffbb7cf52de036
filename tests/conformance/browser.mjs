// What the checks in Chromium share.

import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { chromium } from "playwright-core";

/** @typedef {{label: string, values: string[], right: boolean, share?: number}} Response */

/**
 * @param {string} path The output of responses.py.
 * @returns {[string, Response[]][]}
 */
export const readResponses = (path) => Object.entries(JSON.parse(readFileSync(path, "utf8")));

/**
 * Runs `checks` on a page without a network, and sets the exit status by what they expect.
 * @param {string} name
 * @param {(page: import("playwright-core").Page, expect: (holds: boolean, what: string) => void) => Promise<void>} checks
 */
export async function inChromium(name, checks) {
  const executablePath = process.env.CHROMIUM ?? execFileSync("which", ["chromium"], { encoding: "utf8" }).trim();
  const browser = await chromium.launch({ executablePath });
  let [passed, failed] = [0, 0];
  try {
    await checks(await browser.newPage({ offline: true }), (holds, what) => {
      if (holds) passed += 1;
      else failed += 1;
      if (!holds) console.log(`failed: ${what}`);
    });
  } finally {
    await browser.close();
  }
  console.log(`${name}: ${passed} passed, ${failed} failed`);
  process.exitCode = failed > 0 || passed === 0 ? 1 : 0;
}
