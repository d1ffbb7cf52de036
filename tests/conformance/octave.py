"""Holds the language of question files against GNU Octave: octave.py BINARY [SEED] [COUNT]."""

import json
import math
import re
import shutil
import subprocess
import sys
import tempfile
from fractions import Fraction
from pathlib import Path
from typing import NamedTuple

from expressions import VARIABLES, Writer

# Cases in one question file.
BATCH = 60
# Each gives another outcome in Octave, for a reason that docs/questions.md lists.
DIFFERENCES = [
    *["0.1 + 0.2 == 0.3", "sqrt(2) + sqrt(3)", "sqrt(-1)", "8^(1/3)", "2^M22"],
    *["M22 == M22", "M22 != 1", "M12 == M13", "M22 < 1", "1 < 2 < 3", "!a", "a && b"],
    *["M12 + M21", "1/0", "ones(3, 2) \\ M31", "M23 \\ M21", "M12 / M32", "null([1 2])"],
    *["eig([2 0; 0 1] + [0 1; 0 0])", "nonzeros(M13)", "gcd([4 6])", "M12([true true])"],
    *["M12\nx(3) = 1", "M12\nx(1) = []", '"ab" + 1', "--M11", "size([zeros(1, 0)])"],
    *["norm(M22)", "sort(M22)", "dot(M22, M22)", "sum(M22, 2)", "1e3", "true & false"],
    *["1:0:3", "M22 .\\ M22", "min([])"],
]
# Random expressions can run into these differences.
REFUSED_ON_PURPOSE = "cannot be worked out exactly|the step of a range cannot be 0"
SCRIPT = r"""
function p = pivots(A) [~, p] = rref(A); p = p(:); end
function report(code)
  lastwarn("");
  try
    eval(code);
    assert(isempty(lastwarn()));
    printf("%d %d%s\n", rows(x), columns(x), sprintf(" %.17g", x));
  catch
    printf("refused\n");
  end
end
"""


class Matrix(NamedTuple):
    shape: tuple[int, int]
    # Column by column.
    entries: list[float]


# A text says why there is no value.
Outcome = Matrix | str


def in_octave(cases: list[str], folder: Path) -> list[Outcome]:
    def silent(lines: str) -> str:
        return json.dumps(re.sub(r"\n(?=\w+ = |x\()", ";", lines) + ";")

    calls = "".join(f"report({silent(VARIABLES + case)});\n" for case in cases)
    (folder / "cases.m").write_text("1;" + SCRIPT + calls)
    command = ["octave-cli", "--norc", "--quiet", "--no-history", "cases.m"]
    lines = subprocess.run(command, cwd=folder, capture_output=True, text=True, check=True).stdout

    def read(line: str) -> Outcome:
        if line == "refused":
            return line
        rows, columns, *entries = line.split()
        return Matrix((int(rows), int(columns)), [*map(float, entries)])

    return [read(line) for line in lines.splitlines()]


def number(text: str) -> float:
    """The value of an exact number of bank.jsonl, such as 1/2-3*sqrt(5)/2."""
    total = 0.0
    for term in re.findall(r"[-+]?[^-+]+", text):
        root = re.search(r"sqrt\((\d+)\)", term)
        factor = re.sub(r"sqrt\(\d+\)", "1", re.sub(r"\*sqrt\(\d+\)", "", term))
        total += Fraction(factor) * math.sqrt(int(root[1]) if root else 1)
    return total


def question(cases: dict[int, str]) -> list[tuple[int | None, str]]:
    """The lines of a file that has a problem for each case, and the case that each line is of."""
    head = ["text = '{{ v }}'", "part = [{ answer = '1' }]", "let = '''", *VARIABLES.splitlines()]
    before: list[tuple[int | None, str]] = [(None, line) for line in head]
    choice: list[tuple[int | None, str]] = [
        (None, f"k = integer(1:{len(cases)})"),
        (None, "x = pick(k"),
    ]
    for k, case in cases.items():
        # Three quotes in a row would end the string.
        own = re.sub("'{3,}", lambda quotes: ".'" * len(quotes[0]), case)
        if "\nx(" in own:
            before += [(k, line) for line in re.sub(r"\bx\b", f"x{k}", own).splitlines()]
            own = f"x{k}"
        choice += [(k, line) for line in f", {own.removeprefix('x = ')}".splitlines()]
    return [*before, *choice, (None, ")\nv = [k; size(x)'; x(:)]\n'''")]


