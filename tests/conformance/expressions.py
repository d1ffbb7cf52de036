"""Random expressions that should mean the same in a question file and in Octave.

Octave rounds, so whatever jumps (a comparison, `floor`, `rank`) is only given whole numbers.
"""

import re
from collections.abc import Callable, Iterator
from random import Random

# Mij has i rows, j columns and full rank.
VARIABLES = """\
a = 2
b = -3
M11 = 5
M12 = [3 -1]
M13 = [2 0 -4]
M21 = [-2; 5]
M22 = [2 1; -3 4]
M23 = [1 -2 0; 3 1 2]
M31 = [1; -3; 2]
M32 = [1 2; 0 -1; 3 1]
M33 = [2 -1 0; 1 3 -2; 0 1 1]
"""
OR, AND, COMPARISON, RANGE, SUM, PRODUCT, SIGN, POWER, ATOM = range(9)
# A text, and how tightly its outermost operator binds.
Term = tuple[str, int]


def bound(term: Term, level: int) -> str:
    return term[0] if term[1] >= level else f"({term[0]})"


def indexed(term: Term) -> str:
    """What can stand before positions. Octave knows no `end` of a bare number."""
    return term[0] if re.fullmatch(r"M\d+|[ab]", term[0]) else f"({term[0]})"


def call(name: str, *arguments: Term | int) -> Term:
    texts = (str(own) if isinstance(own, int) else own[0] for own in arguments)
    return f"{name}({', '.join(texts)})", ATOM


