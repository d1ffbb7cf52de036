//! What the preamble needs for the commands and characters of users' text.

use std::collections::BTreeSet;
use std::fmt::Write;

use crate::Error;

/// A line for each command that a formula may use and that LaTeX with amsmath and amssymb lacks:
/// its name, and what supplies it if anything does.
const COMMANDS: &str = include_str!("commands.txt");

/// Characters, each with the formula that sets it.
const SYMBOLS: &str = r"α\alpha β\beta γ\gamma δ\delta ε\varepsilon ϵ\epsilon ζ\zeta η\eta θ\theta ι\iota κ\kappa
    λ\lambda μ\mu ν\nu ξ\xi οo π\pi ρ\rho σ\sigma ς\varsigma τ\tau υ\upsilon φ\varphi ϕ\phi χ\chi ψ\psi ω\omega
    Γ\Gamma Δ\Delta Θ\Theta Λ\Lambda Ξ\Xi Π\Pi Σ\Sigma Υ\Upsilon Φ\Phi Ψ\Psi Ω\Omega
    ≤\le ≥\ge ≠\ne ≈\approx ≡\equiv ∼\sim ≅\cong ∝\propto −- ×\times ÷\div ±\pm ∓\mp ·\cdot ⋅\cdot ∘\circ °^\circ
    √\surd ∞\infty ∑\sum ∏\prod ∫\int ∂\partial ∇\nabla ∈\in ∉\notin ⊂\subset ⊆\subseteq ⊃\supset ⊇\supseteq
    ∪\cup ∩\cap ∅\emptyset ∀\forall ∃\exists ¬\neg ∧\wedge ∨\vee ⊥\perp ∥\parallel ‖\| ⊕\oplus ⊗\otimes
    →\to ←\leftarrow ↔\leftrightarrow ⇒\Rightarrow ⇐\Leftarrow ⇔\Leftrightarrow ↦\mapsto ⟨\langle ⟩\rangle
    ′' ⋯\cdots ⋮\vdots ∠\angle ✓\checkmark ℝ\mathbb{R} ℂ\mathbb{C} ℚ\mathbb{Q} ℤ\mathbb{Z} ℕ\mathbb{N} ℓ\ell
    ⁰^0 ¹^1 ²^2 ³^3 ⁴^4 ⁵^5 ⁶^6 ⁷^7 ⁸^8 ⁹^9 ⁻^- ⁺^+ ⁿ^n ᵀ^T ᵏ^k ₀_0 ₁_1 ₂_2 ₃_3 ₄_4 ₅_5 ₆_6 ₇_7 ₈_8 ₉_9 ᵢ_i ⱼ_j ₙ_n";

fn symbol(c: char) -> Option<&'static str> {
    SYMBOLS.split_whitespace().find_map(|entry| entry.strip_prefix(c))
}

/// A formula whose characters all have a meaning in mathematics mode.
pub(super) fn formula(tex: &str) -> String {
    let set = |c: char| match symbol(c) {
        _ if c.is_ascii() => c.to_string(),
        Some(symbol) => format!(r"\ensuremath{{{{}}{symbol}{{}}}}"),
        None => format!(r"\text{{{c}}}"),
    };
    if tex.is_ascii() { tex.into() } else { tex.chars().map(set).collect() }
}

pub(super) fn preamble(content: &str) -> Result<String, Error> {
    Ok(commands(content)? + &characters(content))
}

fn commands(content: &str) -> Result<String, Error> {
    let starts =
        content.split('\\').skip(1).map(|rest| rest.strip_prefix("begin{").unwrap_or(rest));
    let used: BTreeSet<&str> = starts
        .filter_map(|rest| rest.split(|c: char| !c.is_ascii_alphabetic() && c != '*').next())
        .collect();
    let mut lines = BTreeSet::new();
    for line in COMMANDS.lines() {
        let (name, supply) = line.split_once(' ').unwrap_or((line, ""));
        if !used.contains(name) {
            continue;
        }
        lines.insert(match supply.strip_prefix("package ") {
            Some(package) => format!("\\usepackage{{{package}}}\n"),
            None if supply.is_empty() => {
                let message = format!(
                    "the wording uses `{name}` in a formula, and LaTeX has no such command"
                );
                return Err(Error::refused(
                    message,
                    "write it another way, or leave out the format latex",
                ));
            }
            None => format!("\\def\\{name}{{{supply}}}\n"),
        });
    }
    Ok(lines.into_iter().collect())
}

/// For the characters that pdfLaTeX's Latin fonts lack.
fn characters(content: &str) -> String {
    let latin = |c: char| c <= 'ž' && !"ĦħĸĿŀŉŦŧ".contains(c) || "–—‘’“”„…€".contains(c);
    let others: BTreeSet<char> = content.chars().filter(|&c| !latin(c)).collect();
    if others.is_empty() {
        return String::new();
    }
    let mut out = format!("{}\\ifPDFTeX\n", include_str!("scripts.tex"));
    for c in others {
        let transliterated = || escaped(deunicode::deunicode_char(c).unwrap_or("?").trim_end());
        let set =
            symbol(c).map_or_else(transliterated, |symbol| format!(r"\ensuremath{{{symbol}}}"));
        let _ = writeln!(out, "  \\DeclareUnicodeCharacter{{{:04X}}}{{{set}}}", u32::from(c));
    }
    out + "\\fi\n"
}

/// Words with every character that TeX would read as markup made literal.
pub(super) fn escaped(words: &str) -> String {
    let mut out = String::with_capacity(words.len());
    for c in words.chars() {
        match c {
            '&' | '%' | '$' | '#' | '_' | '{' | '}' => out.extend(['\\', c]),
            '\\' => out.push_str(r"\textbackslash{}"),
            '~' => out.push_str(r"\textasciitilde{}"),
            '^' => out.push_str(r"\textasciicircum{}"),
            '"' => out.push_str(r"\textquotedbl{}"),
            // Doubled, these would join into a ligature.
            '-' | '<' | '>' | ',' | '`' | '\'' if out.ends_with(c) => out.extend(['{', '}', c]),
            _ => out.push(c),
        }
    }
    out
}
