//! Finding kinds, and questions of the library, by the words of a textbook.

use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::is_combining_mark;

use crate::problem::Kind;
use crate::spec::Node;
use crate::spec::keys::{self, Syntax};
use crate::{Error, kinds, library};

/// What a list says of a question of the library.
pub(crate) struct Listed {
    pub(crate) entry: &'static library::Entry,
    pub(crate) title: String,
    pub(crate) summary: String,
    keywords: String,
    pub(crate) minutes: Option<u32>,
}

/// What a chapter has on some subject.
pub(crate) struct Chapter {
    pub(crate) name: &'static str,
    pub(crate) kinds: Vec<&'static Kind>,
    pub(crate) questions: Vec<Listed>,
}

/// What textbooks call a kind or its subject, where its own description has other words.
#[rustfmt::skip]
const SYNONYMS: &[(&str, &str)] = &[
    ("system", "simultaneous linear equations, Gaussian elimination, augmented matrix, row reduction, consistent, inconsistent"),
    ("rref", "Gaussian Gauss-Jordan elimination, row reduction, row reduce, row operations, pivots"),
    ("general-solution", "parametric vector form, complete solution, solution set, free variables, homogeneous, nonhomogeneous"),
    ("parameter", "consistent, inconsistent, unknown coefficient"),
    ("word-problem", "applications, traffic flow, balancing chemical equations, Leontief input-output model, vector equation"),
    ("product", "matrix multiplication, matrix-vector product"),
    ("matrix-expression", "matrix algebra, arithmetic, addition, sum, scalar multiplication, linear combination"),
    ("inverse", "invertible, nonsingular, inversion, classical adjoint"),
    ("lu", "factorization, decomposition, Doolittle, Gaussian elimination, upper triangular"),
    ("plu", "factorization, decomposition, permutation matrix, row exchanges, row interchanges"),
    ("lu-solve", "triangular systems"),
    ("determinant", "Laplace cofactor expansion, minors"),
    ("determinant-rules", "properties of determinants"),
    ("span", "linear combination, column space"),
    ("independence", "linear dependence, linearly dependent"),
    ("basis-of-span", "column space, bases"),
    ("subspace", "closure, closed under addition, axioms"),
    ("rank", "pivots, dimension"),
    ("rank-nullity", "rank theorem, dimension theorem, kernel"),
    ("null-space", "kernel, homogeneous system, basis"),
    ("subspaces", "four fundamental subspaces, basis, kernel, image, range, column space, row space"),
    ("cr", "rank factorization, decomposition"),
    ("coordinates", "coordinate vector"),
    ("change-of-basis", "transition matrix, change of coordinates"),
    ("transformation", "linear operator, mapping"),
    ("linearity", "additivity, homogeneity"),
    ("one-to-one-onto", "bijective, isomorphism, kernel, image, range"),
    ("polynomial-map", "matrix representation, linear transformation, operator, derivative"),
    ("eigenvalues", "characteristic polynomial, characteristic equation, spectrum"),
    ("eigenspace", "algebraic and geometric multiplicity, defective, eigenvectors"),
    ("diagonalize", "diagonalization, diagonalizable, similar, similarity, eigendecomposition, eigenvectors"),
    ("power", "matrix powers, diagonalization"),
    ("markov", "Markov chain, stochastic transition matrix, stationary distribution, equilibrium, probability"),
    ("dynamical-system", "difference equations, differential equations, ODE"),
    ("distance", "length, norm, magnitude"),
    ("angle", "dot product, inner product, cosine"),
    ("dot-cross", "inner product, scalar product, vector product, triple product, normal vector, parallelogram, parallelepiped"),
    ("orthogonal-set", "Fourier coefficients, inner product"),
    ("orthogonal-complement", "perpendicular"),
    ("projection", "orthogonal projection, closest point, best approximation"),
    ("orthogonal-decomposition", "projection, closest point, best approximation, perpendicular component"),
    ("least-squares", "normal equations, overdetermined, best approximation"),
    ("curve-fit", "best fit, curve fitting, linear model"),
    ("gram-schmidt", "orthogonalization process, orthogonal basis"),
    ("orthonormal-basis", "unit vectors, normalize, orthonormalization"),
    ("qr", "factorization, decomposition, Gram-Schmidt"),
    ("spectral", "spectral theorem, decomposition, orthogonal diagonalization, orthogonally diagonalize, principal axes"),
    ("quadratic-form", "positive definite, semidefinite, indefinite, constrained optimization, Rayleigh quotient"),
    ("cholesky", "factorization, decomposition"),
    ("svd", "singular value decomposition, factorization"),
    ("which-statements", "invertible matrix theorem, theory, conceptual"),
];

