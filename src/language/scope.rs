//! What the names of a question file stand for.

use super::chance::Chance;
use super::evaluate::Run;
use super::fault::{Outcome, Span, Stop, ensure};
use super::functions::{self, Body};
use super::grammar::Code;
use super::limits::{CASES, PROBLEMS};
use super::syntax::{Expr, Form};
use super::value::Value;

/// What `accept` calls the student's value.
const ANSWER: &str = "answer";

/// The variables so far. Each line of `let` makes a new one, even under an old name.
#[derive(Default)]
pub(crate) struct Scope {
    pub(crate) names: Vec<String>,
    /// What each call of `problem` asks for.
    pub(crate) requests: Vec<Request>,
    /// How many cases each call of `deal` has.
    deals: Vec<usize>,
}

/// A kind and its keys, each with its value as a spec would have it.
pub(crate) struct Request(pub(crate) Vec<(String, String, Span)>);

/// One line of `let`.
pub(crate) struct Statement {
    /// The variable of which it changes some entries, and their positions.
    changes: Option<(usize, Vec<Expr>)>,
    value: Expr,
}

impl Statement {
    /// The variables that its value is made from.
    pub(crate) fn variables(&self) -> Vec<usize> {
        self.value.variables()
    }

    pub(crate) fn perform(&self, run: &mut Run<'_>) -> Outcome<()> {
        let mut value = run.value(&self.value)?;
        if let Some((old, positions)) = &self.changes {
            value =
                run.replaced(*old, positions, &value).map_err(|stop| stop.at(&self.value.span))?;
        }
        run.values.push(value);
        Ok(())
    }
}

/// What may stand in a place.
#[derive(Clone, Copy, Default)]
struct Allowed {
    draws: bool,
    end: bool,
}

impl Scope {
    /// How many combinations the calls of `deal` have.
    pub(crate) fn cases(&self) -> usize {
        self.deals.iter().product()
    }

    pub(crate) fn assignments(&mut self, code: &Code<'_>) -> Outcome<Vec<Statement>> {
        let (mut statements, allowed) = (Vec::new(), Allowed { draws: true, end: false });
        for line in code.assignments()? {
            let is_taken = [ANSWER, "true", "false", "end", "if"].contains(&&*line.name);
            ensure(!is_taken, || format!("`{}` has a meaning of its own", line.name))
                .map_err(|stop| stop.help("choose another name").at(&line.span))?;
            let changes = match line.positions {
                Some(positions) => {
                    let old = self
                        .slot(&line.name)
                        .ok_or_else(|| self.unknown(&line.name).at(&line.span))?;
                    Some((old, self.positions(positions, allowed)?))
                }
                None => None,
            };
            statements.push(Statement { changes, value: self.resolve(line.value, allowed)? });
            self.names.push(line.name);
        }
        Ok(statements)
    }

    pub(crate) fn expression(&mut self, code: &Code<'_>) -> Outcome<Expr> {
        self.resolve(code.expression()?, Allowed::default())
    }

    pub(crate) fn template(&mut self, code: &Code<'_>) -> Outcome<Expr> {
        self.resolve(code.template()?, Allowed::default())
    }

    /// A test of `answer`, which is the variable after all the others.
    pub(crate) fn test(&mut self, code: &Code<'_>) -> Outcome<Expr> {
        self.names.push(ANSWER.into());
        let test = self.expression(code);
        self.names.pop();
        let test = test?;
        ensure(test.variables().contains(&self.names.len()), || {
            "this test does not look at the student's value".into()
        })
        .map_err(|stop| {
            stop.help("call that `answer`, as in \"A * answer == b\"").at(&test.span)
        })?;
        Ok(test)
    }

    fn slot(&self, name: &str) -> Option<usize> {
        self.names.iter().rposition(|known| known == name)
    }

    fn unknown(&self, name: &str) -> Stop {
        let stop = Stop::new(format!("`{name}` is not defined"));
        if name == ANSWER {
            return stop.help("only `accept` knows the student's value");
        }
        let known = functions::all()
            .map(|function| function.name())
            .chain(self.names.iter().map(String::as_str));
        stop.help("give it a value in `let`, above the line that uses it").among(name, known)
    }

    fn no_function(&self, name: &str) -> Stop {
        let stop = Stop::new(format!("`{name}` is not defined"));
        let instead = match name {
            "randi" | "rand" | "randn" => {
                "write integers(2, 2, -3:3) for a matrix, or integer(1:9) for a number"
            }
            "randperm" => "write shuffle(1:n)",
            "transpose" => "write A'",
            "length" => "write numel(v), or size(A, 1)",
            "isequal" | "all" => "== compares whole matrices",
            "lu" | "qr" | "svd" | "chol" => {
                "draw the factors with `problem`, as in p = problem(\"lu\") and p.L"
            }
            "sin" | "cos" | "tan" | "acos" | "asin" | "atan" | "exp" | "log" => {
                "only exact numbers can be used; ask for a cosine in place of an angle"
            }
            _ => return self.unknown(name).help("`nicebank functions` lists the functions"),
        };
        stop.help(instead)
    }

    fn positions(&mut self, positions: Vec<Expr>, allowed: Allowed) -> Outcome<Vec<Expr>> {
        let position = |own: Expr| {
            if own.form == Form::All {
                Ok(own)
            } else {
                self.resolve(own, Allowed { end: true, ..allowed })
            }
        };
        positions.into_iter().map(position).collect()
    }

