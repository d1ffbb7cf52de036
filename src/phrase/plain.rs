//! Formulas as one line of plain characters.

const SYMBOLS: &[(&str, &str)] = &[
    (r"\left\lbrack", ""),
    (r"\right\rbrack", ""),
    (r"\leftrightarrow ", " ↔ "),
    (r"\leftarrow ", "←"),
    (r"\le ", " ≤ "),
    (r"\ge ", " ≥ "),
    (r"\ne ", " ≠ "),
    (r"\oplus ", " ⊕ "),
    (r"\odot ", " ⊙ "),
    (r"\mapsto ", " ↦ "),
    (r"\circ ", "∘"),
    (r"\sigma^2_", "σ²"),
    ("{}+", " + "),
    ("{}-", " - "),
    (r"\sigma", "σ"),
    (r"\Sigma", "Σ"),
    (r"\mu", "μ"),
    (r"\dots", "…"),
    (r"^\perp", "⊥"),
    (r"\quad ", " "),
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
    (r"\to ", " → "),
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
        let (text, after) = if let Some((from, to)) =
            SYMBOLS.iter().find(|(from, _)| rest.starts_with(from))
        {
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
