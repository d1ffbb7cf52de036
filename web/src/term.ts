// The edits that touch pools and the quizzes that name them. The page calls a pool a topic.

import type { Catalog } from "./core";
import { type Spec, type Table, type Where, listed, literal } from "./spec";

export type Draw = { pool: string; draw?: unknown; points?: unknown };

export const USUAL_TITLE = "Linear Algebra";

export const sameName = (a: string, b: string): boolean => a.trim().toLowerCase() === b.trim().toLowerCase();
export const names = (spec: Spec, of: "pool" | "quiz"): string[] => spec.tables(of).map((table) => String(table.name ?? ""));
export const poolIndex = (spec: Spec, name: string): number => names(spec, "pool").findIndex((other) => sameName(other, name));
export const purposeOf = (spec: Spec, quiz: number): string => spec.shown(["quiz", quiz], "purpose").toLowerCase() || "homework";
/** Whether the teacher has typed in problems. Those come every term. */
export const hasOwn = (spec: Spec): boolean => spec.tables("pool").some(({ matrices }) => listed(matrices).length > 0);

/** Whether a pool has the teacher's own problems and no others. */
export function isAllOwn({ matrices, count }: Table): boolean {
  const own = listed(matrices).length;
  return own > 0 && Number(count ?? own) === own;
}

/** Writes out each pool's default name, so that no later edit can change it and with it the problems. */
export function withNames(spec: Spec, usual: string[]): Spec {
  return names(spec, "pool").reduce((edited, name, pool) => (name || !usual[pool] ? edited : edited.set(["pool", pool], "name", literal(usual[pool]))), spec);
}

/** What a quiz draws. One that lists nothing takes every pool. */
export function draws(spec: Spec, quiz: number): Draw[] {
  const entries = listed(spec.tables("quiz")[quiz].pools ?? names(spec, "pool"));
  return entries.map((entry) => (typeof entry === "object" ? { ...entry, pool: String((entry as Table).pool) } : { pool: String(entry) }));
}

export function setDraws(spec: Spec, quiz: number, list: Draw[]): Spec {
  const tidy = list.map((draw) => Object.fromEntries(Object.entries(draw).filter(([, value]) => value !== undefined)));
  return spec.set(["quiz", quiz], "pools", literal(tidy.map((draw) => (Object.keys(draw).length === 1 ? draw.pool : draw))));
}

export const usersOf = (spec: Spec, pool: string): number[] => [...spec.tables("quiz").keys()].filter((quiz) => draws(spec, quiz).some((draw) => sameName(draw.pool, pool)));

/**
 * The pools that an exam asks, and whose kind no other quiz has. A question of the library joins several steps, so it
 * needs only its chapter to be taught. Nothing is known of a teacher's own, and a course of exams alone has none.
 */
export function untaught(spec: Spec, { kinds, library }: Catalog): { quiz: number; pool: string }[] {
  const asked = spec.tables("quiz").flatMap((_, quiz) => draws(spec, quiz).map(({ pool }) => ({ quiz, pool })));
  const tables = new Map(spec.tables("pool").map((table) => [String(table.name).trim().toLowerCase(), table]));
  // The narrowest subject comes first.
  const subjects = (pool: string): string[] => {
    const { kind, question } = tables.get(pool.trim().toLowerCase()) ?? {};
    const found = (kind ? kinds : library).find(({ name }) => sameName(name, String(kind ?? question)));
    return found ? [...(kind ? [found.name] : []), found.chapter] : [];
  };
  const taught = new Set(asked.filter(({ quiz }) => purposeOf(spec, quiz) !== "exam").flatMap(({ pool }) => subjects(pool)));
  return taught.size ? asked.filter(({ pool }) => subjects(pool).slice(0, 1).some((subject) => !taught.has(subject))) : [];
}

export function unusedName(stem: string, taken: string[]): string {
  for (let number = 1; ; number++) {
    const name = number === 1 ? stem : `${stem} ${number}`;
    if (!taken.some((other) => sameName(other, name))) return name;
  }
}

/** A name that no pool or quiz has now or had at first. */
const freshName = (spec: Spec, of: "pool" | "quiz", stem: string): string => unusedName(stem.slice(0, 90), spec.tables(of).flatMap(({ name, id }) => [String(name), String(id)]));

export const addQuiz = (spec: Spec, stem: string, table: Table): Spec => spec.add("quiz", { name: freshName(spec, "quiz", stem), ...table });

/** Adds a pool as the last, to these quizzes and no others. */
export function addPool(spec: Spec, stem: string, table: Table, quizzes: number[]): Spec {
  const name = freshName(spec, "pool", stem);
  return spec.tables("quiz").reduce((edited, quiz, index) => {
    if (quizzes.includes(index)) return setDraws(edited, index, [...draws(spec, index), { pool: name }]);
    return quiz.pools === undefined ? setDraws(edited, index, draws(spec, index)) : edited;
  }, spec.add("pool", { name, ...table }));
}

function removeUnused(spec: Spec, pools: string[]): Spec {
  return pools.reduce((edited, name) => (poolIndex(edited, name) < 0 || usersOf(edited, name).length ? edited : edited.remove("pool", poolIndex(edited, name))), spec);
}

/** The pools that only they use go too. */
export function removeQuizzes(spec: Spec, quizzes: number[]): Spec {
  const pools = quizzes.flatMap((quiz) => draws(spec, quiz).map((draw) => draw.pool));
  return removeUnused(quizzes.toReversed().reduce((edited, quiz) => edited.remove("quiz", quiz), spec), pools);
}

/** Takes a pool out of these quizzes. A quiz that is left empty goes, and so does the pool if no other has it. */
export function dropPool(spec: Spec, name: string, quizzes = usersOf(spec, name)): Spec {
  const without = quizzes.toReversed().reduce((edited, quiz) => {
    const rest = draws(edited, quiz).filter((draw) => !sameName(draw.pool, name));
    return rest.length ? setDraws(edited, quiz, rest) : edited.remove("quiz", quiz);
  }, spec);
  return removeUnused(without, [name]);
}

/** Renames the course, a pool or a quiz. Its `id` keeps the first name, and so the problems. */
export function rename(spec: Spec, where: Where, to: string): Spec {
  const key = where.length ? "name" : "title";
  const from = spec.shown(where, key) || (where.length ? "" : USUAL_TITLE);
  if (from === to) return spec;
  const renamed = spec.set(where, key, literal(to));
  const kept = from && !spec.shown(where, "id") ? renamed.set(where, "id", literal(from)) : renamed;
  const quizzes = where[0] === "pool" ? usersOf(spec, from).filter((quiz) => spec.tables("quiz")[quiz].pools !== undefined) : [];
  return quizzes.reduce((edited, quiz) => setDraws(edited, quiz, draws(spec, quiz).map((draw) => (sameName(draw.pool, from) ? { ...draw, pool: to } : draw))), kept);
}
