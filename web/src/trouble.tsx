// Errors with their remedies. A remedy sets a value that the core has named, and never removes one.

import type { JSX } from "preact";
import type { Desk } from "./desk";
import { browserZone } from "./days";
import type { Fault } from "./engine";
import { given, withSecret } from "./project";
import { placeOf } from "./questions";
import { type Spec, type Where, typed } from "./spec";
import { names } from "./term";
import { capital, label, plain, valueLabel } from "./words";

/** The table and the key that an error is about. */
export function blamed(spec: Spec, fault: Fault | undefined): ReturnType<Spec["locate"]> | undefined {
  return fault?.file === "bank.toml" && typeof fault.offset === "number" ? spec.locate(fault.offset) : undefined;
}

function remedies(spec: Spec, fault: Fault): [string, Spec][] {
  const [at, help] = [blamed(spec, fault), fault.help ?? ""];
  const named = names(spec, "pool").findIndex((name) => fault.message.includes(`pool "${name}"`));
  const pool: Where | undefined = named >= 0 ? ["pool", named] : at?.where[0] === "pool" ? at.where : undefined;
  const list: [string, Spec][] = [];
  const pairs = /^set (.*), which/.exec(help)?.[1].split(" and ").map((pair) => pair.split(" = "));
  if (pairs && pool) {
    const said = pairs.map(([key, value]) => `“${label(key)}” to ${valueLabel(key, value.replaceAll('"', ""))}`);
    list.push([`Set ${said.join(" and ")}`, pairs.reduce((edited, [key, value]) => edited.set(pool, key, value), spec)]);
  }
  const count = /count to (?:at least )?(\d+)/.exec(help)?.[1];
  if (count && pool) list.push([`Prepare ${count} problems`, spec.set(pool, "count", count)]);
  const meant = /^did you mean `(.*)`\?$/.exec(help)?.[1];
  const table = at?.where.length ? spec.tables(at.where[0])[at.where[1]] : spec.values;
  // The pool with the nearest name may be an exam's.
  if (meant && at?.key && at.key !== "pools" && typeof table[at.key] !== "object") {
    if (!spec.text.startsWith(at.key, fault.offset ?? 0)) list.push([`Use ${meant}`, spec.set(at.where, at.key, typed(meant))]);
    else if (!(meant in table)) list.push([`Use ${meant}`, spec.set(at.where, at.key, undefined).set(at.where, meant, typed(spec.shown(at.where, at.key)))]);
  }
  if (help.includes("timezone =")) list.push([`Use the time zone ${browserZone()}`, spec.set([], "timezone", typed(browserZone()))]);
  return list;
}

/** `verbatim` keeps the words of the spec, for the text view. */
type Props = { fault: Fault; desk?: Desk; id?: string; verbatim?: boolean; link?: string };

export function Trouble({ fault, desk, id, verbatim, link }: Props): JSX.Element {
  const file = fault.file && desk && fault.file in desk.work.project.questions ? fault.file : undefined;
  const say = verbatim || file ? capital : plain;
  return (
    <div class="trouble" role="alert" id={id}>
      <p><strong>{say(file ? `in ${file}: ${fault.message}` : fault.message)}.</strong> {fault.help && say(fault.help)}</p>
      {file && <a class="button" href={`#${placeOf(file)}`}>Open the question</a>}
      {link && <a class="button" href={link}>Show me where</a>}
      {desk && remedies(desk.spec, fault).map(([name, spec]) => <button key={name} type="button" onClick={() => desk.change(spec)}>{name}</button>)}
      {desk?.work.undo && <button type="button" onClick={desk.work.undo}>Undo the last change</button>}
    </div>
  );
}

export function Notes({ desk, notes }: { desk: Desk; notes: string[] }): JSX.Element | null {
  const secret = (
    <>
      Anyone who guesses this course’s settings can make your graded problems, with their answers.{" "}
      {given(desk.work.project) ? "The next term that you start here is safe from that." : <button type="button" onClick={() => desk.change(withSecret(desk.spec))}>They are not in use yet: replace them with my own</button>}
    </>
  );
  return notes.length ? <ul class="notes">{notes.map((note) => <li key={note}>{note.includes("NICEBANK_SECRET") ? secret : `${plain(note)}.`}</li>)}</ul> : null;
}
