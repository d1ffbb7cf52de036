// Form fields, made from the core's table of keys.

import type { JSX } from "preact";
import { useId, useState } from "preact/hooks";
import type { Key } from "./core";
import { isDay } from "./days";
import type { Desk } from "./desk";
import { type Where, typed } from "./spec";
import { USUAL_TITLE, names, rename, sameName } from "./term";
import { Trouble, blamed } from "./trouble";
import { KEYS, USUAL, label, valueLabel } from "./words";

/** The characters that fit a menu of one column. */
const SHORT_OPTION = 20;

export const keyNamed = ({ catalog }: Desk, name: string): Key[] => catalog.keys.filter((key) => key.name === name).slice(0, 1);

/** The error of a key, if it has one. */
export function faultAt(desk: Desk, where: Where, key: string): Desk["fault"] {
  const at = blamed(desk.spec, desk.fault);
  return at?.key === key && String(at.where) === String(where) ? desk.fault : undefined;
}

/** `choices` pairs each value with its label, and `usual` is the value of the default. */
type Props = { desk: Desk; where: Where; of: Key; choices?: [string, string][]; usual?: string };

export function Field({ desk, where, of, choices = of.words.map((word) => [word, valueLabel(of.name, word)]), usual }: Props): JSX.Element {
  const [id, { spec }] = [useId(), desk];
  const [value, fault] = [spec.shown(where, of.name), faultAt(desk, where, of.name)];
  // What is being typed may not be a value yet.
  const [draft, setDraft] = useState<string>();
  const [isUnread, setUnread] = useState(false);
  const set = (text: string): void => {
    try {
      desk.change(spec.set(where, of.name, text.trim() === "" ? undefined : of.control === "table" ? text : typed(text)), `${where} ${of.name}`);
      setUnread(false);
    } catch {
      setUnread(true);
    }
  };
  const [help, stated] = of.help.replace(/\)$/, "").split(" (default: ");
  const inherited = where[0] === "pool" ? spec.shown([], of.name) : "";
  const formerly = Number(spec.values.edition ?? 1) === 1 && stated?.split("; in edition 1, ")[1];
  const byDefault = usual || inherited || formerly || USUAL[of.name] || stated?.split(/[,;]/)[0] || "chosen to suit";
  const common = { id, "aria-describedby": `${id}-help${fault ? ` ${id}-fault` : ""}`, "aria-invalid": fault || isUnread ? true : undefined };
  const text = {
    ...common,
    value: draft ?? value,
    placeholder: byDefault,
    onInput: ({ currentTarget }: { currentTarget: { value: string } }) => {
      setDraft(currentTarget.value);
      set(currentTarget.value);
    },
    onBlur: () => isUnread || setDraft(undefined),
  };
  const said = (word: string): string => choices.find(([own]) => own === word)?.[1] ?? valueLabel(of.name, word);
  const others = [...new Set([...choices.map(([word]) => word), value])].filter((word) => word && said(word) !== said(byDefault));
  const options = [["", `${said(byDefault)} (usual)`], ...others.map((word) => [word, said(word)])];
  const isLong = of.control === "word" && options.some(([, name]) => name.length > SHORT_OPTION);
  return (
    <div class={`field ${of.control}${isLong ? " long" : ""}`}>
      <label for={id}>{label(of.name)}</label>
      {of.control === "word" ? (
        <select {...common} value={others.includes(value) ? value : ""} onChange={(event) => set(event.currentTarget.value)}>
          {options.map(([word, name]) => <option key={word} value={word}>{name}</option>)}
        </select>
      ) : of.control === "prose" ? <textarea {...text} rows={2} /> : <input {...text} autocomplete="off" />}
      <small id={`${id}-help`}>{isUnread && <strong>This is not complete, so it is not saved. </strong>}{KEYS[of.name] ? KEYS[of.name][1] : help}</small>
      {fault && <Trouble fault={fault} desk={desk} id={`${id}-fault`} />}
    </div>
  );
}

/** The title of the course, or the name of a pool or a quiz. */
export function NameField({ desk, where }: { desk: Desk; where: Where }): JSX.Element {
  const [id, { spec }, key] = [useId(), desk, where.length ? "name" : "title"];
  const [draft, setDraft] = useState<string>();
  const isTaken = (name: string): boolean => where.length > 0 && names(spec, where[0] ?? "pool").some((other, index) => index !== where[1] && sameName(other, name));
  const type = (name: string): void => {
    setDraft(name);
    if (name.trim() && !isTaken(name)) desk.change(rename(spec, where, name.trim()), `${where} ${key}`);
  };
  const fault = faultAt(desk, where, key);
  return (
    <div class="field name">
      <label for={id}>{label(key)}</label>
      <input id={id} maxLength={100} autocomplete="off" value={draft ?? (spec.shown(where, key) || (where.length ? "" : USUAL_TITLE))} onInput={(event) => type(event.currentTarget.value)} onBlur={() => setDraft(undefined)} />
      {draft !== undefined && isTaken(draft) && <small role="alert">Another one has that name, so it is not saved.</small>}
      {fault && <Trouble fault={fault} desk={desk} />}
    </div>
  );
}

type PickerProps = { type: "date" | "time"; value: string; pick: (value: string) => void; id?: string; label?: string };

/** A day or a time. It is saved as soon as it is whole, and a half-typed one gives way to the saved one. */
export function Picker({ type, value, pick, id, label }: PickerProps): JSX.Element {
  const [draft, setDraft] = useState<string>();
  const input = (text: string): void => {
    setDraft(text);
    if (type === "date" ? isDay(text) : text) pick(text);
  };
  return <input type={type} id={id} aria-label={label} value={draft ?? value} onInput={(event) => input(event.currentTarget.value)} onBlur={({ currentTarget }) => { setDraft(undefined); currentTarget.value = value; }} />;
}
