"""Responses to the form that takes any right answer, as JSON: the key, another right answer where
there is one, and near misses. Each gives the rows of text for every value that has any.
"""

import json
import sys
from collections.abc import Iterator
from fractions import Fraction
from itertools import permutations
from pathlib import Path
from typing import Any, TypedDict

Rows = list[list[str]]
Answer = dict[str, Rows]

MENUS = [
    "yes no",
    "unique infinite none",
    "a-basis only-independent only-spanning no-basis",
    "subspace no-zero only-sums only-multiples not-closed",
    "linear moves-zero keeps-multiples keeps-neither",
    "bijective only-one-to-one only-onto neither",
    "subspace no-zero fails-scaling fails-addition fails-both",
    "linear zero-moved zero-kept",
    "bijective not-onto not-one-to-one neither",
    "positive-definite positive-semidefinite indefinite negative-semidefinite negative-definite",
]
MENU = {word: str(place) for menu in MENUS for place, word in enumerate(menu.split(), 1)}
# Each is one vector, of which any multiple is right.
DIRECTIONS = ("vector", "direction", "plane")
BASES = ("basis", "column", "row", "null", "left_null")


class Response(TypedDict):
    label: str
    # The value that the label is about. A form that does not ask for it skips the response.
    about: str
    values: Answer
    right: bool


def as_rows(name: str, value: Any) -> Rows:
    if isinstance(value, str):
        return [[MENU.get(value, value)]]
    if name in BASES:
        return value or [["0"]]
    return [row if isinstance(row, list) else [row] for row in value]


def scaled(rows: Rows, factor: Fraction) -> Rows:
    return [[str(Fraction(text) * factor) for text in row] for row in rows]


def added(left: list[str], right: list[str]) -> list[str]:
    return [str(Fraction(a) + Fraction(b)) for a, b in zip(left, right, strict=True)]


def negated(text: str) -> str:
    return text[1:] if text.startswith("-") else f"-{text}"


def first_column_negated(rows: Rows) -> Rows:
    return [[negated(row[0]), *row[1:]] for row in rows]


def other_plu(a: Rows, key: Rows) -> Answer:
    for order in permutations(range(len(a))):
        p = [[str(int(i == j)) for j in range(len(a))] for i in order]
        upper = [[Fraction(text) for text in a[i]] for i in order]
        lower = [[Fraction(i == j) for j in range(len(a))] for i in range(len(a))]
        try:
            for j in range(len(a)):
                for i in range(j + 1, len(a)):
                    lower[i][j] = upper[i][j] / upper[j][j]
                    upper[i] = [
                        x - lower[i][j] * y for x, y in zip(upper[i], upper[j], strict=True)
                    ]
        except ZeroDivisionError:
            continue
        if p != key:
            factors = {"L": lower, "U": upper}
            return {"P": p} | {n: [list(map(str, row)) for row in m] for n, m in factors.items()}
    return {}


def other_answer(problem: dict[str, Any], key: Answer) -> Answer:
    """The values that change in another right answer."""
    kind, other = problem["kind"], {}
    for name in (*BASES, *DIRECTIONS):
        if name in key:
            rows = scaled(key[name], Fraction(-3, 2))
            if name in BASES and kind != "gram-schmidt":
                rows = [added(rows[0], rows[-1]), *rows[1:]]
            other[name] = rows[::-1] if name in BASES else rows
    if kind == "general-solution":
        moved = added([row[0] for row in key["particular"]], key["basis"][0])
        other["particular"] = [[text] for text in moved]
    elif kind == "cr":
        other = {"C": scaled(key["C"], Fraction(2)), "R": scaled(key["R"], Fraction(1, 2))}
    elif kind == "plu":
        other = other_plu(problem["given"]["A"], key["P"])
    elif kind == "qr":
        top = [negated(text) for text in key["R"][0]]
        other = {"Q": first_column_negated(key["Q"]), "R": [top, *key["R"][1:]]}
    elif kind == "orthonormal-basis":
        other = {"Q": [row[::-1] for row in first_column_negated(key["Q"])]}
    elif kind == "dynamical-system":
        other = {name: rows[::-1] for name, rows in key.items()}
    elif kind == "svd":
        other = {name: first_column_negated(key[name]) for name in "UV"}
    elif kind == "eigenvalues":
        other = {"eigenvalues": key["eigenvalues"][::-1]}
    elif "D" in key:
        name = "P" if "P" in key else "Q"
        other[name] = [row[::-1] for row in first_column_negated(key[name])]
        other["D"] = [row[::-1] for row in key["D"][::-1]]
    return other


def responses(problem: dict[str, Any]) -> Iterator[Response]:
    if problem["answer"].keys() & {"truth", "axioms"}:
        # Ticks have no form of this sort in the preview.
        return
    key = {name: as_rows(name, value) for name, value in problem["answer"].items()}
    yield Response(label="key", about="", values=key, right=True)
    if other := other_answer(problem, key):
        yield Response(label="another answer", about="", values=key | other, right=True)
    for name, rows in key.items():
        first, changes = rows[0][0], []
        if isinstance(word := problem["answer"][name], str) and word in MENU:
            wrong = [["2" if first == "1" else "1"]]
            yield Response(label="wrong word", about=name, values=key | {name: wrong}, right=False)
            continue
        if first.lstrip("-").isdigit():
            number = int(first)
            changes = [("unreduced", f"{2 * number}/2", True), ("sum", f"{number - 1}+1", False)]
            changes += [("product", f"1*{number}", False), ("command", f"ratsimp({number})", False)]
        # A lone entry of a vector could be any multiple.
        if name not in (*BASES, *DIRECTIONS, "P", "particular"):
            changes.append(("near miss", "977", False))
        for label, text, right in changes:
            changed = [[text, *rows[0][1:]], *rows[1:]]
            yield Response(label=label, about=name, values=key | {name: changed}, right=right)
        if name in (*BASES, *DIRECTIONS, "P") and rows != [["0"]]:
            spoiled = {
                "zero": scaled(rows, Fraction(0)),
                "dependent": [rows[0]] * max(len(rows), 2),
            }
            if name in BASES:
                spoiled["too few"] = rows[1:] or [["0"]]
            for label, wrong in spoiled.items():
                if name not in DIRECTIONS or label == "zero":
                    yield Response(label=label, about=name, values=key | {name: wrong}, right=False)


def main(folder: Path) -> None:
    problems = map(json.loads, (folder / "bank.jsonl").read_text(encoding="utf-8").splitlines())
    json.dump({problem["id"]: list(responses(problem)) for problem in problems}, sys.stdout)


if __name__ == "__main__":
    main(Path(sys.argv[1]))
