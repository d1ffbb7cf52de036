"""Measures second marking, and prints its rows of the table in docs/performance.md.

cargo build --release && python bench/results.py [BINARY]

It makes Moodle's export of a quiz of 10 questions, each drawn from 200 problems. Four answers in
ten are wrong or misspelled.
"""

import csv
import html
import json
import os
import random
import re
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from typing import NamedTuple
from xml.etree import ElementTree

ROOT = Path(__file__).resolve().parent.parent
KINDS = [
    "inverse",
    "system",
    "null-space",
    "eigenvector",
    "determinant",
    "lu",
    "rref",
    "diagonalize",
    "gram-schmidt",
    "least-squares",
]
FIELD = re.compile(r"\{(\d+):(SA|MC):([^}]*)\}")


class Box(NamedTuple):
    weight: int
    is_menu: bool
    right: list[str]


class Question(NamedTuple):
    text: str
    boxes: list[Box]


def plain(markup: str) -> str:
    return html.unescape(re.sub("<[^>]*>", "", markup))


def box(weight: str, kind: str, alternatives: str) -> Box:
    right = [plain(text[1:]) for text in alternatives.split("~") if text.startswith("=")]
    return Box(int(weight), kind == "MC", right)


def pools() -> list[list[Question]]:
    found: dict[str, list[Question]] = {}
    for path in sorted(Path("out", "moodle").glob("*.xml")):
        for question in ElementTree.parse(path).iterfind("question[@type='cloze']"):
            text = question.findtext("questiontext/text", "")
            boxes = [box(*field) for field in FIELD.findall(text)]
            kind = question.findtext("idnumber", "").rsplit("_", 1)[0]
            found.setdefault(kind, []).append(Question(plain(FIELD.sub("_____", text)), boxes))
    return list(found.values())


def summary(typed: list[str]) -> str:
    return "; ".join(f"part {number}: {text}" for number, text in enumerate(typed, 1))


def answer(question: Question, chance: random.Random) -> tuple[list[str], float]:
    """The three columns of a question, and the share of its mark that Moodle gives."""
    keys = [own.right[0] for own in question.boxes]
    typed = list(keys)
    if chance.random() < 0.4:
        place = chance.choice([i for i, own in enumerate(question.boxes) if not own.is_menu])
        spoil = chance.choice([r"\g<0>0/10", r"\g<0>" + str(chance.randrange(10)), "1", "0"])
        typed[place] = re.sub(r"\d+", spoil, typed[place], count=1)
    earned = sum(
        own.weight for own, text in zip(question.boxes, typed, strict=True) if text in own.right
    )
    share = earned / sum(own.weight for own in question.boxes)
    return [question.text, summary(typed), summary(keys)], share


def write_export(quiz: list[list[Question]], attempts: int) -> None:
    chance = random.Random(attempts)
    with Path("export.csv").open("w", newline="", encoding="utf-8-sig") as file:
        writer = csv.writer(file)
        columns = [
            f"{name} {n}" for n in range(1, 11) for name in ("Question", "Response", "Right answer")
        ]
        names = ["Last name", "First name", "Email address"]
        writer.writerow(
            [*names, "Status", "Started", "Completed", "Duration", "Grade/10.00", *columns]
        )
        for student in range(attempts):
            answers = [answer(chance.choice(pool), chance) for pool in quiz]
            grade = f"{sum(share for _, share in answers):.2f}"
            who = [str(student), "Student", f"s{student}@example.com"]
            cells = [cell for own, _ in answers for cell in own]
            writer.writerow([*who, "Finished", "9:00", "9:30", "30 mins", grade, *cells])


def mark(binary: str, attempts: int) -> tuple[float, float]:
    """The seconds and the MiB of one run, which has to read every answer and match every total."""
    start = time.perf_counter()
    with Path("summary.json").open("w") as printed:
        process = subprocess.Popen([binary, "results", "export.csv", "--json"], stdout=printed)
        _, status, usage = os.wait4(process.pid, 0)
    seconds = time.perf_counter() - start
    found = json.loads(Path("summary.json").read_text()) if status == 0 else {}
    if found.get("attempts") != attempts or found["verdicts"]["unread"] or found["differing_rows"]:
        sys.exit(f"the export was not marked as it was made: {found}")
    return seconds, usage.ru_maxrss / 1024


def main(binary: str) -> None:
    spec = "".join(f'[[pool]]\nkind = "{kind}"\n' for kind in KINDS)
    Path("bank.toml").write_text(f'edition = 3\ncount = 200\nformats = ["moodle"]\n{spec}')
    subprocess.run([binary, "build"], check=True, stdout=subprocess.DEVNULL)
    quiz = pools()
    print("| What | Result |\n|---|---|")
    for attempts in (2_000, 20_000):
        write_export(quiz, attempts)
        runs = [mark(binary, attempts) for _ in range(3)]
        seconds, memory = map(statistics.median, zip(*runs, strict=True))
        size = Path("export.csv").stat().st_size / 2**20
        what = f"`results` on {attempts:,} attempts of 10 questions ({size:.0f} MiB)"
        print(f"| {what} | {seconds:.1f} s, {memory:.0f} MiB |", flush=True)


if __name__ == "__main__":
    program = Path(sys.argv[1]) if sys.argv[1:] else ROOT / "target" / "release" / "nicebank"
    program = program.resolve()
    with tempfile.TemporaryDirectory() as folder:
        os.chdir(folder)
        main(str(program))
