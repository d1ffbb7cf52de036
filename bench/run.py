"""Measures every figure in docs/performance.md, and prints them as its table.

pip install -r bench/requirements.txt && cargo build --release && python bench/run.py
"""

import json
import os
import shutil
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
NICEBANK = str(ROOT / "target" / "release" / "nicebank")
EVERY_FORMAT = "moodle,canvas,canvas-new,canvas-csv,respondus,qti21,qti30,key,html,latex"


def run(*command: str) -> tuple[float, float]:
    """The seconds and the peak MiB of a whole process, which starts with no `out` folder."""
    shutil.rmtree("out", ignore_errors=True)
    start = time.perf_counter()
    process = subprocess.Popen(command, stdout=subprocess.DEVNULL)
    _, status, usage = os.wait4(process.pid, 0)
    if status != 0:
        sys.exit(f"failed: {command}")
    return time.perf_counter() - start, usage.ru_maxrss / 1024


def nicebank(arguments: str) -> Callable[[], float]:
    return lambda: run(NICEBANK, *arguments.split())[0]


def medians(rounds: int, *timers: Callable[[], float]) -> list[float]:
    """The timers take turns, so that a busy moment of the machine falls on all alike."""
    times = [[timer() for timer in timers] for _ in range(rounds)]
    return [statistics.median(column) for column in zip(*times, strict=True)]


def report(what: str, result: str) -> None:
    print(f"| {what} | {result} |", flush=True)


def against_the_baseline() -> None:
    ours = nicebank("generate inverse --count 10000 --max-entry 12 --max-answer 40 -f moodle")
    ours()
    contents = [path.read_bytes() for path in Path("out").rglob("*") if path.is_file()]

    def merely_write() -> float:
        shutil.rmtree("out")
        start = time.perf_counter()
        os.mkdir("out")
        for number, content in enumerate(contents):
            Path("out", str(number)).write_bytes(content)
        return time.perf_counter() - start

    def baseline() -> float:
        return run(sys.executable, str(ROOT / "bench" / "baseline.py"), "10000", "baseline.xml")[0]

    script, whole, writing = medians(21, baseline, ours, merely_write)
    report("10,000 inverses to Moodle XML: the baseline", f"{script:.3f} s")
    report("The same with nicebank", f"{whole:.3f} s, {script / whole:.1f} times the rate")
    size = sum(map(len, contents)) / 1e6
    report(f"Merely writing its {size:.0f} MB", f"{writing:.3f} s, 1/{whole / writing:.0f} of that")


def at_scale() -> None:
    systems = "generate system --size 4 -f moodle --count"
    one, two = medians(5, *(nicebank(f"{systems} 100000 --jobs {jobs}") for jobs in (1, 2)))
    report("100,000 4x4 systems to Moodle XML, one core", f"{one:.2f} s")
    report("On two cores", f"{two:.2f} s, {one / two:.2f} times the rate")
    seconds, memory = run(NICEBANK, *systems.split(), "1000000", "--jobs", "2")
    report(
        "1,000,000 on two", f"{seconds:.1f} s, {seconds / two:.1f} times as long; {memory:.0f} MiB"
    )


def a_course() -> None:
    shutil.copy(ROOT / "samples" / "full-course.toml", "bank.toml")
    (seconds,) = medians(3, nicebank(f"build -f {EVERY_FORMAT}"))
    report("`full-course.toml` in every format", f"{seconds:.1f} s")


def with_history() -> None:
    systems = "generate system --size 4 --count 10000 -f jsonl"
    for term in range(10):
        nicebank(f"{systems} --seed {term} --out term{term}")()
    avoid = " ".join(f"--avoid term{term}" for term in range(10))
    plain, avoiding = medians(5, nicebank(f"{systems} -s x"), nicebank(f"{systems} -s x {avoid}"))
    report("`--avoid` with ten banks of 10,000", f"adds {avoiding - plain:.2f} s")


def the_slowest_kind() -> None:
    schema = json.loads(subprocess.check_output([NICEBANK, "schema"]))
    rates = []
    for kind in schema["properties"]["pool"]["items"]["properties"]["kind"]["enum"]:
        for size, count in [(2, 50), (3, 200), (4, 500), (5, 1000)]:
            seconds = nicebank(f"generate {kind} --size {size} --count {count} -f moodle")()
            rates.append((count / seconds, kind, size))
    rate, kind, size = min(rates)
    report("The slowest kind up to size 5", f"{rate:,.0f} a second (`{kind}`, size {size})")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        os.chdir(folder)
        print("| What | Result |\n|---|---|")
        # A child's peak memory starts from its parent's, so that figure is taken first.
        for measure in (at_scale, against_the_baseline, a_course, with_history, the_slowest_kind):
            measure()
