//! From source to trees. No rule parses the same stretch twice, so the time is linear.

use super::fault::{Outcome, Span, Stop};
use super::limits::{LONGEST_CHAIN, NESTING};
use super::syntax::{Expr, Form, Operator, Piece};
use crate::problem::syntax::number;

/// What the grammar expects where a limit is passed.
const TOO_DEEP: &str = "less nesting";
const TOO_LONG: &str = "a shorter chain";
const TOO_LARGE: &str = "a shorter number";

/// The contents of a TOML string.
pub(crate) struct Code<'a> {
    pub(crate) text: &'a str,
    /// Where in the file each of its bytes is, and then its end.
    pub(crate) places: Vec<usize>,
}

/// One line of `let`.
pub(super) struct Assignment {
    pub(super) name: String,
    pub(super) span: Span,
    /// The entries that it replaces, if it does not give the whole value.
    pub(super) positions: Option<Vec<Expr>>,
    pub(super) value: Expr,
}

/// Where an expression stands.
#[derive(Clone, Copy, Default)]
struct Within {
    depth: usize,
    /// Between square brackets, where a space parts two entries.
    matrix: bool,
    /// Between round brackets, where a line can break.
    round: bool,
}

/// What follows an operand: its form, its further operands, and where it ends.
type Link = (Form, Vec<Expr>, usize);

fn node(form: Form, inner: Vec<Expr>, span: Span) -> Result<Expr, &'static str> {
    Some(Expr::new(form, inner, span)).filter(|expr| expr.depth <= LONGEST_CHAIN).ok_or(TOO_LONG)
}

fn chain(first: Expr, links: Vec<Link>) -> Result<Expr, &'static str> {
    links.into_iter().try_fold(first, |left, (form, rest, end)| {
        let span = left.span.start..end;
        node(form, std::iter::once(left).chain(rest).collect(), span)
    })
}

fn binary(operator: Operator, right: Expr) -> Link {
    let end = right.span.end;
    (Form::Binary(operator), vec![right], end)
}

fn signed(signs: Vec<(usize, Option<Form>)>, operand: Expr) -> Result<Expr, &'static str> {
    signs.into_iter().rev().try_fold(operand, |inner, (start, form)| match form {
        Some(form) => {
            let span = start..inner.span.end;
            node(form, vec![inner], span)
        }
        None => Ok(inner),
    })
}

fn text(pieces: Vec<(Piece<Expr>, Span)>, span: Span) -> Result<Expr, &'static str> {
    let mut inner = Vec::new();
    let hollow = |(piece, span)| match piece {
        Piece::Hole(expr) => {
            inner.push(expr);
            (Piece::Hole(()), span)
        }
        Piece::Characters(characters) => (Piece::Characters(characters), span),
        Piece::Open(apart) => (Piece::Open(apart), span),
        Piece::Close => (Piece::Close, span),
        Piece::Break => (Piece::Break, span),
    };
    let pieces = pieces.into_iter().map(hollow).collect();
    node(Form::Text(pieces), inner, span)
}