/// The words of a text, without their capitals, their accents, an `'s` or the `z` of American spelling.
fn words(text: &str) -> Vec<String> {
    let plain: String = text.nfd().filter(|c| !is_combining_mark(*c)).collect();
    let plain = plain.to_lowercase().replace("'s", "").replace("’s", "").replace("iz", "is");
    let words = plain.split(|c: char| !c.is_alphanumeric());
    words.filter(|word| !word.is_empty()).map(Into::into).collect()
}

/// All that describes a kind: its tasks, its methods, its options and its other names.
fn description(chapter: &str, kind: &Kind) -> Vec<String> {
    let mut texts = vec![chapter];
    for task in kind.tasks() {
        texts.extend([task.name, task.task, task.title, task.summary]);
        for method in task.methods {
            texts.extend([method.name(), "method rule"]);
        }
        for key in task.options.iter().filter_map(|name| keys::named(name)) {
            texts.push(key.name);
            // The key lists the methods of all kinds.
            if let (Syntax::Word(values), false) = (key.syntax, key.name == "method") {
                texts.extend(values);
            }
        }
    }
    texts.extend(SYNONYMS.iter().filter(|(name, _)| *name == kind.name).map(|(_, text)| text));
    words(&texts.join(" "))
}

impl Listed {
    /// Reads only the lines that describe it, since the page lists the library as it starts.
    pub(crate) fn read(entry: &'static library::Entry) -> Result<Listed, Error> {
        let describes = |line: &&str| {
            ["title =", "summary =", "keywords =", "minutes ="]
                .iter()
                .any(|key| line.starts_with(key))
        };
        let lines: String = entry.text.split_inclusive('\n').filter(describes).collect();
        let root = Node::from_toml(entry.name, &lines)?;
        let entries = root.entries("a question file")?;
        let text = |key: &str| {
            let found = entries.iter().find(|own| own.key == key);
            found.map_or(Ok(""), |own| own.value.text(key)).map(String::from)
        };
        Ok(Listed {
            entry,
            title: text("title")?,
            summary: text("summary")?,
            keywords: text("keywords")?,
            minutes: text("minutes")?.parse().ok(),
        })
    }

    fn description(&self, chapter: &str) -> Vec<String> {
        let texts =
            [chapter, "library", self.entry.name, &self.title, &self.summary, &self.keywords];
        words(&texts.join(" "))
    }
}

/// The chapters that have something about `wanted`. Without a word, that is all of them.
pub(crate) fn find(wanted: &str) -> Result<Vec<Chapter>, Error> {
    let mut chapters = Vec::new();
    for &(name, entries) in library::CHAPTERS {
        let kinds = kinds::CHAPTERS.iter().filter(|(own, _)| *own == name);
        let mut kinds: Vec<&Kind> = kinds.flat_map(|(_, all)| all.iter().copied()).collect();
        let mut questions = entries.iter().map(Listed::read).collect::<Result<Vec<_>, _>>()?;
        if !wanted.trim().is_empty() {
            kinds.retain(|kind| is_about(&description(name, kind), wanted));
            questions.retain(|question| is_about(&question.description(name), wanted));
        }
        if !kinds.is_empty() || !questions.is_empty() {
            chapters.push(Chapter { name, kinds, questions });
        }
    }
    Ok(chapters)
}

/// Whether each word of `wanted`, or its singular, is among the `known` ones.
fn is_about(known: &[String], wanted: &str) -> bool {
    // `nullspace` is `null space`.
    let joined: Vec<String> = known.windows(2).map(<[String]>::concat).collect();
    let is_known = |word: &String| {
        let singular = word.strip_suffix('s').filter(|rest| rest.len() > 2).unwrap_or(word);
        // Two or three letters, such as `lu`, are inside too many other words.
        let has = |own: &String| own.starts_with(singular) || word.len() > 3 && own.contains(word);
        known.iter().any(has) || joined.iter().any(|own| own == word || own == singular)
    };
    let asked = words(wanted);
    asked.iter().all(is_known) && !asked.is_empty()
}

#[cfg(test)]
mod tests {
    use super::{SYNONYMS, find};
    use crate::kinds::{ALL, CHAPTERS};

    #[test]
    fn the_chapters_of_the_library_hold_every_kind() {
        let listed = find("").unwrap().into_iter().flat_map(|chapter| chapter.kinds);
        assert_eq!(listed.count(), ALL.len());
    }

    #[test]
    fn every_question_of_the_library_is_described() {
        for own in find("").unwrap().into_iter().flat_map(|chapter| chapter.questions) {
            let is_blank = [&own.title, &own.summary, &own.keywords].map(String::is_empty);
            assert!(!is_blank.contains(&true) && own.minutes.is_some(), "{}", own.entry.name);
        }
    }

    #[test]
    fn every_synonym_belongs_to_a_kind() {
        for (name, _) in SYNONYMS {
            let mut kinds = CHAPTERS.iter().flat_map(|(_, kinds)| kinds.iter());
            assert!(kinds.any(|kind| kind.name == *name), "{name}");
        }
    }
}
