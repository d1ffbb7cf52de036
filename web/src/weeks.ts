// The edits of the calendar: the first day, the breaks, and the order of the weeks.

import { between, browserZone, isDay, monday, plus, weekday } from "./days";
import { type Spec, literal } from "./spec";
import { purposeOf, removeQuizzes } from "./term";

/** A row of the schedule. A break has no number. */
export type Row = { week?: number; day?: string };

const MOMENTS = ["opens", "closes"];
/** The core takes no later week. */
const MOST_WEEKS = 53;

export const firstDay = (spec: Spec): string | undefined => [spec.shown([], "starts")].find(isDay);
export const breaks = (spec: Spec): string[] => spec.shown([], "breaks").match(/\d{4}-\d\d-\d\d/g)?.filter(isDay) ?? [];

export function weekOf(spec: Spec, quiz: number): number | undefined {
  const week = Number(spec.shown(["quiz", quiz], "week"));
  return Number.isInteger(week) && week >= 1 && week <= MOST_WEEKS ? week : undefined;
}

export const quizzesOf = (spec: Spec, week: number | undefined): number[] => [...spec.tables("quiz").keys()].filter((quiz) => weekOf(spec, quiz) === week);
export const lastWeek = (spec: Spec): number => Math.max(0, ...spec.tables("quiz").map((_, quiz) => weekOf(spec, quiz) ?? 0));

export const isWithin = (first: string, day: string): boolean => first <= day && day < plus(first, 7);

export function rows(spec: Spec, last = lastWeek(spec)): Row[] {
  const [starts, off, list] = [firstDay(spec), breaks(spec), [] as Row[]];
  for (let week = 1; week <= last; ) {
    const day = starts && plus(starts, 7 * list.length);
    list.push(day && off.some((other) => isWithin(day, other)) ? { day } : { day, week: week++ });
  }
  return list;
}

export const dayOf = (spec: Spec, week: number): string | undefined => rows(spec, week).at(-1)?.day;

export const setBreaks = (spec: Spec, days: string[]): Spec => spec.set([], "breaks", days.length ? `[${[...new Set(days)].sort().join(", ")}]` : undefined);
export const removeBreak = (spec: Spec, first: string): Spec => setBreaks(spec, breaks(spec).filter((day) => !isWithin(first, day)));

/** The day of `opens` or `closes`, if it is written as a date. */
const fixedDay = (spec: Spec, quiz: number, key: string): string | undefined => [spec.shown(["quiz", quiz], key).slice(0, 10)].find(isDay);

function shiftDates(spec: Spec, quiz: number, days: number): Spec {
  return MOMENTS.reduce((edited, key) => {
    const day = fixedDay(spec, quiz, key);
    return day ? edited.set(["quiz", quiz], key, literal(plus(day, days) + spec.shown(["quiz", quiz], key).slice(10))) : edited;
  }, spec);
}

/** Gives a dated quiz its week, unless that would add a time that it lacks. A date outside that week, or with an offset, stays a date. */
function tieToWeek(spec: Spec, quiz: number, starts: string): Spec {
  const first = fixedDay(spec, quiz, "opens");
  if (!first || !(fixedDay(spec, quiz, "closes") || purposeOf(spec, quiz) === "practice")) return spec;
  const weeks = Math.floor(between(starts, first) / 7);
  return MOMENTS.reduce((edited, key) => {
    const day = fixedDay(spec, quiz, key);
    const time = /^(?:[T ](\d\d:\d\d)(?::00)?)?$/.exec(spec.shown(["quiz", quiz], key).slice(10));
    if (!day || !time || !isWithin(plus(starts, 7 * weeks), day)) return edited;
    return edited.set(["quiz", quiz], key, literal(`${weekday(day)} ${time[1] ?? (key === "opens" ? "00:00" : "23:59")}`));
  }, spec.set(["quiz", quiz], "week", String(weeks + 1)));
}

/** Every date that a quiz is written with, in order. */
export const fixedDays = (spec: Spec): string[] => spec.tables("quiz").flatMap((_, quiz) => MOMENTS.flatMap((key) => fixedDay(spec, quiz, key) ?? [])).sort();

/** The dates that lie outside the week of their quiz, such as an extended deadline. */
export function strayDays(spec: Spec): { quiz: number; key: string; day: string }[] {
  return spec.tables("quiz").flatMap((_, quiz) => MOMENTS.flatMap((key) => {
    const [day, week] = [fixedDay(spec, quiz, key), weekOf(spec, quiz)];
    const first = day && week && dayOf(spec, week);
    return first && !isWithin(first, day) ? { quiz, key, day } : [];
  }));
}

/** Moves the whole term. One that has only dates is put into weeks first. */
export function setFirstDay(spec: Spec, day: string): Spec {
  const quizzes = [...spec.tables("quiz").keys()];
  const starts = firstDay(spec) ?? fixedDays(spec).map(monday)[0] ?? day;
  const weekly = firstDay(spec) ? spec : quizzes.reduce((edited, quiz) => tieToWeek(edited, quiz, starts), spec);
  const moved = quizzes.reduce((edited, quiz) => shiftDates(edited, quiz, between(starts, day)), weekly).set([], "starts", day);
  return spec.shown([], "timezone") ? moved : moved.set([], "timezone", literal(browserZone()));
}

export function moveQuiz(spec: Spec, quiz: number, week: number): Spec {
  const old = weekOf(spec, quiz);
  const [from, to] = [old && dayOf(spec, old), dayOf(spec, week)];
  return (from && to ? shiftDates(spec, quiz, between(from, to)) : spec).set(["quiz", quiz], "week", String(week));
}

function renumber(spec: Spec, to: (week: number) => number): Spec {
  return spec.tables("quiz").reduce((edited, _, quiz) => {
    const week = weekOf(spec, quiz);
    return week && to(week) !== week ? moveQuiz(edited, quiz, to(week)) : edited;
  }, spec);
}

export const swapWeeks = (spec: Spec, a: number, b: number): Spec => renumber(spec, (week) => (week === a ? b : week === b ? a : week));
export const insertWeek = (spec: Spec, before: number): Spec => renumber(spec, (week) => (week >= before ? week + 1 : week));
export const dropWeek = (spec: Spec, dropped: number): Spec => renumber(removeQuizzes(spec, quizzesOf(spec, dropped)), (week) => (week > dropped ? week - 1 : week));