peg::parser! {
    grammar octave(places: &[usize]) for str {
        rule at() -> usize = offset:position!() { places[offset] }
        rule blank() = quiet!{[' ' | '\t' | '\u{a0}' | '\u{202f}' | '\u{2009}']}
        rule comment() = quiet!{['#' | '%'] [^'\n']*}
        rule line_end() = comment()? "\n"
        rule lines() = quiet!{(blank() / line_end())*}
        rule gap(w: Within) = quiet!{(blank() / yes(w.round) line_end())*}
        rule yes(holds: bool) = quiet!{{? holds.then_some(()).ok_or("") }}
        rule minus() = ['-' | '−' | '–']
        rule sign() = "+" / minus()
        rule name() -> &'input str
            = quiet!{$([c if c.is_alphabetic()] [c if c.is_alphanumeric() || c == '_']*)}
        rule deeper(w: Within, matrix: bool) -> Within = {?
            let depth = w.depth + 1;
            (depth <= NESTING).then_some(Within { depth, matrix, round: !matrix }).ok_or(TOO_DEEP)
        }

        rule expr(w: Within) -> Expr
            = first:both(w) links:(gap(w) quiet!{"||"} lines() right:both(w) { binary(Operator::Or, right) })*
            {? chain(first, links) }
        rule both(w: Within) -> Expr
            = first:comparison(w) links:(gap(w) quiet!{"&&"} lines() right:comparison(w) { binary(Operator::And, right) })*
            {? chain(first, links) }
        rule comparison(w: Within) -> Expr
            = first:range(w) link:(gap(w) relation:relation() gap(w) right:range(w) { binary(relation, right) })?
            {? chain(first, Vec::from_iter(link)) }
        rule relation() -> Operator = quiet!{
            "==" { Operator::Equal } / ("!=" / "~=" / "≠") { Operator::Unequal }
            / ("<=" / "≤") { Operator::AtMost } / (">=" / "≥") { Operator::AtLeast }
            / "<" { Operator::Less } / ">" { Operator::Greater }
        }
        rule range(w: Within) -> Expr
            = first:sum(w) rest:(gap(w) quiet!{":"} gap(w) next:sum(w) { next })*<,2> end:at()
            {? if rest.is_empty() { Ok(first) } else { chain(first, vec![(Form::Range, rest, end)]) } }
        rule sum(w: Within) -> Expr
            = first:product(w) links:(
                !(yes(w.matrix) blank()+ quiet!{sign()} !blank()) gap(w)
                operator:quiet!{"+" { Operator::Add } / minus() { Operator::Subtract }}
                gap(w) right:product(w) { binary(operator, right) }
            )* {? chain(first, links) }
        rule product(w: Within) -> Expr
            = first:unary(w) links:(gap(w) operator:times() gap(w) right:unary(w) { binary(operator, right) })*
            {? chain(first, links) }
        rule times() -> Operator = quiet!{
            "*" { Operator::Multiply } / "/" { Operator::Divide } / "\\" { Operator::Solve }
            / ".*" { Operator::MultiplyEach } / "./" { Operator::DivideEach }
        }
        rule prefix() -> (usize, Option<Form>) = start:at() form:quiet!{
            minus() { Some(Form::Negate) } / "+" { None } / ['!' | '~'] !"=" { Some(Form::Not) }
        } blank()* { (start, form) }
        rule unary(w: Within) -> Expr = signs:prefix()* operand:power(w) {? signed(signs, operand) }
        rule power(w: Within) -> Expr
            = first:operand(w) links:(
                quiet!{"."? ['\'' | '’']} end:at() { (Form::Transpose, Vec::new(), end) }
                / gap(w) operator:quiet!{"^" { Operator::Power } / ".^" { Operator::PowerEach }}
                  gap(w) signs:prefix()* right:operand(w) {? Ok(binary(operator, signed(signs, right)?)) }
            )* {? chain(first, links) }
        rule operand(w: Within) -> Expr
            = first:primary(w) links:(
                quiet!{"."} name:name() end:at() { (Form::Field(name.into()), Vec::new(), end) }
                / (yes(!w.matrix) blank()*)? list:arguments(w) end:at() { (Form::Index, list, end) }
            )* {? chain(first, links) }
        rule arguments(w: Within) -> Vec<Expr>
            = quiet!{"("} inside:deeper(w, false) lines() list:(argument(inside) ** (lines() "," lines())) lines() ")" { list }
        rule argument(w: Within) -> Expr
            = start:at() quiet!{":"} end:at() { Expr::new(Form::All, Vec::new(), start..end) }
            / start:at() key:(key:name() blank()* quiet!{"="} !"=" lines() { key })? value:expr(w) end:at() {?
                match key {
                    Some(key) => node(Form::Keyed(key.into()), vec![value], start..end),
                    None => Ok(value),
                }
            }
        rule primary(w: Within) -> Expr
            = start:at() digits:quiet!{$(['0'..='9']+ ("." ['0'..='9']+)? / "." ['0'..='9']+)} end:at() {?
                node(Form::Number(number(digits).map_err(|_| TOO_LARGE)?), Vec::new(), start..end)
            }
            / start:at() name:name() end:at() { Expr::new(Form::Name(name.into()), Vec::new(), start..end) }
            / start:at() quiet!{"("} inside:deeper(w, false) lines() inner:expr(inside) lines() ")" end:at() {
                Expr { span: start..end, ..inner }
            }
            / start:at() quiet!{"["} inside:deeper(w, true) lines() rows:(row(inside) ** row_end()) row_end()? lines() "]" end:at() {?
                node(Form::Matrix(rows.iter().map(Vec::len).collect()), rows.into_iter().flatten().collect(), start..end)
            }
            / start:at() quiet!{"\""} inside:deeper(w, false) pieces:piece(inside, true)* "\"" end:at() {? text(pieces, start..end) }
            / expected!("a value")
        rule row(w: Within) -> Vec<Expr>
            = expr(w) ++ quiet!{blank()* "," blank()* / blank()+ !(sign() blank())}
        rule row_end() = quiet!{blank()* (";" / line_end()) lines()}

        rule hole_start() = quiet!{"{{" !"{"}
        rule empty_line() = quiet!{"\n" (blank()* "\n")+}
        rule piece(w: Within, quoted: bool) -> (Piece<Expr>, Span) = start:at() piece:(
            quiet!{
                "\\(" { Piece::Open(false) } / "\\[" { Piece::Open(true) }
                / ("\\)" / "\\]") { Piece::Close } / empty_line() { Piece::Break }
            }
            / hole_start() inside:deeper(w, false) lines() inner:expr(inside) lines() "}}" { Piece::Hole(inner) }
            / characters:quiet!{$((
                "\\" ['\\' | '{' | '}']
                / !(hole_start() / empty_line() / "\\" ['(' | ')' | '[' | ']'] / yes(quoted) "\"") [_]
            )+)} { Piece::Characters(characters.into()) }
        ) end:at() { (piece, start..end) }

        pub(super) rule template() -> Expr
            = start:at() pieces:piece(Within::default(), false)* end:at() {? text(pieces, start..end) }
        pub(super) rule expression() -> Expr
            = lines() inner:expr(Within { round: true, ..Within::default() }) lines() comment()? { inner }
        rule assignment() -> Assignment
            = start:at() name:name() end:at() positions:arguments(Within::default())? blank()* "=" blank()*
              value:expr(Within::default()) blank()* quiet!{";"?} blank()* comment()? (quiet!{"\n" / ![_]} / expected!("the end of the line"))
            { Assignment { name: name.into(), span: start..end, positions, value } }
        pub(super) rule assignments() -> Vec<Assignment> = lines() all:(one:assignment() lines() { one })* comment()? { all }
    }
}

