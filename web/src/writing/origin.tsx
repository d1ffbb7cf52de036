// Where a topic's question comes from, and the way to its text.

import type { JSX } from "preact";
import type { Desk } from "../desk";
import { described, pathOf, placeOf } from "../questions";
import { literal } from "../spec";
import { sameName } from "../term";
import { openCopy } from "./start";

/** `path` is there for one of the teacher's files. The others are of the library, or stand in the spec. */
type Found = { title: string; summary: string; text: string; path?: string; isLibrary?: boolean };

export function originOf({ catalog, spec, work }: Desk, pool: number): Found | undefined {
  const table = spec.tables("pool")[pool];
  const path = pathOf(table);
  const text = path ? work.project.questions[path] : table["question-text"];
  if (typeof text === "string") return { ...described(String(table.question ?? "question"), text), text, path };
  const listed = catalog.library.find(({ name }) => sameName(name, String(table.question)));
  return listed && { ...listed, isLibrary: true };
}

export function Origin({ desk, pool, title, text, path, isLibrary }: { desk: Desk; pool: number } & Found): JSX.Element {
  const copy = (): void => openCopy(desk, title, text, (own) => desk.spec.set(["pool", pool], "question", literal(own)).set(["pool", pool], "question-text", undefined));
  return (
    <p class="bar status">
      <span>{isLibrary ? "This question is from the library. To change its words or its numbers, make your own copy." : "This is your own question. Its text decides its words and its numbers."}</span>
      {path ? <a class="button" href={`#${placeOf(path)}`}>Edit the question</a> : <button type="button" onClick={copy}>{isLibrary ? "Copy and change" : "Edit the question"}</button>}
    </p>
  );
}
