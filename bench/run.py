"""Measures every figure in docs/performance.md, and prints them as its table.

pip install -r bench/requirements.txt && cargo build --release && python bench/run.py

With `--against BINARY` it times the same commands on that binary and on this one, in turns.
"""

import argparse
import json
import os
import re
import shutil
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from pathlib import Path
from typing import NamedTuple

ROOT = Path(__file__).resolve().parent.parent
NICEBANK = str(ROOT / "target" / "release" / "nicebank")
EVERY_FORMAT = "moodle,canvas,canvas-new,canvas-csv,respondus,qti21,qti30,key,html,latex"
INVERSES = "generate inverse --count 10000 --max-entry 12 --max-answer 40 -f moodle"
SYSTEMS = "generate system --size 4 --count"
AVOID = " ".join(f"--avoid term{term}" for term in range(10))


class Cost(NamedTuple):
    seconds: float
    computing: float
    """Processor seconds outside the kernel."""
    mebibytes: float


def run(*command: str) -> Cost:
    """What a whole process takes, which starts with no `out` folder."""
    shutil.rmtree("out", ignore_errors=True)
    start = time.perf_counter()
    process = subprocess.Popen(command, stdout=subprocess.DEVNULL)
    _, status, usage = os.wait4(process.pid, 0)
    if status != 0:
        sys.exit(f"failed: {command}")
    return Cost(time.perf_counter() - start, usage.ru_utime, usage.ru_maxrss / 1024)


def nicebank(arguments: str, binary: str = NICEBANK) -> Callable[[], Cost]:
    return lambda: run(binary, *arguments.split())


def baseline(manner: str) -> Callable[[], Cost]:
    return lambda: run(
        sys.executable, str(ROOT / "bench" / "baseline.py"), manner, "10000", "b.xml"
    )


def merely_write() -> Cost:
    """Replaces the files in `out` with as many bytes, from memory."""
    sizes = [path.stat().st_size for path in Path("out").rglob("*") if path.is_file()]
    block = b"x" * (1 << 17)
    shutil.rmtree("out")
    start = time.perf_counter()
    os.mkdir("out")
    for number, size in enumerate(sizes):
        with Path("out", str(number)).open("wb") as file:
            file.writelines(block[: size - done] for done in range(0, size, len(block)))
    return Cost(time.perf_counter() - start, 0, sum(sizes) / 2**20)


def medians(rounds: int, *timers: Callable[[], Cost]) -> list[Cost]:
    """The timers take turns, so that a busy moment of the machine falls on all alike."""
    costs = [[timer() for timer in timers] for _ in range(rounds)]
    return [
        Cost(*map(statistics.median, zip(*column, strict=True)))
        for column in zip(*costs, strict=True)
    ]


def report(what: str, result: str) -> None:
    print(f"| {what} | {result} |", flush=True)


def against_the_baseline() -> None:
    inverses = nicebank(INVERSES)
    loop, batch, ours, writing = medians(
        21, baseline("loop"), baseline("batch"), inverses, merely_write
    )
    report("10,000 inverses to Moodle XML", f"{ours.seconds:.3f} s")
    for what, cost in [("The baseline", loop), ("The baseline, vectorised", batch)]:
        report(what, f"{cost.seconds:.3f} s, {cost.seconds / ours.seconds:.1f} times as long")
    report(
        f"Merely writing nicebank's {writing.mebibytes:.0f} MiB",
        f"{writing.seconds:.3f} s, 1/{ours.seconds / writing.seconds:.0f} as long",
    )


def at_scale() -> None:
    systems = "generate system --size 4 -f moodle --count"
    one, two = medians(5, *(nicebank(f"{systems} 100000 --jobs {jobs}") for jobs in (1, 2)))
    report("100,000 4x4 systems to Moodle XML, one core", f"{one.seconds:.2f} s")
    report("On two cores", f"{two.seconds:.2f} s, {one.seconds / two.seconds:.2f} times the rate")
    small, large = (nicebank(f"{systems} {count} --jobs 2") for count in (100_000, 1_000_000))
    tenth, writing_tenth, whole, writing = medians(5, small, merely_write, large, merely_write)
    report(
        "1,000,000 on two",
        f"{whole.seconds:.1f} s, {whole.seconds / tenth.seconds:.1f} times as long, with "
        f"{whole.computing / tenth.computing:.1f} times the computing; {whole.mebibytes:.0f} MiB",
    )
    growth = writing.seconds / writing_tenth.seconds
    report(
        f"Merely writing its {writing.mebibytes / 1024:.1f} GiB",
        f"{writing.seconds:.1f} s, {growth:.0f} times as long as a tenth",
    )


