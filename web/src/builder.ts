// Building the files of a term.

import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { ask } from "./core";
import type { Progress, Reply } from "./engine";
import type { Project } from "./project";

export type Built = { count: number; avoided: number; added: number | null; byHand: string[]; headings: string[]; quizzes: string[][]; notes: string[] };
export type Builder = { reply?: Reply<Built>; progress?: Progress; build: () => Promise<Reply<Built>>; cancel: () => void };

/** Builds when asked, and keeps the result until the course changes. */
export function useBuild({ text, files }: Project, additions: boolean): Builder {
  const [reply, setReply] = useState<Reply<Built>>();
  const [progress, setProgress] = useState<Progress>();
  const control = useRef<AbortController | null>(null);
  const cancel = (): void => {
    control.current?.abort();
    setProgress(undefined);
  };
  useLayoutEffect(() => () => { cancel(); setReply(undefined); }, [text, files, additions]);
  const build = async (): Promise<Reply<Built>> => {
    cancel();
    control.current = new AbortController();
    setProgress({ writing: false, done: 0, total: 1 });
    const built = await ask<Built>({ task: "build", spec: text ?? "", additions }, { files, signal: control.current.signal, progress: setProgress });
    setProgress(undefined);
    setReply(built);
    return built;
  };
  return { reply, progress, build, cancel };
}
