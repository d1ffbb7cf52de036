// Where a new topic goes.

import type { Spec, Table } from "./spec";
import { addPool, addQuiz, names, purposeOf } from "./term";
import { firstDay, lastWeek, quizzesOf } from "./weeks";

/** To a `week` or a `quiz` of this number, to a `new` quiz, or else only to the bank. */
export type Target = { to: string; number: number };

export function added(spec: Spec, title: string, table: Table, { to, number }: Target): Spec {
  const inWeek = to === "week" ? quizzesOf(spec, number) : [];
  // An exam shares its problems with no other quiz.
  const others = inWeek.filter((quiz) => purposeOf(spec, quiz) !== "exam");
  const quizzes = to === "quiz" ? [number] : others.length ? others : inWeek.slice(0, 1);
  const edited = addPool(spec, title, table, quizzes);
  const pools = names(edited, "pool").slice(-1);
  if (to === "new") return addQuiz(edited, "New quiz", { ...(firstDay(spec) && { week: Math.max(lastWeek(spec), 1) }), pools });
  if (to !== "week" || quizzes.length) return edited;
  return addQuiz(addQuiz(edited, `${title}: practice`, { week: number, purpose: "practice", pools }), title, { week: number, pools });
}
