"""Right, near-miss and wrong responses to each problem of a built bank, as JSON.

They come from bank.jsonl and from the documented rules, never from the formats under test.
"""

import csv
import json
import math
import sys
from collections.abc import Iterator
from fractions import Fraction
from pathlib import Path
from typing import Any, NotRequired, TypedDict


class Response(TypedDict):
    label: str
    values: list[str]
    right: bool
    # The share of the mark, where the documented rules give it.
    share: NotRequired[float]


# A wrong option of each menu, for any key but itself; and then for that key.
MENUS = {
    "outcome": ("none", "one"),
    "vectors_are": ("independent, but not spanning", "spanning, but not independent"),
    "set": ("is a subspace", "does not contain zero"),
    "map": ("is linear", "does not send zero to zero"),
    "map_is": ("one-to-one and onto", "neither one-to-one nor onto"),
    "form": ("indefinite", "positive definite"),
}
THIRD_MENUS = MENUS | {"map": ("is linear", "is not linear, and does not send zero to zero")}
# Up to edition 2, the verdicts that are a whole answer, whatever the boxes after them hold.
BARE = {"inverse": "no", "diagonalize": "no", "span": "no", "independence": "yes"}


def margin(rule: str, key: Fraction) -> Fraction:
    """How far above the size of `key` a right answer may lie."""
    if rule.endswith("dp"):
        return Fraction(1, 2 * 10 ** int(rule[:-2]))
    if rule.endswith("sf"):
        if key == 0:
            return Fraction(0)
        return Fraction(10) ** (math.floor(math.log10(abs(key))) + 1 - int(rule[:-2])) / 2
    if rule.endswith("%"):
        return abs(key) * Fraction(rule[:-1]) / 100
    return Fraction(0) if rule == "exact" else Fraction(rule)


def flatten(value: Any) -> list[str]:
    return (
        [text for item in value for text in flatten(item)] if isinstance(value, list) else [value]
    )


def decimal(value: Fraction) -> str:
    return f"{float(value):.8f}"


def respelled(number: str) -> str:
    return number.replace("-", "\N{MINUS SIGN}").replace("/", " / ")


def is_scalable(problem: dict[str, Any], settings: dict[str, Any], edition: int) -> bool:
    """Whether QTI takes any multiple of its eigenvectors: up to edition 2, without spare boxes."""
    spare = {"eigenvector": "repeated", "diagonalize": "defective"}.get(problem["kind"])
    return edition < 3 and spare is not None and spare not in settings


def scaled_eigenvectors(problem: dict[str, Any]) -> Iterator[Response]:
    fields = [number for text in problem["fields"] for number in text.split(", ")]
    column = range(len(problem["given"]["A"]))
    length = math.hypot(*(int(fields[i]) for i in column))
    for label, factor in [("-2.5", -2.5), ("tiny", 0.001), ("unit", 1 / length), ("zero", 0)]:
        values = [
            f"{int(text) * factor:.5g}" if i in column else text for i, text in enumerate(fields)
        ]
        yield Response(label=f"multiple: {label}", values=values, right=factor != 0)


def ticks(fields: list[str]) -> Iterator[Response]:
    """Each response is one value: the numbers of the statements that it ticks."""
    right = [str(number) for number, tick in enumerate(fields, 1) if tick == "1"]
    wrong = [number for number in "123456" if number not in right]
    for label, ticked, net in [
        ("key", right, len(right)),
        ("one short", right[1:], len(right) - 1),
        ("one over", right + wrong[:1], len(right) - 1),
        ("all", right + wrong, 0),
        ("the others", wrong, 0),
        ("none", [], 0),
    ]:
        values = [", ".join(ticked)]
        yield Response(label=label, values=values, right=label == "key", share=net / len(right))


