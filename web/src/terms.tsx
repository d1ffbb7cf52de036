// Earlier terms, and looking up a question that a student disputes.

import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { type Question, useReply } from "./core";
import type { Files } from "./engine";
import { Trouble } from "./fields";
import { QuestionView } from "./question";

type Props = { text: string; files: Files; take: (files: File[]) => void; keep: (files: Files) => void };

export function Terms({ text, files, take, keep }: Props): JSX.Element {
  const [wanted, setWanted] = useState("");
  const [reply, isFresh] = useReply<{ question: Question; seed: string }>(wanted ? { task: "find", spec: text, name: wanted } : null, 0, files);
  const without = (name: string): Files => {
    const manifest = name.replace(/bank\.jsonl$/, "manifest.json");
    return Object.fromEntries(Object.entries(files).filter(([other]) => other !== name && other !== manifest));
  };
  return (
    <div class="pool">
      <section class="card" aria-label="Earlier terms">
        <h2>Earlier terms</h2>
        <p>Drop the zip of an earlier term here, or its <code>bank.jsonl</code> and <code>manifest.json</code>. Its problems will not come again.</p>
        <label class="field">Add earlier terms <input type="file" multiple onChange={({ currentTarget }) => { take([...(currentTarget.files ?? [])]); currentTarget.value = ""; }} /></label>
        {Object.keys(files).filter((name) => !name.endsWith("manifest.json")).map((name) => (
          <p key={name} class="bar"><code>{name}</code><button type="button" aria-label={`Remove ${name}`} onClick={() => keep(without(name))}>Remove</button></p>
        ))}
      </section>
      <section class="card" aria-label="Look up a question">
        <h2>Look up a question</h2>
        <form class="bar" onSubmit={(event) => { event.preventDefault(); setWanted(String(new FormData(event.currentTarget).get("wanted")).trim()); }}>
          <label class="field">Its id, or its name in the LMS <input name="wanted" type="search" placeholder="Inverses 0007" /></label>
          <button>Find</button>
        </form>
        {wanted && !isFresh && <p class="faint">Looking…</p>}
        {isFresh && reply?.error && <Trouble fault={reply.error} />}
        {isFresh && reply?.value && <><p class="faint">{reply.value.question.id} · {reply.value.question.pool} · seed {reply.value.seed}</p><QuestionView question={reply.value.question} /></>}
      </section>
    </div>
  );
}
