// @ts-check
"use strict";

/**
 * @typedef {object} Pool
 * @property {string} name
 * @property {string[]} tags
 * @property {number} count
 * @property {number} draw
 * @property {string} points
 * @property {string} tolerance
 * @property {number | null} blind What a blind guess earns, in percent.
 * @property {string[]} ids The sample comes first.
 * @property {number[]} sample The effort of each question in the sample.
 * @property {[number, number][]} efforts Each effort, ascending, and how many questions have it.
 */

/** @param {string} id */
const byId = (id) => /** @type {HTMLElement} */ (document.getElementById(id));

/** @type {Pool[]} */
const pools = JSON.parse(byId("pools").textContent ?? "[]");
const menu = /** @type {HTMLSelectElement} */ (byId("pool-menu"));
const form = byId("question");
const shown = { pool: 0, index: 0 };

/** @param {Pool} pool */
function plot(pool) {
  const least = pool.efforts[0][0];
  const most = pool.efforts[pool.efforts.length - 1][0];
  const width = Math.ceil((most - least + 1) / 24);
  const bins = new Array(Math.floor((most - least) / width) + 1).fill(0);
  for (const [effort, count] of pool.efforts) bins[Math.floor((effort - least) / width)] += count;
  const bars = bins.map((count, i) => {
    const bar = document.createElement("div");
    bar.style.height = `${(100 * count) / Math.max(...bins)}%`;
    bar.title = `${count} at effort ${least + i * width}`;
    return bar;
  });
  const caption = `Effort ${least} to ${most}`;
  // The effort of a question file is not measured.
  /** @type {HTMLElement} */ (byId("plot").parentElement).style.display = most > 0 ? "" : "none";
  byId("plot").replaceChildren(...bars);
  byId("plot").setAttribute("aria-label", caption);
  byId("plot-caption").textContent = caption;
}

/**
 * @param {number} poolIndex
 * @param {number} index
 */
function show(poolIndex, index) {
  const pool = pools[poolIndex];
  Object.assign(shown, { pool: poolIndex, index });
  menu.selectedIndex = poolIndex;
  document.querySelectorAll("#pool-list a").forEach((link, i) => {
    if (i === poolIndex) link.setAttribute("aria-current", "true");
    else link.removeAttribute("aria-current");
  });
  byId("pool-name").textContent = pool.name;
  const facts = [pool.tags.join(" "), `tolerance ${pool.tolerance}`, `draw ${pool.draw}`, `points ${pool.points}`];
  byId("pool-facts").textContent = facts.join(" · ");
  const guess = byId("pool-blind");
  const tooMuch = (pool.blind ?? 0) > 25;
  guess.textContent = pool.blind === null ? "" : `A blind guess earns ${pool.blind}%${tooMuch ? ", which is above 25%" : ""}.`;
  guess.classList.toggle("warning", tooMuch);
  plot(pool);
  const size = pool.sample.length;
  const extent = size < pool.count ? `a sample of ${size} from ${pool.count}` : size;
  const effort = pool.sample[index] > 0 ? ` · effort ${pool.sample[index]}` : "";
  byId("position").textContent = `${index + 1} of ${extent}${effort}`;
  byId("question-id").textContent = pool.ids[index];
  form.innerHTML = byId(`q-${pool.ids[index]}`).textContent ?? "";
}

/**
 * Shows the first question whose id contains `text`, or says why not.
 * @param {string} text
 */
function find(text) {
  const wanted = text.trim().toLowerCase();
  let message = `No id on this page contains “${wanted}”.`;
  for (const [poolIndex, pool] of pools.entries()) {
    const index = pool.ids.findIndex((id) => id.includes(wanted));
    if (index < 0) continue;
    const id = pool.ids[index];
    message = `${id} is in “${pool.name}”, outside this sample. To see it, run: nicebank show ${id}`;
    if (index < pool.sample.length) {
      show(poolIndex, index);
      message = "";
      break;
    }
  }
  byId("found").textContent = message;
}

byId("search").addEventListener("submit", (event) => {
  event.preventDefault();
  find(/** @type {HTMLInputElement} */ (byId("search").querySelector("input")).value);
});

for (const [id, step] of /** @type {const} */ ([["previous", -1], ["next", 1]])) {
  byId(id).addEventListener("click", () => {
    const size = pools[shown.pool].sample.length;
    show(shown.pool, (shown.index + step + size) % size);
  });
}

pools.forEach((pool, i) => {
  menu.add(new Option(pool.name));
  const link = Object.assign(document.createElement("a"), { href: `#${pool.ids[0]}`, textContent: pool.name });
  link.dataset.count = String(pool.count);
  link.addEventListener("click", () => show(i, 0));
  byId("pool-list").appendChild(document.createElement("li")).append(link);
});
menu.addEventListener("change", () => show(menu.selectedIndex, 0));
addEventListener("hashchange", () => find(location.hash.slice(1)));
show(0, 0);
find(location.hash.slice(1));
