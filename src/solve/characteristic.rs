//! The characteristic polynomial, by expanding `det(A - λI)`.

use super::cofactors::{Line, checker_sign};
use crate::exact::{Matrix, Q, Surd};
use crate::problem::{Method, Reject, Work, tex};

/// What it costs to see that one more line belongs in a combination.
const SPOTTING: u32 = 4;

/// An entry of `A - λI`, as the number from `A` and whether `λ` is subtracted.
type Entry = (Q, bool);

/// What is told of each term of an expansion.
type Observer<'a> = &'a mut dyn FnMut(Q, Entry, &Matrix<Entry>, &[Q]);

fn less_lambda(a: &Matrix) -> Matrix<Entry> {
    Matrix::from_fn(a.rows, a.columns, |i, j| (a[(i, j)], i == j))
}

fn entry_tex((number, on_diagonal): Entry) -> String {
    tex::sum([(number, String::new()), (-Q::from(i64::from(on_diagonal)), tex::lambda_power(1))])
}

fn factor_tex(entry: Entry) -> String {
    format!("({})", entry_tex(entry))
}

fn determinant_tex(entries: &Matrix<Entry>) -> String {
    tex::determinant_of(entries, entry_tex)
}

/// Rows of `A - λI`, or columns, whose signed sum has a linear factor.
struct Shortcut {
    in_columns: bool,
    /// Each is 0, 1 or -1, and the first that is not 0 is 1. They make a left eigenvector.
    weights: Vec<Q>,
}

impl Shortcut {
    /// A line whose only entry is on the diagonal, so that nothing has to be combined.
    fn lone(a: &Matrix) -> Option<Shortcut> {
        let n = a.rows;
        (0..n).flat_map(|k| [(k, false), (k, true)]).find_map(|(k, in_columns)| {
            let entry = |other: usize| if in_columns { a[(other, k)] } else { a[(k, other)] };
            let weights = || (0..n).map(|other| Q::from(i64::from(other == k))).collect();
            let is_lone = (0..n).all(|other| other == k || entry(other).is_zero());
            is_lone.then(|| Shortcut { in_columns, weights: weights() })
        })
    }

    fn allowed_by(method: Option<Method>, a: &Matrix) -> Option<Shortcut> {
        match method {
            Some(Method::Expand) => None,
            Some(Method::Cofactors) => Shortcut::lone(a),
            _ => Shortcut::find(a),
        }
    }

    /// The one that combines the fewest lines.
    fn find(a: &Matrix) -> Option<Shortcut> {
        let n = a.rows;
        let weights =
            |code: usize| (0..n).map(move |k| [0, 1, -1][code / 3_usize.pow(k as u32) % 3]);
        let mut codes: Vec<usize> = (0..3_usize.pow(n as u32))
            .filter(|&code| weights(code).find(|&w| w != 0) == Some(1))
            .collect();
        codes.sort_by_cached_key(|&code| weights(code).filter(|&w| w != 0).count());
        let transpose = a.transpose();
        codes.into_iter().find_map(|code| {
            let weights: Vec<Q> = weights(code).map(Q::from).collect();
            let lead = weights.iter().position(|weight| !weight.is_zero())?;
            let image = |by: &Matrix, k: usize| {
                by.row(k).iter().zip(&weights).map(|(&x, &w)| x * w).sum::<Q>()
            };
            let scales = |by: &Matrix| (0..n).all(|k| image(by, k) == image(by, lead) * weights[k]);
            let in_columns = [&transpose, a].into_iter().position(scales)? == 1;
            Some(Shortcut { in_columns, weights })
        })
    }

    /// Leaves one entry in a line of `a - λI`, and gives that line's index.
    fn take(&self, a: &mut Matrix, work: &mut Work) -> usize {
        let mut lines =
            self.weights.iter().copied().enumerate().filter(|(_, weight)| !weight.is_zero());
        let lead = lines.next().map_or(0, |(index, _)| index);
        let others: Vec<(usize, Q)> = lines.collect();
        let mut rows = if self.in_columns { a.transpose() } else { a.clone() };
        for &(other, weight) in &others {
            work.effort += SPOTTING;
            for k in 0..a.rows {
                rows[(lead, k)] = work.less(rows[(lead, k)], -weight, rows[(other, k)]);
            }
            for k in 0..a.rows {
                rows[(k, other)] = work.less(rows[(k, other)], weight, rows[(k, lead)]);
            }
        }
        *a = if self.in_columns { rows.transpose() } else { rows };
        if !others.is_empty() {
            work.say_with("step.combine-lines", || {
                [("operations", self.operations(lead, &others))]
            });
        }
        lead
    }

    fn operations(&self, lead: usize, others: &[(usize, Q)]) -> String {
        let (along, across) = if self.in_columns { ('C', 'R') } else { ('R', 'C') };
        let operation = |letter: char, target: usize, added: &[(usize, Q)]| {
            let name = |index: usize| format!("{letter}_{}", index + 1);
            let terms = [(target, Q::ONE)].into_iter().chain(added.iter().copied());
            format!(r"{}\to {}", name(target), tex::sum(terms.map(|(index, by)| (by, name(index)))))
        };
        let undoing =
            others.iter().map(|&(other, weight)| operation(across, other, &[(lead, -weight)]));
        [operation(along, lead, others)].into_iter().chain(undoing).collect::<Vec<_>>().join(",")
    }
}

