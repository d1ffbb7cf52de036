"""The script that a coordinator would write: unit L times unit U, to Moodle XML.

It verifies nothing, removes no duplicates and writes no solutions.

    python baseline.py loop|batch COUNT FILE
"""

import sys

import moocloze
import numpy as np

GENERATOR = np.random.default_rng(1)
IDENTITY = np.eye(3, dtype=int)

Rows = list[list[int]]


def draw(*count: int) -> tuple[np.ndarray, np.ndarray]:
    """A matrix and its inverse, or with a count a stack of each."""
    lower = np.tril(GENERATOR.integers(-2, 3, (*count, 3, 3)), -1) + IDENTITY
    upper = np.triu(GENERATOR.integers(-2, 3, (*count, 3, 3)), 1) + IDENTITY
    matrix = lower @ upper
    return matrix, np.rint(np.linalg.inv(matrix)).astype(int)


def question(number: int, matrix: Rows, inverse: Rows) -> moocloze.Question:
    given = r"\\".join("&".join(map(str, row)) for row in matrix)
    boxes = "<br>".join(" ".join(str(moocloze.Numerical(x)) for x in row) for row in inverse)
    text = rf"Find the inverse of \(\begin{{bmatrix}}{given}\end{{bmatrix}}\).<br>{boxes}"
    return moocloze.Question(name=f"Inverse {number}", contents=text)


def main(manner: str, count: int, path: str) -> None:
    if manner == "batch":
        matrices, inverses = draw(count)
        pairs = list(zip(matrices.tolist(), inverses.tolist(), strict=True))
    else:
        pairs = [(a.tolist(), b.tolist()) for a, b in (draw() for _ in range(count))]
    moocloze.questions_to_xml_file([question(n, *pair) for n, pair in enumerate(pairs)], path)


if __name__ == "__main__":
    main(sys.argv[1], int(sys.argv[2]), sys.argv[3])