def a_course() -> None:
    shutil.copy(ROOT / "samples" / "full-course.toml", "bank.toml")
    (cost,) = medians(3, nicebank(f"build -f {EVERY_FORMAT}"))
    report("`full-course.toml` in every format", f"{cost.seconds:.1f} s")
    shutil.copy(ROOT / "samples" / "term.toml", "bank.toml")
    (cost,) = medians(3, nicebank("build"))
    report("`term.toml`", f"{cost.seconds:.1f} s")


def with_history() -> None:
    systems = "generate system --size 4 --count 10000 -f jsonl"
    for term in range(10):
        nicebank(f"{systems} --seed {term} --out term{term}")()
    plain, avoiding = medians(5, nicebank(f"{systems} -s x"), nicebank(f"{systems} -s x {AVOID}"))
    report("`--avoid` with ten banks of 10,000", f"adds {avoiding.seconds - plain.seconds:.2f} s")


def the_slowest_kind() -> None:
    listing = subprocess.check_output([NICEBANK, "kinds"], text=True)
    rates = []
    for kind, entry in re.findall(r"^([a-z-]+): .*\n((?:  .*\n)+)", listing, re.MULTILINE):
        if entry.startswith("  library"):
            continue
        tasks = re.search(r"  task +(.*)", entry)
        for pool in [f"{kind} --task {task}" for task in tasks[1].split(", ")] if tasks else [kind]:
            # There are fewer real reactions than that.
            if pool.endswith("reaction"):
                continue
            (cost,) = medians(3, nicebank(f"generate {pool} --edition 3 --count 500 -f moodle"))
            rates.append((500 / cost.seconds, pool))
    rate, pool = min(rates)
    report("The slowest kind or task, for 500 problems", f"{rate:,.0f} a second (`{pool}`)")


def a_question_file() -> None:
    example = ROOT / "samples" / "questions" / "solve.toml"
    shutil.copy(example, "solve.toml")
    (cost,) = medians(5, nicebank("generate solve.toml --count 10000 -f moodle"))
    report("`questions/solve.toml` to Moodle XML", f"{10_000 / cost.seconds:,.0f} a second")


def compare(what: str, theirs: float, ours: float) -> None:
    report(what, f"{theirs:.3f} s, now {ours:.3f} s: {ours / theirs:.2f} times as long")


def against(other: str) -> None:
    """The rows of the table that time nicebank, on `other` and on this build."""
    shutil.copy(Path(other).parents[2] / "samples" / "full-course.toml", "bank.toml")
    for term in range(10):
        nicebank(f"{SYSTEMS} 10000 -f jsonl --seed {term} --out term{term}")()
    rows = [
        ("10,000 inverses", 51, INVERSES),
        ("100,000 systems, one core", 5, f"{SYSTEMS} 100000 -f moodle --jobs 1"),
        ("On two cores", 5, f"{SYSTEMS} 100000 -f moodle --jobs 2"),
        ("1,000,000 on two", 3, f"{SYSTEMS} 1000000 -f moodle --jobs 2"),
        ("Its own `full-course.toml` in every format", 9, f"build -f {EVERY_FORMAT}"),
        ("`--avoid`", 5, f"{SYSTEMS} 10000 -f jsonl -s x {AVOID}"),
    ]
    for what, rounds, arguments in rows:
        theirs, ours = medians(rounds, nicebank(arguments, other), nicebank(arguments))
        compare(what, theirs.seconds, ours.seconds)
    schema = json.loads(subprocess.check_output([other, "schema"]))
    each = []
    for kind in schema["properties"]["pool"]["items"]["properties"]["kind"]["enum"]:
        for size, count in [(2, 50), (3, 200), (4, 500), (5, 1000)]:
            arguments = f"generate {kind} --size {size} --count {count} -f moodle"
            costs = medians(5, nicebank(arguments, other), nicebank(arguments))
            each.append([1000 * cost.seconds / count for cost in costs])
    compare("1,000 of the slowest kind up to size 5", *map(max, zip(*each, strict=True)))


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--against", type=Path, help="target/release/nicebank of another checkout")
    earlier = parser.parse_args().against
    earlier = earlier and str(earlier.resolve())
    with tempfile.TemporaryDirectory() as folder:
        os.chdir(folder)
        print("| What | Result |\n|---|---|")
        if earlier:
            against(earlier)
        else:
            rows = [against_the_baseline, at_scale, a_course, with_history, the_slowest_kind]
            for row in [*rows, a_question_file]:
                row()
