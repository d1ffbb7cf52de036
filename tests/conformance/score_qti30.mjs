// Scores the QTI 3.0 items of a package with Citolab's components.

import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { inChromium, readResponses } from "./browser.mjs";

const [folder, responses] = process.argv.slice(2);
const engine = new URL("node_modules/@citolab/qti-components/cdn/index.global.js", import.meta.url);

/**
 * Runs in the page. Gives the score that `values` get, and the most that the item gives.
 * @param {{xml: string, values: string[], isNew: boolean}} attempt
 */
async function score({ xml, values, isNew }) {
  // Setting an item up takes far longer than scoring it.
  if (isNew) document.body.innerHTML = xml.replace(/<\?xml.*?>|<qti-stylesheet.*?<\/qti-stylesheet>/g, "");
  const item = /** @type {any} */ (document.querySelector("qti-assessment-item"));
  await Promise.all([...document.querySelectorAll("*")].map((/** @type {any} */ node) => node.updateComplete));
  const source = new DOMParser().parseFromString(xml, "text/xml");
  source.querySelectorAll("[response-identifier]").forEach((field, i) => {
    const options = [...field.children];
    if (field.getAttribute("max-choices") === "0") {
      const ticked = options.filter((_, place) => values[i].split(", ").includes(String(place + 1)));
      item.updateResponseVariable(field.getAttribute("response-identifier"), ticked.length ? ticked.map((option) => option.getAttribute("identifier")) : null);
      return;
    }
    const option = options.find((option) => option.textContent === values[i]) ?? options[Number(values[i])];
    const value = option?.getAttribute("identifier") ?? values[i];
    item.updateResponseVariable(field.getAttribute("response-identifier"), value || null);
  });
  item.processResponse();
  return ["SCORE", "MAXSCORE"].map((name) => Number(item.getOutcome(name).value));
}

await inChromium("qti30", async (page, expect) => {
  await page.addScriptTag({ path: fileURLToPath(engine) });
  for (const [id, tries] of readResponses(responses)) {
    const xml = readFileSync(`${folder}/items/${id}.xml`, "utf8");
    for (const { label, values, right, share } of tries) {
      const [got, most] = await page.evaluate(score, { xml, values, isNew: values === tries[0].values });
      const isShare = Math.abs(got - (share ?? got / most) * most) < 0.001;
      expect((got === most) === right && isShare && got >= 0 && got <= most, `${id}, ${label}: ${values} scored ${got} of ${most}`);
    }
  }
});
