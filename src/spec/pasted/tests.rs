use super::rows;

#[test]
fn what_other_programs_write_and_print() {
    for text in [
        "1 -2; 1/2 4",
        "[1, −2; 1 / 2, 4]",
        "[[1,-2],\n [\"1/2\",\n 4]]",
        "\t1 -2\n\t1/2 4\n",
        ">> A = [1 -2; ...\n 1/2 4;];",
        "A =\n\n    1.0000   -2.0000\n    0.5000    4.0000\n",
        "A = np.array([[1., -2.], [.5, 4.],], dtype=np.float64)",
        "[[ 1.0e+00 -2.0e+00]\n [ 5.0e-01  4.000000000000000000e+00]]",
        "np.matrix('1 -2; 1/2 4')",
        "Out[3]: Matrix([\n[  1, -2],\n[1/2,  4]])",
        "sp.Matrix(2, 2, [1, -2, sp.Rational(1, 2), 4])",
        "⎡ 1   -2⎤\n⎢       ⎥\n⎣1/2  4 ⎦",
        "sage: A = matrix(QQ, 2, [1, -2, 1/2, 4])",
        "[  1  -2]\n[1/2   4]",
        "(%i1) A: matrix([1,-2],[1/2,4])$",
        "      [  1   -2 ]\n(%o1) [         ]\n      [ 1/2   4 ]",
        "Out[1]= {{1, -2}, {1/2, 4}} // MatrixForm",
        r"$A = \begin{pmatrix} 1 & -2 \\ \frac{1}{2} & 4 \end{pmatrix}$",
        r"\[\left[\begin{array}{r|r}1&-2\\[2pt]\hline \tfrac12&\phantom{-}4\\\end{array}\right]\]",
        "1\t-2\r\n0.5\t4\r\n",
        "1,-2\n0.5,4",
        "1;-2\n0.5;4",
        "A <- matrix(c(1, 1/2, -2, 4), 2)",
        "> A = matrix(c(1, -2,\n+ 1/2, 4), nrow = 2, byrow = TRUE)",
        "matrix(ncol = 2, c(1L, 0.5, -2L, 4L), dimnames = list(c('a', 'b'), NULL))",
        "matrix(c(1, -2, .5, 4), 2, 2, T)",
        "matrix(data = c(1, .5, -2, 4), nr = 2, byrow = F)",
        "rbind(c(1, -2), second = c(1 / 2, 4))",
        "cbind(c(1, 1/2), c(-2, 4))",
        "structure(c(1, 0.5, -2, 4), dim = c(2L, 2L))",
        "     [,1] [,2]\n[1,]  1.0   -2\n[2,]  0.5    4\n",
        "> A\n    x  y\na 1.0 -2\nb 0.5  4",
        "##        x  y\n## [1,] 1.0 -2\n## [2,] 0.5  4",
        "[1,] 1 -2\n[2,] 1/2 4",
        "  [,1]\na 1.0\nb 0.5\n  [,2]\na -2\nb 4",
    ] {
        let read = rows(text).unwrap_or_else(|cause| panic!("{text}: {cause}"));
        assert_eq!(
            read.iter().map(|row| row.join(" ").replace("0.5", "1/2")).collect::<Vec<_>>(),
            ["1 -2", "1/2 4"],
            "{text}"
        );
    }
}

#[test]
fn r_fills_by_columns_unless_told_otherwise() {
    for (text, expected) in [
        ("matrix(1:4, 2)", "1 3; 2 4"),
        ("matrix(1:6, ncol = 3)", "1 3 5; 2 4 6"),
        ("matrix(6:1, ncol = 3, byrow = TRUE)", "6 5 4; 3 2 1"),
        ("matrix(c(-1:1, 7), 2)", "-1 1; 0 7"),
        ("matrix(c(1, 2))", "1; 2"),
        ("cbind(1, 2:4)", "1 2; 1 3; 1 4"),
        ("c(16, 11)", "16 11"),
        ("[1] 16 11", "16 11"),
        ("[1] [2]", "1; 2"),
    ] {
        let read = rows(text).unwrap_or_else(|cause| panic!("{text}: {cause}"));
        assert_eq!(read.iter().map(|row| row.join(" ")).collect::<Vec<_>>().join("; "), expected);
    }
}

#[test]
fn what_cannot_be_read_gets_its_cause() {
    for (text, cause) in [
        ("2\t\t1\n\t5\t3\n4\t1\t", "row 1, column 2 is blank"),
        ("2\t1\n\t3", "row 2, column 1 is blank"),
        ("2\t1\n3\t", "row 2, column 2 is blank"),
        ("1,,2\n3,,4", "row 1, column 2 is blank"),
        (r"\begin{bmatrix}1&\\3&4\end{bmatrix}", "row 1, column 2 is blank"),
        (r"\frac12\begin{bmatrix}1&2\\3&4\end{bmatrix}", "evaluated"),
        (r"\begin{bmatrix}1&2\\3&4\end{bmatrix}^T", "`^T`"),
        (r"\begin{bmatrix}1&2", r"without its \end"),
        ("np.array([[1, 2], [3, 4]]).T", "`.T`"),
        ("[1 2; 3 4]'", "transpose"),
        ("eye(3)", "`eye`"),
        ("[1 sqrt(2); 3 4]", "`sqrt`"),
        ("1.0e+03 *\n 1.0 2.0\n 3.0 4.0", "common factor"),
        ("Matrix(2, 2, [1, 2, 3])", "3 entries"),
        ("matrix(c(1, 2, 3), nrow = 2)", "3 entries do not make a 2x2"),
        ("matrix(1:4, 0)", "`0` is not a number of rows"),
        ("matrix(1:2000000000, 2)", "too many"),
        ("matrix(1:4, 2, byrow = maybe)", "TRUE or FALSE"),
        ("matrix(1:4, rows = 2)", "no place for `rows`"),
        ("matrix(c(1, sqrt(2), 3, 4), 2)", "`sqrt(2)` would have to be evaluated"),
        ("matrix(c(1, , 3, 4), 2)", "blank"),
        ("rbind(1:2, 1:3)", "another has 2"),
        ("rbind(1:2, 3:4) * 2", "`* 2` after"),
        ("t(matrix(1:4, 2))", "`t`"),
        ("     [,1] [,2]\n[1,] 1 2\n[2,] 3", "row 2 has 1 entries for 2 columns"),
        ("1,5 2,5", "decimals with a point"),
        ("1,5\t2\n3\t4", "decimals with a point"),
        ("[[1, 2]", "brackets"),
        ("][", "brackets"),
        ("[[[1]]]", "brackets"),
    ] {
        let said = rows(text).expect_err(text);
        assert!(said.contains(cause), "{text}: {said}");
    }
}
