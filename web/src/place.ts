// Where the teacher is. It stands in the address, so that Back and reload work.

import { useEffect, useLayoutEffect, useState } from "preact/hooks";

/** Such as `schedule`, `topic/3`, `question/PATH` or `add/week/5`. */
export function go(place: string, { replace = false } = {}): void {
  if (replace) location.replace(`#${place}`);
  else location.hash = place;
}

const here = (): string => location.hash.slice(1) || "schedule";
/** The schedule is long, and is left and returned to for every edit. */
let scrolled = 0;

export function usePlace(): string[] {
  const [place, setPlace] = useState(here);
  useEffect(() => {
    const moved = (): void => setPlace(here());
    addEventListener("hashchange", moved);
    moved();
    return () => removeEventListener("hashchange", moved);
  }, []);
  useLayoutEffect(() => {
    history.scrollRestoration = "manual";
    scrollTo(0, history.state?.scrolled ?? (place === "schedule" ? scrolled : 0));
    let timer: number | undefined;
    const note = (): void => {
      if (here() !== place) return;
      if (place === "schedule") scrolled = scrollY;
      clearTimeout(timer);
      timer = window.setTimeout(() => here() === place && history.replaceState({ scrolled: scrollY }, ""), 300);
    };
    addEventListener("scroll", note);
    return () => removeEventListener("scroll", note);
  }, [place]);
  return place.split("/");
}