    fn resolve(&mut self, expr: Expr, allowed: Allowed) -> Outcome<Expr> {
        let span = expr.span.clone();
        let (form, inner) = self.resolved(expr, allowed).map_err(|stop| stop.at(&span))?;
        Ok(Expr::new(form, inner, span))
    }

    fn resolved(
        &mut self,
        Expr { form, mut inner, .. }: Expr,
        allowed: Allowed,
    ) -> Outcome<(Form, Vec<Expr>)> {
        let function = |name: &str| functions::all().position(|function| function.name() == name);
        let form = match form {
            Form::Name(name) => match (&*name, self.slot(&name), function(&name)) {
                (_, Some(slot), _) => Form::Variable(slot),
                ("true" | "false", ..) => Form::Truth(name == "true"),
                ("end", ..) if allowed.end => Form::End,
                (_, _, Some(place)) => {
                    return Err(Stop::new(format!("`{name}` is a function"))
                        .help(format!("write {}", functions::at(place).usage)));
                }
                _ => return Err(self.unknown(&name)),
            },
            Form::Index => {
                let first = inner.remove(0);
                if let Form::Name(name) = &first.form
                    && let (None, Some(place)) = (self.slot(name), function(name))
                {
                    return self.call(place, inner, allowed);
                }
                if let Form::Name(name) = &first.form
                    && self.slot(name).is_none()
                    && name != ANSWER
                {
                    return Err(self.no_function(name).at(&first.span));
                }
                let first = self.resolve(first, allowed)?;
                return Ok((
                    form,
                    std::iter::once(first).chain(self.positions(inner, allowed)?).collect(),
                ));
            }
            Form::All => {
                return Err(Stop::new(
                    "a lone colon stands only for a row or a column, as in A(:, 1)",
                ));
            }
            Form::Keyed(_) => {
                return Err(Stop::new("only `problem` takes keys").help("to compare, write =="));
            }
            other => other,
        };
        Ok((form, inner.into_iter().map(|own| self.resolve(own, allowed)).collect::<Outcome<_>>()?))
    }

    fn call(
        &mut self,
        place: usize,
        args: Vec<Expr>,
        allowed: Allowed,
    ) -> Outcome<(Form, Vec<Expr>)> {
        let function = functions::at(place);
        let name = function.name();
        if !function.arity().contains(&args.len()) {
            let message = format!(
                "`{name}` cannot take {} argument{}",
                args.len(),
                if args.len() == 1 { "" } else { "s" }
            );
            return Err(Stop::new(message).help(format!("{}: {}", function.usage, function.help)));
        }
        if function.is_draw() && !allowed.draws {
            return Err(Stop::new(format!("`{name}` draws at random, which only `let` may do"))
                .help("give it a name there, and use that name here"));
        }
        let form = match function.body {
            Body::Deal => {
                let (before, cases) =
                    (self.cases(), self.constant(args[0].clone())?.count(1, CASES)?);
                ensure(before * cases <= CASES, || {
                    format!("all calls of `deal` have at most {CASES} combinations")
                })?;
                self.deals.push(cases);
                Form::Deal(before, cases)
            }
            Body::Problem => {
                ensure(self.requests.len() < PROBLEMS, || {
                    format!("a file calls `problem` at most {PROBLEMS} times")
                })?;
                let keys = args.into_iter().enumerate().map(|(place, arg)| self.key(place, arg));
                let request = Request(keys.collect::<Outcome<_>>()?);
                self.requests.push(request);
                Form::Problem(self.requests.len() - 1)
            }
            _ => {
                let args = args.into_iter().map(|arg| self.resolve(arg, allowed));
                return Ok((Form::Call(place), args.collect::<Outcome<_>>()?));
            }
        };
        Ok((form, Vec::new()))
    }

    /// The value of an argument that has to be the same in every problem.
    fn constant(&mut self, expr: Expr) -> Outcome<Value> {
        let expr = self.resolve(expr, Allowed::default())?;
        if !expr.variables().is_empty() {
            let help = "write it out; to vary it, choose between two calls with `if` or `pick`";
            return Err(Stop::new("this must be the same in every problem")
                .help(help)
                .at(&expr.span));
        }
        Run::new(&[], &[], Chance::recorded(Vec::new())).value(&expr)
    }

    fn key(&mut self, place: usize, mut arg: Expr) -> Outcome<(String, String, Span)> {
        let span = arg.span.clone();
        let (key, value) = match (&arg.form, place) {
            (Form::Keyed(key), 1..) => (key.replace('_', "-"), arg.inner.remove(0)),
            (Form::Text(_), 0) => ("kind".into(), arg),
            _ => {
                return Err(Stop::new("`problem` takes a kind in quotes, and then keys")
                    .help("write problem(\"inverse\", size = 3)")
                    .at(&span));
            }
        };
        let text = match self.constant(value)? {
            range @ Value::Range(..) => range.plain().replace(':', ".."),
            Value::Numbers(pair) if key == "size" && pair.entries.len() == 2 => {
                format!("{}x{}", pair.entries[0], pair.entries[1])
            }
            other => other.plain(),
        };
        Ok((key, text, span))
    }
}
