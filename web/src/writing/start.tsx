// Starting a question of one's own, from an example.

import type { JSX } from "preact";
import { useState } from "preact/hooks";
import anyAnswer from "../../../samples/questions/any-answer.toml";
import number from "../../../samples/questions/number.toml";
import parts from "../../../samples/questions/parts.toml";
import picture from "../../../samples/questions/picture.toml";
import ticks from "../../../samples/questions/ticks.toml";
import { type Target, added } from "../adding";
import type { Desk } from "../desk";
import { type Offer, Offers } from "../offers";
import { go } from "../place";
import { described, newPath, placeOf } from "../questions";
import { Spec, literal } from "../spec";

const EXAMPLES: Offer[] = [number, parts, anyAnswer, ticks, picture].map((text) => ({ ...described("", text), text, table: { "question-text": text } }));

/** Gives the course a new file and the spec that `edit` makes for its path, and opens the file. */
export function openCopy({ spec, work }: Desk, title: string, text: string, edit: (path: string) => Spec, replace = false): void {
  const path = newPath(spec, work.project.questions, title);
  work.change({ ...work.project, text: edit(path).text, questions: { ...work.project.questions, [path]: text } });
  go(placeOf(path), { replace });
}

export function startQuestion(desk: Desk, target: Target, title: string, text: string): void {
  openCopy(desk, title, text, (path) => added(desk.spec, title, { question: path }, target), true);
}

export function Examples({ desk, target }: { desk: Desk; target: Target }): JSX.Element {
  const [typed, setTyped] = useState("");
  const start = ({ title, text = "" }: Offer): void => {
    const own = typed.trim() || title;
    // The summary is about the example, and would be wrong of what it becomes.
    startQuestion(desk, target, own, new Spec(text).set([], "title", literal(own)).set([], "summary", undefined).text);
  };
  return (
    <section aria-label="Examples to start from">
      <h2>Write your own question</h2>
      <p class="faint">A question is a short text. It says what is drawn at random, what students read, and what the answers are. You can also drop a question’s file on this page.</p>
      <div class="field titled">
        <label for="title">What will you call it?</label>
        <input id="title" maxLength={90} autocomplete="off" placeholder="As the example is called" value={typed} onInput={(event) => setTyped(event.currentTarget.value)} />
      </div>
      <h3 class="over">Start from the example that is most like it</h3>
      <Offers offers={EXAMPLES} actions={(offer) => <button type="button" aria-label={`Start from this: ${offer.title}`} onClick={() => start(offer)}>Start from this</button>} />
    </section>
  );
}
