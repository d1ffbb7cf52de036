//! The tree of an expression.

use super::fault::Span;
use crate::exact::Q;

#[derive(Clone, Debug)]
pub(crate) struct Expr {
    pub(super) form: Form,
    /// Its operands or arguments, or the expressions in a text.
    pub(super) inner: Vec<Expr>,
    pub(crate) span: Span,
    /// The longest way down the tree.
    pub(super) depth: usize,
}

#[derive(Clone, Debug, PartialEq)]
pub(super) enum Form {
    Number(Q),
    Truth(bool),
    Text(Vec<(Piece, Span)>),
    /// How many of `inner` are in each row.
    Matrix(Vec<usize>),
    Range,
    Negate,
    Not,
    Transpose,
    Binary(Operator),
    Field(String),
    /// The first of `inner` at the positions that the others give.
    Index,
    /// `:` as a position.
    All,
    /// `key = value` as an argument.
    Keyed(String),
    /// A scope turns it into one of the forms below.
    Name(String),
    End,
    Variable(usize),
    /// By its place in the table of functions.
    Call(usize),
    /// The call of `problem` with this index.
    Problem(usize),
    /// A call of `deal`: how many cases those before it have together, and how many it has.
    Deal(usize, usize),
}

/// A stretch of a text.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Piece<Hole = ()> {
    Characters(String),
    /// The start of a formula, and whether that is set apart.
    Open(bool),
    Close,
    /// An empty line.
    Break,
    Hole(Hole),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Operator {
    Add,
    Subtract,
    Multiply,
    Divide,
    Solve,
    Power,
    MultiplyEach,
    DivideEach,
    PowerEach,
    Equal,
    Unequal,
    Less,
    AtMost,
    Greater,
    AtLeast,
    And,
    Or,
}

impl Expr {
    pub(super) fn new(form: Form, inner: Vec<Expr>, span: Span) -> Expr {
        let depth = 1 + inner.iter().map(|own| own.depth).max().unwrap_or(0);
        Expr { form, inner, span, depth }
    }

    /// The variables that it names, perhaps more than once.
    pub(crate) fn variables(&self) -> Vec<usize> {
        let own = if let Form::Variable(slot) = self.form { Some(slot) } else { None };
        own.into_iter().chain(self.inner.iter().flat_map(Expr::variables)).collect()
    }

    /// Whether it is `true` or `false` and nothing else.
    pub(crate) fn is_fixed_truth(&self) -> bool {
        matches!(self.form, Form::Truth(_))
    }
}