impl Code<'_> {
    pub(super) fn template(&self) -> Outcome<Expr> {
        octave::template(self.text, &self.places).map_err(|error| self.explain(&error))
    }

    pub(super) fn expression(&self) -> Outcome<Expr> {
        octave::expression(self.text, &self.places).map_err(|error| self.explain(&error))
    }

    pub(super) fn assignments(&self) -> Outcome<Vec<Assignment>> {
        octave::assignments(self.text, &self.places).map_err(|error| self.explain(&error))
    }

    fn explain(&self, error: &peg::error::ParseError<peg::str::LineCol>) -> Stop {
        let offset = error.location.offset;
        let (before, rest) = self.text.split_at(offset);
        let expects = |what: &str| error.expected.tokens().any(|token| token == what);
        let next = rest.chars().next();
        let closers = ["\")\"", "\"]\"", "\"}}\"", "\"\\\"\""];
        let closer = closers.into_iter().find(|closer| expects(closer));
        let closer = closer.map(|closer| closer[1..closer.len() - 1].trim_start_matches('\\'));
        let follows_value = before.trim_end().ends_with(|c: char| c.is_alphanumeric() || c == ')');
        let end = before.trim_end().len();
        if let Some(closer) = closer.filter(|_| before[end..].contains('\n') && !expects("\"=\"")) {
            let stop = Stop::new(format!("`{closer}` is missing here"));
            return stop.at(&(self.places[end]..self.places[end]));
        }
        let stop = match (next, closer) {
            _ if expects(TOO_DEEP) => {
                Stop::new(format!("this is nested deeper than the limit of {NESTING} levels"))
                    .help("give a piece of it a name in `let`")
            }
            _ if expects(TOO_LONG) => {
                Stop::new(format!("this has more than {LONGEST_CHAIN} operations in a row"))
                    .help("give a piece of it a name in `let`")
            }
            _ if expects(TOO_LARGE) => Stop::new("a number has at most 18 digits"),
            _ if expects("\"=\"") => Stop::new("a line of `let` gives a name a value")
                .help("write it as name = value; there are no loops, and `if` is a function"),
            (Some('\'' | '“' | '”' | '‘' | '’'), _) => {
                Stop::new("a word stands in straight double quotes")
                    .help("write \"word\"; a single quote right after a value is its transpose")
            }
            (Some('['), _)
                if before.rsplit('\n').next().is_some_and(|line| line.trim().is_empty()) =>
            {
                Stop::new("a line of `let` gives one name a value").help(
                    "for eigenvectors, draw p = problem(\"diagonalize\") and use p.A, p.P and p.D",
                )
            }
            (Some('='), _) => Stop::new("`=` gives a name its value").help("to compare, write =="),
            (Some('<' | '>'), _) => {
                Stop::new("comparisons cannot be chained").help("write a < b && b < c")
            }
            (Some(c @ ('&' | '|')), _) => {
                Stop::new(format!("`{c}` is no operator")).help(format!("write {c}{c}"))
            }
            (Some(c), _) if c.is_alphanumeric() && follows_value && !expects("a value") => {
                Stop::new("an operator is missing here").help("write a product with *, as in 2*A")
            }
            (_, Some(closer)) if !expects("a value") || next.is_none() => {
                Stop::new(format!("`{closer}` is missing here"))
            }
            _ if expects("a value") => Stop::new("a value is missing here"),
            (Some(c), _) => Stop::new(format!("`{c}` cannot stand here")),
            (None, _) => Stop::new("this ends too soon"),
        };
        stop.at(&(self.places[offset]..self.places[offset + next.map_or(0, char::len_utf8)]))
    }
}
