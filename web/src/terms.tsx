// The next term, the earlier ones, and looking up a question that a student disputes.

import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { useBuild } from "./builder";
import { Chooser } from "./chooser";
import { type Question, useReply } from "./core";
import type { Desk } from "./desk";
import { Building } from "./download";
import type { Chosen } from "./opening";
import { go } from "./place";
import { nextTerm } from "./project";
import { QuestionView } from "./question";
import { SPEC, earlierTerms, encoded, facts, folderOf, only, recordsIn } from "./records";
import { hasOwn } from "./term";
import { Trouble } from "./trouble";
import { counted } from "./words";

export function Terms({ desk: { spec, work, held, fault }, avoid }: { desk: Desk; avoid: (chosen: Chosen[]) => void }): JSX.Element {
  const { project } = work;
  const [wanted, setWanted] = useState("");
  const [reply, isFresh] = useReply<{ question: Question; seed: string }>(wanted ? { task: "find", spec: spec.text, name: wanted } : null, 0, held);
  const builder = useBuild(project, false);
  const next = async (): Promise<void> => {
    const { files } = await builder.build();
    if (!files) return;
    work.replace(nextTerm(project, spec, { ...recordsIn(files, ""), [SPEC]: encoded(spec.text) }));
    go("schedule");
  };
  const forget = (path: string): void => work.change({ ...project, files: only(project.files, (other) => folderOf(other) !== folderOf(path)) });
  return (
    <div class="pair">
      <section class="card" aria-label="Terms">
        <h2>The next term</h2>
        <p>It keeps your plan, and gets problems that no earlier term had.{hasOwn(spec) && " Only those that you typed in yourself come again."}</p>
        {builder.progress ? <Building builder={builder} /> : <button type="button" class="primary" onClick={next}>Start the next term</button>}
        {builder.reply?.error && !fault && <Trouble fault={builder.reply.error} />}
        <h2 class="over">Earlier terms</h2>
        <p>Their problems will not come again{hasOwn(spec) && ", apart from your own"}. The zip that you save remembers them all.</p>
        {earlierTerms(project.files).map(([path, records]) => {
          const { title, seed, count } = facts(records);
          return <p key={path} class="bar"><span><strong>{title} {seed}</strong> <small>{counted(count, "problem")}</small></span><button type="button" aria-label={`Forget ${seed}`} onClick={() => forget(path)}>Forget</button></p>;
        })}
        <div class="together"><Chooser label="Add a term’s zip" take={avoid} /><Chooser label="Add a term’s folder" folder take={avoid} /></div>
      </section>
      <section class="card" aria-label="Look up a question">
        <h2>Look up a question</h2>
        <form class="bar" onSubmit={(event) => { event.preventDefault(); setWanted(String(new FormData(event.currentTarget).get("wanted")).trim()); }}>
          <label class="field">Its code or id, or its name in Moodle or Canvas <input name="wanted" type="search" placeholder="Inverses 0007" /></label>
          <button>Find</button>
        </form>
        {wanted && !isFresh && <p class="faint">Looking…</p>}
        {isFresh && reply?.error && <Trouble fault={reply.error} />}
        {isFresh && reply?.value && <><p class="faint">{reply.value.question.id} · {reply.value.question.pool} · term {reply.value.seed}</p><QuestionView question={reply.value.question} /></>}
      </section>
    </div>
  );
}
