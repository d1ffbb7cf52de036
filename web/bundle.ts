// Puts the scripts, the styles and the WebAssembly module into one page. `build` runs it in `web/`.

import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { brotliCompressSync, constants, gzipSync } from "node:zlib";
import { buildSync } from "esbuild";

const LARGEST = 5_000_000;
const SHARED = "../formats/src";
const DECODER = "node_modules/brotli-dec-wasm/pkg/brotli_dec_wasm_bg.wasm";
/** Browsers unpack only gzip themselves, with which the core is a third larger. */
const BROTLI = { params: { [constants.BROTLI_PARAM_QUALITY]: 9, [constants.BROTLI_PARAM_LGWIN]: 24 } };

const text = (path: string): string => readFileSync(path, "utf8");

function script(entry: string, define: Record<string, string> = {}): string {
  const { outputFiles } = buildSync({
    entryPoints: [entry],
    bundle: true,
    minify: true,
    write: false,
    target: "es2022",
    loader: { ".toml": "text", ".md": "text" },
    // The decoder would look beside the page for its module, if it were not given that.
    define: { "import.meta.url": '""', ...define },
  });
  return outputFiles[0].text;
}

const parts: Record<string, string> = {
  style: [`${SHARED}/writers/html/font/font.css`, `${SHARED}/writers/html/question.css`, `${SHARED}/shared/form.css`, "src/style.css", "src/writing/style.css"].map(text).join(""),
  decoder: gzipSync(readFileSync(DECODER), { level: 9 }).toString("base64"),
  core: brotliCompressSync(readFileSync(process.argv[2]), BROTLI).toString("base64"),
  grading: ["grade.js", "condition.js", "operations.js", "judge.js"].map((name) => text(`${SHARED}/writers/html/${name}`)).join(""),
  script: script("src/main.tsx", { WORKER: JSON.stringify(script("src/worker.ts")) }),
};
const page = text("src/page.html").replace(/\{\{(\w+)\}\}/g, (_, name: string) => parts[name]);
const size = Buffer.byteLength(page);
if (size > LARGEST) throw new Error(`the page has ${size} bytes, and may have ${LARGEST}`);
mkdirSync("dist", { recursive: true });
writeFileSync("dist/nicebank.html", page);
console.log(`web/dist/nicebank.html: ${(size / 1e6).toFixed(1)} MB`);