def in_nicebank(cases: list[str], binary: Path, folder: Path) -> list[Outcome]:
    """An error ends a build, so the case that it points to is left out of the next."""
    outcomes: dict[int, Outcome] = {}
    while left := {k: case for k, case in enumerate(cases) if k not in outcomes}:
        lines = question(left)
        (folder / "cases.toml").write_text("\n".join(line for _, line in lines))
        (folder / "bank.toml").write_text(
            f"formats = []\npool = [{{ question = 'cases.toml', count = {len(left)} }}]"
        )
        out = Path(tempfile.mkdtemp(dir=folder))
        run = subprocess.run(
            [binary, "build", "--out", out], cwd=folder, capture_output=True, text=True
        )
        if run.returncode == 0:
            for line in (out / "bank.jsonl").read_text().splitlines():
                k, rows, columns, *entries = map(number, json.loads(line)["given"]["v"])
                outcomes[list(left)[int(k) - 1]] = Matrix((int(rows), int(columns)), entries)
        else:
            place = re.search(r"cases\.toml:(\d+)", run.stderr)
            culprit = dict(enumerate(lines, 1)).get(int(place[1]), (None,))[0] if place else None
            if culprit is None:
                sys.exit(f"an error that points to no case:\n{run.stderr}")
            outcomes[culprit] = run.stderr.splitlines()[0]
    return [outcomes[k] for k in range(len(cases))]


def agree(ours: Outcome, theirs: Outcome) -> bool:
    if isinstance(ours, str) or isinstance(theirs, str):
        return isinstance(ours, str) and isinstance(theirs, str)
    pairs = zip(ours.entries, theirs.entries, strict=True)
    return (not ours.entries and not theirs.entries) or (
        ours.shape == theirs.shape
        and all(math.isclose(x, y, rel_tol=1e-9, abs_tol=1e-7) for x, y in pairs)
    )


def main(binary: Path, seed: int = 1, count: int = 3000) -> None:
    if not shutil.which("octave-cli"):
        print("SKIPPED: the comparison with Octave, because octave-cli is not installed")
        return
    writer, cases = Writer(seed), dict[str, None]()
    while len(cases) < count:
        cases[writer.case()] = None
    known = [f"x = {text}" for text in DIFFERENCES]
    every = [*cases, *known]
    with tempfile.TemporaryDirectory() as folder:
        theirs = in_octave(every, Path(folder))
        batches = (every[start : start + BATCH] for start in range(0, len(every), BATCH))
        ours = [own for batch in batches for own in in_nicebank(batch, binary, Path(folder))]
    faults, equal, refused, declined = [], 0, 0, 0
    for case, own, other in zip(every, ours, theirs, strict=True):
        if case in known:
            faults += [f"{case}\n  no longer differs"] * agree(own, other)
        elif agree(own, other):
            equal, refused = equal + isinstance(own, Matrix), refused + isinstance(own, str)
        elif isinstance(own, str) and re.search(REFUSED_ON_PURPOSE, own):
            declined += 1
        else:
            faults.append(f"{case}\n  nicebank: {own}\n  Octave:   {other}")
    if equal < 0.9 * count:
        faults.append("too few expressions have a value")
    if faults:
        sys.exit("\n".join(faults))
    print(
        f"Octave: of {count} expressions, {equal} have the same value, both refuse {refused}, and "
        f"nicebank refuses {declined} on purpose; {len(known)} listed differences hold"
    )


if __name__ == "__main__":
    main(Path(sys.argv[1]).resolve(), *map(int, sys.argv[2:]))
