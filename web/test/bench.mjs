// The figures of the page in docs/performance.md. It needs `cargo build --release` and `web/build`.

import { execFileSync } from "node:child_process";
import { statSync } from "node:fs";
import { join } from "node:path";
import { inChromium, link, project, scratch } from "./browser.mjs";

const COURSE = project("samples/full-course.toml");
const binary = process.env.NICEBANK ?? project("target/release/nicebank");

async function median(rounds, timer) {
  const times = [];
  while (times.length < rounds) times.push(await timer());
  return times.sort((a, b) => a - b)[rounds >> 1] / 1000;
}

async function timed(task) {
  const start = performance.now();
  await task();
  return performance.now() - start;
}

await inChromium(async (open) => {
  const first = await median(5, async () => {
    const page = await open();
    const time = await (await page.waitForFunction(() => document.querySelector(".question math") && performance.now())).jsonValue();
    await page.close();
    return time;
  });
  console.log(`| The page: its size; the first question | ${(statSync(project("web/dist/nicebank.html")).size / 1e6).toFixed(1)} MB; ${first.toFixed(2)} s |`);
  const inPage = await median(1, async () => {
    const page = await open();
    await page.locator("input[type=file]").first().setInputFiles(COURSE);
    await link(page, "Download").waitFor();
    return timed(async () => {
      await link(page, "Download").click();
      await page.getByText("problems are ready").waitFor();
    });
  });
  const native = await median(1, () => timed(() => execFileSync(binary, ["build", COURSE, "--jobs", "1", "--out", join(scratch, "out")])));
  console.log(`| \`full-course.toml\` in the page | ${inPage.toFixed(1)} s, ${(inPage / native).toFixed(1)} times the command on one core |`);
});
