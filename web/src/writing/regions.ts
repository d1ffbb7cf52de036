// What each stretch of a question file is, for colours and completion. It copes with a file that is half typed.

export type Role = "key" | "comment" | "code" | "text" | "plain";
export type Region = { from: number; to: number; role: Role };

const CODE = ["let", "require", "assert", "answer", "accept", "printed", "when", "wrong"];
const PLAIN = ["title", "summary", "keywords", "also"];
/** A comment, a heading, a key, or the contents of a string between each sort of quotes. */
const TOKEN = /(#.*)|(^[ \t]*\[\[\w+\]\])|(?<![\w-])([\w-]+)(?=[ \t]*=)|'''([^]*?)(?:'''(?!')|(?![^]))|"""((?:\\[^]|[^\\])*?)(?:"""(?!")|(?![^]))|'([^'\n]*)'?|"((?:\\.|[^"\\\n])*)"?/dgm;

/** A text holds code between `{{` and `}}`, and code holds text between quotes. */
function inString(source: string, from: number, to: number, outermost: Role): Region[] {
  const [found, open]: [Region[], Role[]] = [[], [outermost]];
  const marks = /\{\{(?!\{)|\}\}|"|[#%]/g;
  const text = source.slice(from, to);
  let start = 0;
  const close = (end: number, role = open[open.length - 1]): void => {
    found.push({ from: from + start, to: from + end, role });
    start = end;
  };
  for (let mark; (mark = marks.exec(text)); ) {
    const [sign, at, isCode] = [mark[0], mark.index, open.at(-1) === "code"];
    if ("#%".includes(sign) && isCode) {
      close(at);
      marks.lastIndex = text.includes("\n", at) ? text.indexOf("\n", at) : text.length;
      close(marks.lastIndex, "comment");
    } else if (sign === (isCode ? '"' : "{{")) {
      close(at + sign.length);
      open.push(isCode ? "text" : "code");
    } else if (sign === (isCode ? "}}" : '"') && open.length > 1) {
      close(at);
      open.pop();
    }
  }
  close(text.length);
  return found;
}

export function regions(source: string): Region[] {
  let key = "";
  return [...source.matchAll(TOKEN)].flatMap((token): Region[] => {
    const group = token.findIndex((own, index) => index > 0 && own !== undefined);
    const [from, to] = token.indices?.[group] ?? [0, 0];
    if (group === 3) key = token[3];
    if (group <= 3) return [{ from, to, role: group === 1 ? "comment" : "key" }];
    return PLAIN.includes(key) ? [{ from, to, role: "plain" }] : inString(source, from, to, CODE.includes(key) ? "code" : "text");
  });
}

/** The region in which a letter typed at `position` would be. */
export const regionAt = (source: string, position: number): Region | undefined => regions(source).find(({ from, to }) => from <= position && position <= to);

/** The names that `let` gives, each with the last value that it is given. */
export function variables(source: string): Map<string, string> {
  const body = /^[ \t]*let[ \t]*=[ \t]*('''|"""|'|")([^]*?)(?:\1|(?![^]))/m.exec(source)?.[2] ?? "";
  return new Map([...body.matchAll(/^[ \t]*(\p{L}[\p{L}\d_]*)[ \t]*=(?!=)[ \t]*([^#%\n]*)/gmu)].map(([, name, value]) => [name, value.trim()]));
}