def typed(problem: dict[str, Any], settings: dict[str, Any], edition: int) -> Iterator[Response]:
    fields: list[str] = problem["fields"]
    rule: str = settings.get("tolerance", "exact")
    first = next(iter(problem["answer"]))
    if first in ("truth", "axioms"):
        yield from ticks(fields)
        return
    yield Response(label="key", values=fields, right=True)
    if fields[0][0].isalpha():
        menus = THIRD_MENUS if edition > 2 else MENUS
        other = next(word for word in menus.get(first, ("yes", "no")) if word != fields[0])
        yield Response(label="wrong word", values=[other, *fields[1:]], right=False)
        if len(fields) == 1:
            return
        if edition < 3 and fields[0] == BARE.get(problem["kind"]):
            for label, text in [("verdict alone", ""), ("idle boxes", "977")]:
                values = [fields[0], *[text] * (len(fields) - 1)]
                yield Response(label=label, values=values, right=True)
            values = [other, *fields[1:]]
            yield Response(label="boxes alone", values=values, right=False, share=0)
            return
    yield Response(label="blank", values=[*fields[:-1], ""], right=False)
    if "," in fields[-1]:
        numbers = fields[-1].split(", ")
        for label, last_field, right in [
            ("wrong", ["977", "976", *numbers[2:]], False),
            ("another order", numbers[::-1], True),
        ]:
            if not right or problem["kind"] == "eigenvalues":
                values = [*fields[:-1], ", ".join(last_field)]
                yield Response(label=label, values=values, right=right)
        if problem["kind"] == "eigenvalues":
            mixed = f"({numbers[0]} {','.join(numbers[1:])})"
            yield Response(label="separators", values=[*fields[:-1], mixed], right=True)
        if problem["kind"] == "eigenvector" and "repeated" not in settings:
            yield from scaled_eigenvectors(problem)
        return
    last = Fraction(fields[-1])
    yield Response(label="wrong", values=[*fields[:-1], str(int(last) + 2)], right=False)
    if is_scalable(problem, settings, edition):
        yield from scaled_eigenvectors(problem)
    elif rule == "exact":
        spelled = [text if text[0].isalpha() else respelled(text) for text in fields]
        yield Response(label="spelling", values=spelled, right=True)
    if settings.get("decimal-comma") and rule != "exact":
        yield Response(
            label="comma", values=[text.replace(".", ",") for text in fields], right=True
        )
    elif rule == "exact":
        near = decimal(last + Fraction(1, 100))
        yield Response(label="near miss", values=[*fields[:-1], near], right=False)
    else:
        key = Fraction(flatten(list(problem["answer"].values()))[-1])
        outward = margin(rule, key) * (-1 if key < 0 else 1)
        inside, outside = key + outward * 9 / 10, key + (outward * 11 / 10 or Fraction(1, 1000))
        yield Response(label="inside", values=[*fields[:-1], decimal(inside)], right=True)
        yield Response(label="near miss", values=[*fields[:-1], decimal(outside)], right=False)


def main(folder: Path, target: str) -> None:
    manifest = json.loads((folder / "manifest.json").read_text(encoding="utf-8"))
    pools, edition = manifest["pools"], manifest["settings"]["edition"]
    settings = {pool["name"]: pool["settings"] for pool in pools}
    # The CSV lists each problem's options as text, in the order that every format keeps.
    sheets = sorted((folder / "canvas-csv").iterdir(), key=lambda p: int(p.name.split("-")[0]))
    rows = [row for sheet in sheets for row in csv.reader(sheet.read_text().splitlines())]
    lines = (folder / "bank.jsonl").read_text(encoding="utf-8").splitlines()
    responses: dict[str, list[Response]] = {}
    for problem, row in zip(map(json.loads, lines), rows, strict=True):
        if settings[problem["pool"]].get("style") == "choice":
            responses[problem["id"]] = [
                Response(label="choice", values=[str(i)], right=[text] == problem["fields"])
                for i, text in enumerate(filter(None, row[5:]))
            ]
        else:
            responses[problem["id"]] = list(typed(problem, settings[problem["pool"]], edition))
    if target == "qti":
        # There, each entry of an eigenvector has a box.
        for problem in map(json.loads, lines):
            if is_scalable(problem, settings[problem["pool"]], edition):
                count = len(", ".join(problem["fields"]).split(", "))
                for response in responses[problem["id"]]:
                    numbers = ", ".join(response["values"]).split(", ")
                    response["values"] = numbers + [""] * (count - len(numbers))
        # The engines are slow, and the problems of a pool are alike.
        first = {problem["pool"]: problem["id"] for problem in map(json.loads, reversed(lines))}
        responses = {item: responses[item] for item in first.values()}
    else:
        for tries in responses.values():
            tries[:] = [response for response in tries if "multiple" not in response["label"]]
    json.dump(responses, sys.stdout)


if __name__ == "__main__":
    main(Path(sys.argv[1]), sys.argv[2])