class Writer:
    """It writes no more brackets than Octave's order of operations needs."""

    def __init__(self, seed: int) -> None:
        self.random = Random(seed)

    def any(self, words: str) -> str:
        return self.random.choice(words.split())

    def side(self) -> int:
        return self.random.randint(1, 3)

    def join(self, left: Term, operators: str, right: Term, level: int) -> Term:
        gap = self.random.choice(["", " "])
        return gap.join([bound(left, level), self.any(operators), bound(right, level + 1)]), level

    def leaf(self, m: int, n: int, whole: bool) -> Term:
        if self.random.random() < 0.5:
            return self.any("a b M11") if m == n == 1 else f"M{m}{n}", ATOM
        numbers = "0 1 2 3 4 7" + ("" if whole else " 0.5 .25 1.2")
        if m == n == 1:
            return self.any(numbers), ATOM
        comma = self.random.choice([" ", ",", ", "])
        rows = (comma.join(self.any(numbers + " -1 -2") for _ in range(n)) for _ in range(m))
        return f"[{'; '.join(rows)}]", ATOM

    def positions(self, count: int, length: int) -> str:
        one = [*map(str, range(1, length + 1)), "end", f"end-{length - 1}"]
        forms = ["[" + " ".join(self.random.choices(one, k=count)) + "]"]
        forms += [self.random.choice(one)] * (count == 1) + [":"] * (count == length)
        if count <= length:
            forms += [f"1:{count}", f"end-{count - 1}:end", f"{count}:-1:1"]
        return self.random.choice(forms)

    def test(self, depth: int) -> Term:
        if depth > 0 and self.random.random() < 0.6:
            left, right = self.test(depth - 1), self.test(depth - 1)
            negated = self.any("! ~") + bound(left, SIGN), SIGN
            both, either = self.join(left, "&&", right, AND), self.join(left, "||", right, OR)
            return self.random.choice([negated, both, either])
        left, right = (self.matrix(1, 1, depth, True) for _ in range(2))
        return self.join((bound(left, SUM), SUM), "== != ~= < <= > >=", right, COMPARISON)

    def matrix(self, m: int, n: int, depth: int, whole: bool) -> Term:
        """An m by n matrix. With `whole`, Octave gets its integers without rounding."""
        if depth == 0:
            return self.leaf(m, n, whole)
        return self.random.choice(list(self.forms(m, n, depth - 1, whole)))()

    def forms(self, m: int, n: int, depth: int, whole: bool) -> Iterator[Callable[[], Term]]:
        def of(rows: int = m, columns: int = n, whole: bool = whole) -> Term:
            return self.matrix(rows, columns, self.random.randint(0, depth), whole)

        def like() -> Term:
            return of() if self.random.random() < 0.7 else of(1, 1)

        def exact(rows: int = m, columns: int = n) -> Term:
            return of(rows, columns, True)

        def positive(rows: int = m, columns: int = n) -> Term:
            return call("abs", exact(rows, columns))[0] + "+1", SUM

        def power(base: Term, operator: str, exponents: str) -> Term:
            return bound(base, POWER) + operator + self.any(exponents), POWER

        def vector(whole: bool = whole) -> Term:
            return of(1, k, whole) if self.random.random() < 0.5 else of(k, 1, whole)

        k, j, join, positions = self.side(), self.side(), self.join, self.positions
        yield from [lambda: join(of(), "+ -", like(), SUM)] * 2
        yield lambda: join(of(1, 1), "+ -", of(), SUM)
        yield from [lambda: join(of(m, k), "*", of(k, n), PRODUCT)] * 2
        yield lambda: join(like(), ".*", of(), PRODUCT)
        yield lambda: (self.any("- - +") + bound(of(), SIGN), SIGN)
        yield lambda: (bound(of(n, m), POWER) + self.any("' .'"), POWER)
        yield lambda: power(of(), ".^", "0 1 2 a")
        yield lambda: (f"{indexed(of(k, j))}({positions(m, k)}, {positions(n, j)})", ATOM)
        yield lambda: call("reshape", of(n, m), m, n)
        yield lambda: call(self.any("eye zeros ones"), m, n)
        yield lambda: call(self.any("triu tril"), of(), *[k - 2][: j - 1])
        yield lambda: call(self.any("min max"), of(), like())
        yield lambda: call("abs", of())
        yield lambda: call("sign", exact())
        yield lambda: call(self.any("floor round"), join(exact(), "/", ("4", ATOM), PRODUCT))
        yield lambda: call(self.any("mod gcd"), exact(), exact())
        if n > 1:
            yield lambda: (f"[{of(m, 1)[0]}{self.random.choice(', ')}{of(m, n - 1)[0]}]", ATOM)
        if m > 1:
            yield lambda: (f"[{of(m - 1, n)[0]}; {of(1, n)[0]}]", ATOM)
        if m == n:
            yield lambda: power(of(), "^", "0 1 2 3")
            yield lambda: call("diag", of(1, n))
        if m == 1:
            yield lambda: call(self.any("sum prod min max"), of(max(k, 2), n))
            yield lambda: (f"{k}:{k + n - 1}", RANGE)
            yield lambda: (f"b:-{k}:b-{k}*{n}+1", RANGE)
            yield lambda: (f"M33({positions(n, 9)})", ATOM)
        if n == 1:
            yield lambda: (indexed(of(1, m)) + "(:)", ATOM)
            yield lambda: (f"M31({positions(m, 3)})", ATOM)
        if 1 in (m, n):
            yield lambda: call("sort", of())
        if sorted([m, n]) == [1, 3]:
            yield lambda: call("cross", of(), of())
        if (m, n) == (1, 2):
            yield lambda: call("size", of(k, j))
        if m == n == 1:
            yield lambda: call("dot", vector(), vector())
            yield lambda: call("trace", of(k, k))
            yield lambda: call(self.any("sum prod min max"), vector())
            yield lambda: call(self.any("rank nnz numel"), exact(k, j))
            yield lambda: call("size", call("null", exact(k, j)), 2)
            yield lambda: join(self.test(depth), "+", ("0", ATOM), SUM)
        if whole:
            return
        yield lambda: join(of(), "./", positive(), PRODUCT)
        yield lambda: join(of(), "/", positive(1, 1), PRODUCT)
        yield lambda: join(of(), "/", (f"M{n}{n}", ATOM), PRODUCT)
        yield lambda: join((f"M{max(k, m)}{m}", ATOM), "\\", of(max(k, m), n), PRODUCT)
        yield lambda: power(positive(), ".^", "-1 -a 0.5")
        yield lambda: call("sqrt", positive())
        yield lambda: call("rref", exact())
        if m == n:
            yield lambda: power((f"M{n}{n}", ATOM), "^", "-1 -2 b")
        if m == n > 1:
            yield lambda: call("inv", exact())
        if m == n == 1:
            yield lambda: call("det", of(k, k))
            yield lambda: call("norm", vector(True))

    def chain(self) -> str:
        """Operators in a row, with no regard for which of them binds."""
        text = self.any("a b 2 M22 -a -M22")
        for _ in range(self.random.randint(2, 4)):
            links = "+a -b -1 *M22 *-2 .*b /2 /-a ./b /M22' ' ' ^2 ^-1 .^2 ^+a ^a' ^-a"
            # What comes before may be 0, or have no inverse.
            text += self.any(links if re.fullmatch(r"-?\w+", text) else links.split(" ^-1")[0])
        return self.random.choice(["", "", "a\\", "M22\\", "-"]) + text

    def spaced(self) -> str:
        """Square brackets, in which a space may or may not part two entries."""

        def row() -> str:
            text = self.any("1 a -2 +b")
            for _ in range(self.random.randint(1, 3)):
                before, after = self.random.choices(["", " "], k=2)
                operator = self.random.choice([*"++--*/:,", ".*", "", ""])
                between = before + operator + after or " "
                text += between + self.any("1 3 a b a' -a +2 (2) (a+1) M12(2) abs(b) 2^2 .5")
            return text

        rows = [row() for _ in range(self.random.choice([1, 1, 1, 2]))]
        return "[" + self.random.choice([";", " ; ", "\n"]).join(rows) + "]"

    def case(self) -> str:
        """Lines that give x a value."""
        m, n, k, j = (self.side() for _ in range(4))

        def change() -> str:
            place = f"{self.positions(k, m)}, {self.positions(j, n)}"
            return f"M{m}{n}\nx({place}) = {self.matrix(k, j, 1, False)[0]}"

        def ends() -> str:
            return self.any("find(X) diag(X) X(:) X(end) pivots(X)").replace("X", whole)

        whole = indexed(self.matrix(m, n, 1, True))
        writers: list[Callable[[], str]] = [
            *[lambda: self.matrix(m, n, 3, False)[0]] * 5,
            *[lambda: self.matrix(1, 1, 3, False)[0], self.spaced] * 2,
            lambda: self.test(2)[0],
            lambda: f"eig({(square := bound(self.leaf(2, 2, True), ATOM))} + {square}')",
            self.chain,
            change,
            ends,
        ]
        # Octave reads two equal signs in a row as one operator.
        return "x = " + re.sub(r"([-+])(?=\1)", r"\1 ", self.random.choice(writers)())
