// The edits that touch a pool and the quizzes that name it.

import type { Kind } from "./core";
import { type Spec, type Table, listed, literal } from "./spec";

export type Draw = { pool: string; draw?: unknown; points?: unknown };

export const sameName = (a: string, b: string): boolean => a.trim().toLowerCase() === b.trim().toLowerCase();

/** What a quiz draws. One that lists nothing takes every pool. */
export function draws(quiz: Table, pools: string[]): Draw[] {
  return listed(quiz.pools ?? pools).map((entry) => (typeof entry === "object" ? { ...entry, pool: String((entry as Table).pool) } : { pool: String(entry) }));
}

export function setDraws(spec: Spec, quiz: number, list: Draw[]): Spec {
  const tidy = list.map((draw) => Object.fromEntries(Object.entries(draw).filter(([, value]) => value !== undefined)));
  return spec.set(["quiz", quiz], "pools", literal(tidy.map((draw) => (Object.keys(draw).length === 1 ? draw.pool : draw))));
}

function inEveryQuiz(spec: Spec, name: string, change: (draw: Draw) => Draw[]): Spec {
  return spec.tables("quiz").reduce((edited, quiz, index) => {
    const list = draws(quiz, []);
    const isNamed = (draw: Draw): boolean => sameName(draw.pool, name);
    return list.some(isNamed) ? setDraws(edited, index, list.flatMap((draw) => (isNamed(draw) ? change(draw) : [draw]))) : edited;
  }, spec);
}

export function unusedName(stem: string, taken: string[]): string {
  for (let number = 1; ; number++) {
    const name = number === 1 ? stem : `${stem} ${number}`;
    if (!taken.some((other) => sameName(other, name))) return name;
  }
}

export function addPool(spec: Spec, kind: Kind, pools: string[], quiz: number): Spec {
  const name = unusedName(kind.title, pools);
  const added = spec.add("pool", { name, kind: kind.name });
  const table = spec.tables("quiz")[quiz];
  return table?.pools === undefined ? added : setDraws(added, quiz, [...draws(table, pools), { pool: name }]);
}

export const removePool = (spec: Spec, index: number, name: string): Spec => inEveryQuiz(spec, name, () => []).remove("pool", index);

export function renamePool(spec: Spec, index: number, from: string, to: string): Spec {
  return inEveryQuiz(spec, from, (draw) => [{ ...draw, pool: to }]).set(["pool", index], "name", literal(to));
}
