// What the editor draws on the text: its colours, and an error under the line at fault.

import { type Extension, type Range, StateEffect, StateField } from "@codemirror/state";
import { Decoration, type DecorationSet, EditorView } from "@codemirror/view";
import type { Fault } from "../engine";
import { capital } from "../words";
import { type Role, regions } from "./regions";

/** What stands out within a region of a role, and its class. */
const WITHIN: Partial<Record<Role, [RegExp, string]>> = {
  code: [/\b[a-z_]{2,}(?=\()/g, "is-function"],
  text: [/\\[a-zA-Z]+|\\[()[\]]|\{\{$|^\}\}/g, "is-tex"],
};

const marked = (name: string, from: number, to: number): Range<Decoration> => Decoration.mark({ class: name }).range(from, to);

const colours = EditorView.decorations.compute(["doc"], ({ doc }) => {
  const source = doc.toString();
  const marks = regions(source).filter(({ from, to }) => from < to).flatMap(({ from, to, role }) => {
    const [pattern, name = ""] = WITHIN[role] ?? [];
    const inner = pattern ? [...source.slice(from, to).matchAll(pattern)] : [];
    return [marked(`is-${role}`, from, to), ...inner.map(({ 0: word, index }) => marked(name, from + index, from + index + word.length))];
  });
  return Decoration.set(marks, true);
});

export type Located = { from: number; to: number; line: number; column: number };

/** Where in `source` an error is. The core counts in a text whose accents are composed, so only the lines are sure to agree. */
export function located(source: string, { offset, end }: Fault): Located | undefined {
  if (typeof offset !== "number") return undefined;
  const before = source.normalize().slice(0, offset).split("\n");
  const lines = source.split("\n").slice(0, before.length);
  const [last, column] = [lines.join("\n").length, before[before.length - 1].length];
  const from = Math.min(last - lines[lines.length - 1].length + column, last);
  return { from, to: Math.min(from + (end ?? offset) - offset, last), line: before.length, column: column + 1 };
}

/** The style sheet prints it under the line. As an element in the text, it made typing just before it swallow the line's end. */
function remark({ message, help }: Fault): Decoration {
  const said = `${capital(message)}. ${capital(help ?? "")}`.replace(/`([^`]*)`/g, "“$1”");
  return Decoration.line({ attributes: { "data-remark": said } });
}

export const setFault = StateEffect.define<Fault | undefined>();

const fault = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update(marks, { effects, changes, newDoc }) {
    const effect = effects.find((own) => own.is(setFault));
    if (!effect) return marks.map(changes);
    const at = effect.value && located(newDoc.toString(), effect.value);
    if (!at) return Decoration.none;
    const line = newDoc.lineAt(at.from);
    // What is missing has no width, so the character beside it is marked.
    const [from, to] = at.from < at.to ? [at.from, at.to] : at.from < line.to ? [at.from, at.from + 1] : [Math.max(line.from, at.from - 1), at.from];
    return Decoration.set([remark(effect.value).range(line.from), ...(from < to ? [marked("is-wrong", from, to)] : [])], true);
  },
  provide: (field) => EditorView.decorations.from(field),
});

export const marks: Extension = [colours, fault];
