// Choosing a saved course, and saying what to do with it.

import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { type Chosen, picked } from "./opening";
import { type Records, facts } from "./records";
import { counted } from "./words";

export function Chooser({ label, folder, take }: { label: string; folder?: boolean; take: (chosen: Chosen[]) => void }): JSX.Element {
  return <label class="button">{label}<input type="file" multiple ref={(input) => { input?.toggleAttribute("webkitdirectory", folder === true); }} onChange={({ currentTarget }) => { if (currentTarget.files?.length) take(picked(currentTarget.files)); currentTarget.value = ""; }} /></label>;
}

/** Each way is a name, what it means, and what it does. */
type Props = { term: Records; earlier: number; ways: [string, string, () => void][]; close: () => void };

export function Question({ term, earlier, ways, close }: Props): JSX.Element {
  const dialog = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => dialog.current?.showModal(), []);
  const { title, seed, count, avoided } = facts(term);
  return (
    <dialog ref={dialog} class="card" aria-labelledby="opened" onClose={close}>
      <h2 id="opened">{title || "Your course"}, {seed}</h2>
      <p class="faint">It has {counted(count, "problem")}{earlier > 0 && `, and remembers ${counted(earlier, "earlier term")}`}.</p>
      {avoided > 0 && earlier === 0 && <p class="status">It was made to avoid {counted(avoided, "problem")} of terms that it does not hold. Add their zips under Terms before you download.</p>}
      {ways.map(([name, about, act]) => <button key={name} type="button" class="way" onClick={() => { act(); close(); }}><strong>{name}</strong> <span>{about}</span></button>)}
      <button type="button" class="quiet" onClick={close}>Cancel</button>
    </dialog>
  );
}
