// A spec as text that a form can change. An edit touches only its own value, so comments stay.

import { type AST, getStaticTOMLValue, parseTOML } from "toml-eslint-parser";

export type Table = Record<string, unknown>;
/** The top of the spec, or a pool or a quiz by its index. */
export type Where = [] | ["pool" | "quiz", number];
type Holder = AST.TOMLTopLevelTable | AST.TOMLTable | AST.TOMLInlineTable;

const keyOf = (pair: AST.TOMLKeyValue): string => getStaticTOMLValue(pair.key).join(".");
const pairs = (holder: Holder): AST.TOMLKeyValue[] => [...holder.body].filter((node) => node.type === "TOMLKeyValue");

/** A value as TOML. */
export function literal(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(literal).join(", ")}]`;
  if (typeof value !== "object" || value === null) return JSON.stringify(value);
  const key = (name: string): string => (/^[\w-]+$/.test(name) ? name : JSON.stringify(name));
  return `{ ${Object.entries(value).map(([name, inner]) => `${key(name)} = ${literal(inner)}`).join(", ")} }`;
}

/** What a user typed in a field, as TOML. Every key also reads its value from a string. */
export const typed = (text: string): string => (/^(0|-?[1-9]\d{0,14}|true|false)$/.test(text) ? text : JSON.stringify(text));

export const listed = (value: unknown): unknown[] => (value === undefined ? [] : Array.isArray(value) ? value : [value]);

export class Spec {
  readonly values: Table;
  private readonly top: AST.TOMLTopLevelTable;
  /** The schedule asks for the tables of a long course thousands of times. */
  private readonly known: Record<string, Holder[]> = {};

  /** Throws if the text is not TOML. */
  constructor(readonly text: string) {
    const program = parseTOML(text, { tomlVersion: "1.1" });
    this.top = program.body[0];
    this.values = getStaticTOMLValue(program) as Table;
  }

  static read(text: string): Spec | null {
    try {
      return new Spec(text);
    } catch {
      return null;
    }
  }

  tables(name: "pool" | "quiz"): Table[] {
    return listed(this.values[name]).map((table) => (typeof table === "object" ? (table as Table) : {}));
  }

  /** The list of a spec that writes `pool = [{ … }]`. */
  private inline(name: string): AST.TOMLArray | undefined {
    const value = pairs(this.top).find((pair) => keyOf(pair) === name)?.value;
    return value?.type === "TOMLArray" ? value : undefined;
  }

  private holders(name: string): Holder[] {
    const isHeaded = (node: AST.TOMLNode): node is AST.TOMLTable => node.type === "TOMLTable" && getStaticTOMLValue(node.key).join(".") === name;
    return (this.known[name] ??= this.inline(name)?.elements.filter((node) => node.type === "TOMLInlineTable") ?? this.top.body.filter(isHeaded));
  }

  private holder(where: Where): Holder | undefined {
    return where.length === 0 ? this.top : this.holders(where[0])[where[1]];
  }

  private pair(where: Where, key: string): AST.TOMLKeyValue | undefined {
    const holder = this.holder(where);
    return holder && pairs(holder).find((pair) => keyOf(pair) === key);
  }

  /** A value as a field shows it: a string without its quotes, and anything else as it is written. */
  shown(where: Where, key: string): string {
    const value = this.pair(where, key)?.value;
    if (!value) return "";
    return value.type === "TOMLValue" && value.kind === "string" ? value.value : this.text.slice(...value.range);
  }

  /** The table and the key at an offset of the text. */
  locate(offset: number): { where: Where; key?: string } {
    const holds = ({ range }: { range: [number, number] }): boolean => range[0] <= offset && offset < range[1];
    const key = (holder: Holder): string | undefined => pairs(holder).filter(holds).map(keyOf)[0];
    for (const name of ["pool", "quiz"] as const) {
      const index = this.holders(name).findIndex(holds);
      if (index >= 0) return { where: [name, index], key: key(this.holders(name)[index]) };
    }
    return { where: [], key: key(this.top) };
  }

  private splice(start: number, end: number, text: string): Spec {
    return new Spec(this.text.slice(0, start) + text + this.text.slice(end));
  }

  private lineEnd(offset: number): number {
    const end = this.text.indexOf("\n", offset);
    return end < 0 ? this.text.length : end;
  }

  /** Removes a member of an inline table or list, with the comma on one side. */
  private withoutMember([start, end]: [number, number]): Spec {
    const after = /^\s*,\s*/.exec(this.text.slice(end))?.[0].length ?? 0;
    const before = after ? 0 : (/,\s*$/.exec(this.text.slice(0, start))?.[0].length ?? 0);
    return this.splice(start - before, end + after, "");
  }

  /** Sets a key to a TOML value, or removes it. */
  set(where: Where, key: string, value: string | undefined): Spec {
    const [holder, pair] = [this.holder(where), this.pair(where, key)];
    if (!holder) return this;
    const isInline = holder.type === "TOMLInlineTable";
    if (pair && value !== undefined) return this.splice(...pair.value.range, value);
    if (pair && isInline) return this.withoutMember(pair.range);
    if (pair) return this.splice(pair.range[0], pair.range[1] + (/^[ \t]*\n?/.exec(this.text.slice(pair.range[1]))?.[0].length ?? 0), "");
    if (value === undefined) return this;
    const last = pairs(holder).filter((own) => holder !== this.top || !["pool", "quiz"].includes(keyOf(own))).at(-1);
    if (isInline) {
      const at = last?.range[1] ?? holder.range[0] + 1;
      return this.splice(at, at, `${last ? "," : ""} ${key} = ${value}`);
    }
    if (!last && holder === this.top) return this.splice(0, 0, `${key} = ${value}\n`);
    const at = this.lineEnd(last?.range[1] ?? holder.range[0]);
    return this.splice(at, at, `\n${key} = ${value}`);
  }

  add(name: "pool" | "quiz", table: Table): Spec {
    const list = this.inline(name);
    if (list) {
      const last = list.elements.at(-1);
      const at = last?.range[1] ?? list.range[0] + 1;
      return this.splice(at, at, `${last ? "," : ""}\n  ${literal(table)}`);
    }
    const lines = Object.entries(table).map(([key, value]) => `${key} = ${literal(value)}\n`);
    return new Spec(`${this.text.trimEnd()}\n\n[[${name}]]\n${lines.join("")}`);
  }

  remove(name: "pool" | "quiz", index: number): Spec {
    const holder = this.holders(name)[index];
    if (holder.type === "TOMLInlineTable") return this.withoutMember(holder.range);
    // A table such as `[pool.wording]` goes with its pool.
    const isOwn = (node: AST.TOMLNode): boolean => node.type === "TOMLTable" && node.resolvedKey[0] === name && node.resolvedKey[1] === index;
    const owned = this.top.body.filter(isOwn).reverse();
    return owned.reduce<Spec>((spec, node) => spec.splice(node.range[0], this.lineEnd(node.range[1]), ""), this);
  }
}
