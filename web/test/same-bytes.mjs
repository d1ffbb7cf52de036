// The page downloads what the command line writes: for every sample, and for every format.

import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import { basename } from "node:path";
import { differences, inChromium, project, savedCourse } from "./browser.mjs";

const samples = readdirSync(project("samples")).filter((name) => name.endsWith(".toml") && !name.startsWith("wording"));
// These two have every kind in every format, and every setting of a quiz.
const specs = ["tests/conformance/proof.toml", "tests/conformance/quizzes.toml", ...samples.map((name) => `samples/${name}`)];

await inChromium(async (open) => {
  for (const spec of specs.map(project)) {
    const page = await open();
    await page.locator("input[type=file]").first().setInputFiles([project("samples/wording-es.toml"), spec]);
    assert.deepEqual(differences(await savedCourse(page), spec), [], spec);
    console.log(`${basename(spec)}: the same bytes`);
    await page.close();
  }
});
