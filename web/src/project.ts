// A course with its history: starting one, packing it as a zip, and going on to its next term.

import { browserZone, nextMonday, plus, today } from "./days";
import type { Files } from "./engine";
import { type Questions, asFiles } from "./questions";
import { EARLIER, IMPORTED, type Records, SPEC, allRecords, earlierTerms, encoded, facts, only, recordsIn, superseded, withEarlier } from "./records";
import { Spec, literal } from "./spec";
import { unusedName } from "./term";
import { firstDay, fixedDays, rows, setBreaks, setFirstDay } from "./weeks";

export type Project = {
  /** The spec, or null on the start page. */
  text: string | null;
  /** Wording files, earlier terms, and this term as the LMS has it. */
  files: Files;
  questions: Questions;
  /** The last download, until the teacher says whether it went into the LMS. */
  last?: Records;
};

/** This term as it last left the page, if it has. */
export const given = ({ files, last }: Project): Records | undefined => last ?? recordsIn(files, IMPORTED);

export function withSecret(spec: Spec): Spec {
  const secret = Array.from(crypto.getRandomValues(new Uint8Array(16)), (byte) => byte.toString(16).padStart(2, "0")).join("");
  return spec.set([], "secret", literal(secret));
}

/** A term is named after its first month. */
const withTermName = (spec: Spec, day: string, files: Files): Spec => spec.set([], "seed", literal(unusedName(day.slice(0, 7), allRecords(files).map(([, records]) => facts(records).seed))));

/** Makes a template the teacher's own: no one else has its problems, and it is on their clock. */
export function newCourse(template: string, { files, questions }: Project): Project {
  const [spec, day] = [withSecret(new Spec(template)).set([], "timezone", literal(browserZone())), nextMonday(today())];
  return { text: withTermName(setFirstDay(setBreaks(spec, []), day), day, files).text, files: { ...files }, questions };
}

/** The term's name follows its first day, until its problems have left the page. */
export function moveTerm(project: Project, spec: Spec, day: string): Spec {
  const month = firstDay(spec)?.slice(0, 7);
  const follows = month && month !== day.slice(0, 7) && spec.shown([], "seed").startsWith(month) && !given(project);
  return setFirstDay(follows ? withTermName(spec, day, project.files) : spec, day);
}

/** The same plan with new problems, from the week after this term ends. `present` is this term. */
export function nextTerm({ files, questions, last }: Project, spec: Spec, present: Records): Project {
  const kept = [present, last ?? present].reduce(withEarlier, superseded(files, present));
  const end = [today(), ...fixedDays(spec), ...rows(spec).flatMap(({ day }) => (day ? plus(day, 6) : []))].sort().at(-1) ?? today();
  const day = nextMonday(end);
  const moved = firstDay(spec) || fixedDays(spec).length ? setFirstDay(setBreaks(spec, []), day) : spec;
  return { text: withTermName(spec.shown([], "secret") ? moved : withSecret(moved), day, kept).text, files: kept, questions };
}

/** What the zip holds. The command line builds the same bank from it. */
export function packed(text: string, { files, questions }: Project, built: Files): Files {
  const kept = only(superseded(files, built), (path) => path.includes("/") || text.includes(path));
  const spec = earlierTerms(kept).length ? (Spec.read(text)?.set([], "avoid", literal([EARLIER])).text ?? text) : text;
  return { ...kept, ...asFiles(questions), ...built, [SPEC]: encoded(spec) };
}