impl Work {
    /// Adds `sign * entry * polynomial` to `sum`. Both have as many coefficients, the highest first.
    fn add_term(&mut self, sum: &mut [Q], sign: Q, (number, on_diagonal): Entry, polynomial: &[Q]) {
        for (k, &coefficient) in polynomial.iter().enumerate() {
            sum[k + 1] = self.less(sum[k + 1], -sign * number, coefficient);
            if on_diagonal {
                sum[k] = self.less(sum[k], sign, coefficient);
            }
        }
    }

    /// A determinant along `line`, as one coefficient more than it has rows. `seen` gets each
    /// signed entry with its minor and the minor's value.
    fn expand_along(&mut self, entries: &Matrix<Entry>, line: Line, seen: Observer<'_>) -> Vec<Q> {
        let mut sum = vec![Q::ZERO; entries.rows + 1];
        for (i, j) in line.places(entries.rows).filter(|&place| entries[place] != (Q::ZERO, false))
        {
            let minor = entries.without(i, j);
            let value = match minor.entries[..] {
                [(number, on_diagonal)] => vec![-Q::from(i64::from(on_diagonal)), number],
                _ => self.expand_along(&minor, Line::Row(0), &mut |_, _, _, _| {}),
            };
            self.add_term(&mut sum, checker_sign(i, j), entries[(i, j)], &value);
            seen(checker_sign(i, j), entries[(i, j)], &minor, &value);
        }
        sum
    }

    /// `det(a - λI)` multiplied out. `taken` is the TeX of the factors that stand before it.
    fn multiply_out(&mut self, a: &Matrix, taken: &str) -> Vec<Q> {
        let entries = less_lambda(a);
        let line = Line::sparsest(a.rows, |place| entries[place] == (Q::ZERO, false));
        let (mut minors, mut values, narrated) = (Vec::new(), Vec::new(), self.is_narrated());
        let polynomial = self.expand_along(&entries, line, &mut |sign, entry, minor, value| {
            if narrated {
                let (factor, symbol) = if entry.1 {
                    (sign, factor_tex(entry))
                } else {
                    (sign * entry.0, String::new())
                };
                minors.push((factor, symbol.clone() + &determinant_tex(minor)));
                values.push((factor, format!("{symbol}({})", tex::polynomial(value))));
            }
        });
        let after_taken = |tex: String| {
            if taken.is_empty() { format!("={tex}") } else { format!("={taken}({tex})") }
        };
        if let [p, q, r, s] = entries.entries[..] {
            self.show(|| {
                let [p, q, r, s] = [p, q, r, s].map(factor_tex);
                [after_taken(format!("{p}{s}-{q}{r}")), after_taken(tex::polynomial(&polynomial))]
            });
        } else {
            self.say_line(line, "step.expand-row", "step.expand-column");
            // Larger minors would fill a page, and all the room that an LMS has for feedback.
            if a.rows <= 4 {
                let left =
                    || if taken.is_empty() { String::new() } else { determinant_tex(&entries) };
                self.show(|| tex::long_sum(&(left() + "="), minors));
            }
            self.show(|| {
                [tex::long_sum("=", values), vec![format!("={}", tex::polynomial(&polynomial))]]
                    .concat()
            });
        }
        polynomial
    }

    /// The eigenvalues of the matrix called `name`, ascending and with multiplicity.
    pub(crate) fn spectrum(&mut self, a: &Matrix, name: &str) -> Result<Vec<Surd>, Reject> {
        self.spectrum_knowing(a, name, None)
    }

    /// The same, where the question may give one of them.
    pub(crate) fn spectrum_knowing(
        &mut self,
        a: &Matrix,
        name: &str,
        known: Option<Q>,
    ) -> Result<Vec<Surd>, Reject> {
        let left = || format!(r"\det({name}-\lambda I)");
        self.say_with("step.characteristic", || [("polynomial", left())]);
        self.show(|| [format!("{}={}", left(), determinant_tex(&less_lambda(a)))]);
        let (mut rest, mut values, mut taken) = (a.clone(), Vec::new(), String::new());
        while rest.rows > 2
            && let Some(shortcut) = Shortcut::allowed_by(self.approach.method, &rest)
        {
            let before = rest.clone();
            let k = shortcut.take(&mut rest, self);
            if rest != before {
                self.show(|| [format!("={taken}{}", determinant_tex(&less_lambda(&rest)))]);
            }
            let line = if shortcut.in_columns { Line::Column(k) } else { Line::Row(k) };
            self.say_line(line, "step.lone-in-row", "step.lone-in-column");
            values.push(Surd::from(rest[(k, k)]));
            if self.is_narrated() {
                taken += &factor_tex((rest[(k, k)], true));
            }
            rest = rest.without(k, k);
            self.show(|| [format!("={taken}{}", determinant_tex(&less_lambda(&rest)))]);
        }
        let polynomial = self.multiply_out(&rest, &taken);
        let monic: Vec<Q> =
            polynomial.iter().map(|&coefficient| coefficient / polynomial[0]).collect();
        values.extend(self.roots(monic, &rest, known)?);
        values.sort();
        self.say_with("step.eigenvalues", || {
            let listed: Vec<String> = values.iter().map(|&value| tex::surd(value)).collect();
            [("values", listed.join(","))]
        });
        Ok(values)
    }

    /// The same, for a kind that goes on to their eigenvectors.
    pub(crate) fn rational_spectrum(&mut self, a: &Matrix, name: &str) -> Result<Vec<Q>, Reject> {
        let values = self.spectrum(a, name)?.into_iter().map(Surd::as_rational);
        values.collect::<Option<_>>().ok_or(Reject::IRRATIONAL)
    }
}
