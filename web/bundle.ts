// Puts the scripts, the styles and the WebAssembly module into one page. `build` runs it in `web/`.

import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";

const LARGEST = 5_000_000;
const SHARED = "../formats/src";

const text = (path: string): string => readFileSync(path, "utf8");

function script(entry: string, define: Record<string, string> = {}): string {
  const { outputFiles } = buildSync({
    entryPoints: [entry],
    bundle: true,
    minify: true,
    write: false,
    target: "es2022",
    loader: { ".toml": "text", ".md": "text" },
    define,
  });
  return outputFiles[0].text;
}

const parts: Record<string, string> = {
  style: [`${SHARED}/writers/html/font/font.css`, `${SHARED}/writers/html/question.css`, `${SHARED}/shared/form.css`, "src/style.css", "src/writing/style.css"].map(text).join(""),
  core: gzipSync(readFileSync(process.argv[2]), { level: 9 }).toString("base64"),
  grading: ["grade.js", "condition.js", "operations.js", "judge.js"].map((name) => text(`${SHARED}/writers/html/${name}`)).join(""),
  script: script("src/main.tsx", { WORKER: JSON.stringify(script("src/worker.ts")) }),
};
const page = text("src/page.html").replace(/\{\{(\w+)\}\}/g, (_, name: string) => parts[name]);
const size = Buffer.byteLength(page);
if (size > LARGEST) throw new Error(`the page has ${size} bytes, and may have ${LARGEST}`);
mkdirSync("dist", { recursive: true });
writeFileSync("dist/nicebank.html", page);
console.log(`web/dist/nicebank.html: ${(size / 1e6).toFixed(1)} MB`);
