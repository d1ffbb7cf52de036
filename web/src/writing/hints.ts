// Completion and help, from the core's tables and the file's own names.

import type { Completion, CompletionContext, CompletionResult } from "@codemirror/autocomplete";
import type { Catalog, QuestionKey } from "../core";
import { regionAt, regions, variables } from "./regions";

const keysIn = (keys: QuestionKey[], name?: string): QuestionKey[] => keys.find((key) => key.name === name)?.keys ?? [];

/** The keys that can stand after `before`: those of the file, of a part, or of a table in one of its lists. */
function keysAfter({ questionKeys }: Catalog, before: string): QuestionKey[] {
  const heading = [...before.matchAll(/^[ \t]*\[\[part\]\]/gm)].at(-1);
  if (!heading) return questionKeys;
  const [keys, line] = [keysIn(questionKeys, "part"), before.slice(before.lastIndexOf("\n") + 1)];
  const list = [...before.slice(heading.index).matchAll(/^[ \t]*(\w+)[ \t]*=/gm)].at(-1)?.[1];
  return line.includes("{") ? keysIn(keys, list) : keys;
}

function inCode(catalog: Catalog, source: string, before: string): Completion[] {
  const own = variables(source);
  const owner = /(?<![\p{L}\d_])([\p{L}\d_]+)\.$/u.exec(before)?.[1];
  if (owner) {
    const [, name, rest = ""] = /^problem\(\s*"([\w-]+)"(.*)/.exec(own.get(owner) ?? "") ?? [];
    const first = catalog.kinds.find((kind) => kind.name === name);
    const kind = first?.otherTasks.find(({ task }) => rest.includes(`"${task}"`)) ?? first;
    return kind ? [...kind.given.map((label) => ({ label, detail: "given" })), ...kind.answer.map((label) => ({ label, detail: "of the answer" })), { label: "solution", detail: "worked, for a text" }] : [];
  }
  const names = [...own].map(([label, value]) => ({ label, detail: `= ${value}`, boost: 1 }));
  return [...names, ...catalog.functions.map(({ name, usage, help }) => ({ label: name, detail: usage.slice(name.length), info: help, apply: `${name}(` }))];
}

export function completions(catalog: Catalog, context: CompletionContext): CompletionResult | null {
  const source = context.state.doc.toString();
  const kind = context.matchBefore(/problem\(\s*"[\w-]*/);
  if (kind) return { from: kind.from + kind.text.indexOf('"') + 1, options: catalog.kinds.map(({ name, summary }) => ({ label: name, info: summary })), validFor: /^[\w-]*$/ };
  const from = context.matchBefore(/\w+/)?.from ?? context.pos;
  const [before, role] = [source.slice(0, from), regionAt(source, context.pos)?.role];
  if (/\d/.test(source.slice(from, from + 1)) || (from === context.pos && !context.explicit && !before.endsWith("."))) return null;
  // One letter is nearly always a whole name, and Enter after it must start a line.
  if (role === "code" && (context.explicit || before.endsWith(".") || context.pos - from > 1)) {
    const isWhole = !context.explicit && variables(source).has(source.slice(from, context.pos));
    return isWhole ? null : { from, options: inCode(catalog, source, before) };
  }
  if (role || !/(^|[\n{,])[ \t]*$/.test(before)) return null;
  return { from, options: keysAfter(catalog, before).map(({ name, help }) => ({ label: name, info: help, apply: name === "part" ? "[[part]]\n" : `${name} = ` })) };
}

/** What to say of the place of the cursor: the function whose name or brackets it is in, or else its key. */
export function helpAt(catalog: Catalog, source: string, position: number): [string, string] | undefined {
  const earlier = regions(source).filter(({ from }) => from <= position);
  const key = earlier.findLast(({ role }) => role === "key");
  if (!key) return undefined;
  const line = source.lastIndexOf("\n", position - 1) + 1;
  const end = position + (/^\w*\(?/.exec(source.slice(position))?.[0].length ?? 0);
  const code = earlier.filter(({ role, from }) => role === "code" && from > key.from).map(({ from, to }) => source.slice(Math.max(from, line), Math.min(to, end))).join(" ");
  const open: string[] = [];
  for (const [token, name] of code.matchAll(/(?<!\w)(\w*)\(|\)/g)) {
    if (token === ")") open.pop();
    else open.push(name);
  }
  const call = open.flatMap((name) => catalog.functions.filter((own) => own.name === name)).at(-1);
  if (call) return [call.usage, call.help];
  const name = source.slice(key.from, key.to).replace(/[[\]\s]/g, "");
  const known = [...keysAfter(catalog, source.slice(0, key.from)), ...catalog.questionKeys].find((own) => own.name === name);
  return known && [known.name, known.help];
}
