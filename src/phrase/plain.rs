//! Formulas as one line of plain characters.

const SYMBOLS: &[(&str, &str)] = &[
    (r"\left\lbrack", ""),
    (r"\right\rbrack", ""),
    (r"\leftrightarrow ", " ↔ "),
    (r"\leftarrow ", "←"),
    (r"\oplus ", " ⊕ "),
    (r"\odot ", " ⊙ "),
    (r"\sigma^2_", "σ²"),
    ("{}+", " + "),
    ("{}-", " - "),
    (r"\sigma", "σ"),
    (r"\Sigma", "Σ"),
    (r"\mu", "μ"),
    (r"\perp", " ⊥ "),
    ("<", " < "),
    (r"\dots", "…"),
    (r"^\perp", "⊥"),
    (r"\,", " "),
    (">", " > "),
    (r"\lbrack", "["),
    (r"\rbrack", "]"),
    (r"\{", "{"),
    (r"\}", "}"),
    (r"\lambda", "λ"),
    (r"\theta", "θ"),
    (r"\approx", " ≈ "),
    (r"\times", "×"),
    (r"\cdot", "·"),
    (r"\pm", " ± "),
    (r"\mid", " | "),
    (r"\det", "det "),
    (r"\cos", "cos "),
    (r"\int_0^1 ", "∫₀¹ "),
    (r"\|", "‖"),
    ("^{-1}", "⁻¹"),
    ("^T", "ᵀ"),
    ("^2", "²"),
    ("^k", "ᵏ"),
    ("=", " = "),
    ("{,}", ","),
    (",", ", "),
    ("{}", ""),
    (" ", ""),
];

/// Other commands that teachers use, each with what stands for it. `~` is a space.
const COMMANDS: &str = "neq ~≠~ ne ~≠~ le ~≤~ leq ~≤~ ge ~≥~ geq ~≥~ in ~∈~ notin ~∉~ to ~→~
    rightarrow ~→~ Rightarrow ~⇒~ mapsto ~↦~ sim ~∼~ cap ~∩~ cup ~∪~ subset ~⊂~ subseteq ~⊆~
    cdots ⋯ ldots … vdots ⋮ infty ∞ langle ⟨ rangle ⟩ lVert ‖ rVert ‖ lvert | rvert | top ᵀ sum Σ
    alpha α beta β gamma γ delta δ pi π phi φ omega ω Lambda Λ ell ℓ colon :~ surd √ qquad ~~~ quad ~ circ ∘";
/// Commands that only change how their argument looks.
const FONTS: [&str; 8] =
    ["mathcal", "mathsf", "mathit", "boldsymbol", "vec", "overline", "bar", "tilde"];

/// What stands for the command at the start of `tex`, and what follows it.
fn command_of_teachers(tex: &str) -> Option<(String, &str)> {
    let rest = tex.strip_prefix('\\')?;
    let (name, after) =
        rest.split_at(rest.find(|c: char| !c.is_ascii_alphabetic()).unwrap_or(rest.len()));
    let words: Vec<&str> = COMMANDS.split_whitespace().collect();
    Some(match name {
        _ if let Some(pair) = words.chunks(2).find(|pair| pair[0] == name) => {
            (pair[1].replace('~', " "), after)
        }
        _ if FONTS.contains(&name) => (line(argument(after).0), argument(after).1),
        "text" => (argument(after).0.into(), argument(after).1),
        "dim" | "ker" | "max" | "min" | "sin" | "lim" => (format!("{name} "), after),
        "left" | "right" if !after.starts_with(r"\lbrack") && !after.starts_with(r"\rbrack") => {
            (String::new(), after)
        }
        "" if after.starts_with([' ', ';', '!']) => (" ".into(), &after[1..]),
        _ => return None,
    })
}

/// The group or character at the start of `tex`, and what follows it.
pub(crate) fn argument(tex: &str) -> (&str, &str) {
    if !tex.starts_with('{') {
        return tex.split_at(tex.chars().next().map_or(0, char::len_utf8));
    }
    let mut depth = 0;
    let end = tex.find(|c| {
        depth += i32::from(c == '{') - i32::from(c == '}');
        depth == 0
    });
    end.map_or((&tex[1..], ""), |end| (&tex[1..end], &tex[end + 1..]))
}

/// A formula without matrices, on one line.
pub(crate) fn line(tex: &str) -> String {
    let grouped = |tex: &str| {
        let text = line(tex);
        if text.trim_start_matches('-').chars().all(|c| c.is_alphanumeric() || c == '√') {
            text
        } else {
            format!("({text})")
        }
    };
    let (mut out, mut rest) = (String::new(), tex);
    while let Some(first) = rest.chars().next() {
        if first.is_alphanumeric() {
            out.push(first);
            rest = &rest[first.len_utf8()..];
            continue;
        }
        let command = |name: &str| rest.strip_prefix(name).map(argument);
        let (text, after) = if let Some(found) = command_of_teachers(rest) {
            found
        } else if let Some((from, to)) = SYMBOLS.iter().find(|(from, _)| rest.starts_with(from)) {
            ((*to).to_owned(), &rest[from.len()..])
        } else if let Some((top, after)) = command(r"\frac").or_else(|| command(r"\dfrac")) {
            let (bottom, after) = argument(after);
            let gap = if after.starts_with(|c: char| c.is_alphabetic())
                || after.starts_with(r"\mathbf")
                || after.starts_with(r"\sqrt")
            {
                " "
            } else {
                ""
            };
            (format!("{}/{}{gap}", grouped(top), grouped(bottom)), after)
        } else if let Some((inner, after)) = command(r"\sqrt") {
            (format!("√{}", grouped(inner)), after)
        } else if let Some((inner, after)) = command("^") {
            let (exponent, is_digits) =
                (line(inner), inner.bytes().all(|byte| byte.is_ascii_digit()));
            (
                if is_digits || inner.len() == 1 {
                    format!("^{exponent}")
                } else {
                    format!("^({exponent})")
                },
                after,
            )
        } else if let Some((inner, after)) = command("_").filter(|(inner, _)| inner.contains('+')) {
            (format!("({inner})"), after)
        } else if let Some((inner, after)) = command(r"\hat") {
            (format!("{}\u{302}", line(inner)), after)
        } else if let Some((inner, after)) = command(r"\operatorname") {
            (format!("{inner} "), after)
        } else if let Some((inner, after)) =
            [r"\mathbf", r"\mathrm", r"\mathbb", "_"].into_iter().find_map(command)
        {
            (line(inner), after)
        } else {
            (first.to_string(), &rest[first.len_utf8()..])
        };
        let binary = matches!(&*text, "+" | "-") && out.ends_with(|c: char| !" (".contains(c));
        out.extend(if binary { [" ", &text, " "] } else { ["", &text, ""] });
        rest = after;
    }
    out
}
