"""The quickest script that a coordinator would write: unit L times unit U, to Moodle XML.

It verifies nothing, removes no duplicates and writes no solutions.
"""

import sys

import moocloze
import numpy as np


def main(count: int, path: str) -> None:
    generator = np.random.default_rng(1)
    identity = np.eye(3, dtype=int)
    lower = np.tril(generator.integers(-2, 3, (count, 3, 3)), -1) + identity
    upper = np.triu(generator.integers(-2, 3, (count, 3, 3)), 1) + identity
    matrices = lower @ upper
    inverses = np.rint(np.linalg.inv(matrices)).astype(int)
    questions = []
    pairs = zip(matrices.tolist(), inverses.tolist(), strict=True)
    for number, (matrix, inverse) in enumerate(pairs):
        given = r"\\".join("&".join(map(str, row)) for row in matrix)
        boxes = "<br>".join(" ".join(str(moocloze.Numerical(x)) for x in row) for row in inverse)
        text = rf"Find the inverse of \(\begin{{bmatrix}}{given}\end{{bmatrix}}\).<br>{boxes}"
        questions.append(moocloze.Question(name=f"Inverse {number}", contents=text))
    moocloze.questions_to_xml_file(questions, path)


if __name__ == "__main__":
    main(int(sys.argv[1]), sys.argv[2])
