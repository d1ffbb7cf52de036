// Form fields that are made from the core's table of keys, and errors with their remedies.

import type { JSX } from "preact";
import { useId, useState } from "preact/hooks";
import type { Catalog, Key } from "./core";
import type { Fault, Files } from "./engine";
import { type Spec, type Where, typed } from "./spec";

/** What every step works on. */
export type Desk = {
  catalog: Catalog;
  spec: Spec;
  files: Files;
  /** The names of the pools, as quizzes know them. */
  pools: string[];
  fault?: Fault;
  change: (spec: Spec) => void;
};

const capital = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

/** The table and the key that an error is about. */
export function blamed(spec: Spec, fault: Fault): ReturnType<Spec["locate"]> | undefined {
  return fault.file === "bank.toml" && typeof fault.offset === "number" ? spec.locate(fault.offset) : undefined;
}

/** The edits that the help of an error names. */
function remedies(spec: Spec, fault: Fault): [string, Spec][] {
  const [at, help] = [blamed(spec, fault), fault.help ?? ""];
  const named = spec.tables("pool").findIndex((pool) => fault.message.includes(`pool "${String(pool.name)}"`));
  const pool: Where | undefined = named >= 0 ? ["pool", named] : at?.where[0] === "pool" ? at.where : undefined;
  const list: [string, Spec][] = [];
  const settings = /^set (.*), which/.exec(help)?.[1];
  if (settings && pool) {
    const pairs = settings.split(" and ").map((pair) => pair.split(" = "));
    list.push([`Set ${settings}`, pairs.reduce((edited, [key, value]) => edited.set(pool, key, value), spec)]);
  }
  const count = /count to (?:at least )?(\d+)/.exec(help)?.[1];
  if (count && pool) list.push([`Set count = ${count}`, spec.set(pool, "count", count)]);
  const meant = /^did you mean `(.*)`\?$/.exec(help)?.[1];
  if (meant && typeof fault.offset === "number" && at?.key && !Array.isArray((at.where.length ? spec.tables(at.where[0])[at.where[1]] : spec.values)[at.key])) {
    const isKey = spec.text.startsWith(at.key, fault.offset);
    const moved = (): Spec => spec.set(at.where, at.key ?? "", undefined).set(at.where, meant, typed(spec.shown(at.where, at.key ?? "")));
    list.push([`Use ${meant}`, isKey ? moved() : spec.set(at.where, at.key, typed(meant))]);
  }
  const zone = Intl.DateTimeFormat().resolvedOptions().timeZone;
  if (help.includes("timezone =")) list.push([`Use the time zone ${zone}`, spec.set([], "timezone", typed(zone))]);
  if (list.length === 0 && at?.key && !["kind", "name"].includes(at.key)) list.push([`Reset ${at.key}`, spec.set(at.where, at.key, undefined)]);
  return list;
}

export function Trouble({ fault, desk, id }: { fault: Fault; desk?: Desk; id?: string }): JSX.Element {
  const help = fault.help?.replace(/,? or pass --allow-short/, "");
  return (
    <div class="trouble" role="alert" id={id}>
      <p><strong>{capital(fault.message)}.</strong> {help && capital(help)}</p>
      {desk && remedies(desk.spec, fault).map(([label, spec]) => <button key={label} type="button" onClick={() => desk.change(spec)}>{label}</button>)}
    </div>
  );
}

type FieldProps = { desk: Desk; where: Where; of: Key; words?: string[]; usual?: string; commit?: (text: string) => void };

export function Field({ desk, where, of, words = of.words, usual, commit }: FieldProps): JSX.Element {
  const [id, { spec }] = [useId(), desk];
  const value = spec.shown(where, of.name);
  // What is being typed may not be a value yet.
  const [draft, setDraft] = useState<string>();
  const at = desk.fault && blamed(spec, desk.fault);
  const fault = at?.key === of.name && String(at.where) === String(where) ? desk.fault : undefined;
  const set = (text: string): void => {
    if (commit) return commit(text);
    try {
      desk.change(spec.set(where, of.name, text.trim() === "" ? undefined : of.control === "table" ? text : typed(text)));
    } catch {
      // A table that is half typed is no TOML.
    }
  };
  const [about, byDefault] = of.help.replace(/\)$/, "").split(" (default: ");
  const placeholder = usual ?? (where.length ? spec.shown([], of.scope === "quiz" || of.name === "name" ? "" : of.name) : "") ?? "";
  const common = { id, "aria-describedby": `${id}-help${fault ? ` ${id}-fault` : ""}`, "aria-invalid": fault ? true : undefined };
  const text = {
    ...common,
    value: draft ?? value,
    placeholder: placeholder || byDefault,
    onInput: ({ currentTarget }: { currentTarget: { value: string } }) => {
      setDraft(currentTarget.value);
      set(currentTarget.value);
    },
    onBlur: () => setDraft(undefined),
  };
  const minute = value.replace(" ", "T").replace(/^(.{16}):00$/, "$1").replace(/^.{10}$/, `$&T${of.name === "closes" ? "23:59" : "00:00"}`);
  return (
    <div class={`field ${of.control}`}>
      <label for={id}>{capital(of.name.replaceAll("-", " "))}</label>
      {of.control === "word" ? (
        <select {...common} value={value} onChange={(event) => set(event.currentTarget.value)}>
          <option value="">{placeholder || byDefault?.split(/[,;]/)[0] || "default"}</option>
          {[...new Set([...words, value])].filter(Boolean).map((word) => <option key={word}>{word}</option>)}
        </select>
      ) : of.control === "moment" && [0, 16].includes(minute.length) ? (
        <input {...common} type="datetime-local" value={minute} onChange={({ currentTarget }) => desk.change(spec.set(where, of.name, currentTarget.value ? `${currentTarget.value}:00` : undefined))} />
      ) : of.control === "prose" ? <textarea {...text} rows={2} /> : <input {...text} autocomplete="off" />}
      <small id={`${id}-help`}>{of.control === "moment" ? "" : about}</small>
      {fault && <Trouble fault={fault} desk={desk} id={`${id}-fault`} />}
    </div>
  );
}
