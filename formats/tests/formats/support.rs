//! Small banks, and a destination in memory.

use std::io;
use std::sync::{Arc, Mutex};

use nicebank_formats::*;

use crate::readers::Files;

/// Text that is markup in one format or another.
pub const AWKWARD: &str = r#"=Álgebra 線形 & <b> {1:SA:=x} #1 ~ a/b \ ]]> 5% _ "q" $x$ [r1c1]"#;

pub fn number(text: &str) -> Number {
    text.parse().unwrap()
}

pub fn pool(name: &str, tolerance: &str) -> Pool {
    Pool {
        name: name.into(),
        origin: name.into(),
        id: name.into(),
        tags: vec!["inverse".into(), "2x2".into()],
        count: 1,
        draw: 1,
        points: number("1"),
        minutes: 5,
        penalty: number("1/3"),
        style: Style::Typed,
        tolerance: tolerance.parse().unwrap(),
        decimal_comma: false,
        box_width: 6,
        all_or_nothing: false,
        blind: None,
        unweighted: None,
        key_width: 2,
        working_space: 5,
        mixed: Mixed::default(),
        open: Some(OpenForm {
            parts: Vec::new(),
            working: Vec::new(),
            inputs: vec![Input { name: "x", label: "x".into(), entry: Entry::Number }],
            tests: vec![Test::Equal(Term::Typed("x"), Term::Key("x"))],
            numbers: Numbers::Exact,
            instructions: Text::default(),
            refusal: AWKWARD.into(),
        }),
        instructions: Instructions {
            entry: "Entry instruction.".into(),
            rounded_entry: "Rounding instruction.".into(),
            unweighted_entry: "Rounding instruction.".into(),
            choose: "Choose one.".into(),
            ..Instructions::default()
        },
        hint: "A hint.".into(),
    }
}

pub fn bank(pools: Vec<Pool>) -> Bank {
    Bank {
        title: "Linear Algebra".into(),
        id: "Linear Algebra".into(),
        seed: "spring".into(),
        language: "en".into(),
        versions: None,
        words: Words {
            row: "row".into(),
            column: "column".into(),
            type_one_of: "Type one of:".into(),
            name: "Name".into(),
            version: "Version".into(),
            points: "Points".into(),
            total: "Total".into(),
            minutes: "Minutes".into(),
            key: "Key".into(),
            solutions: "Solutions".into(),
            page: "Page".into(),
            more_room: "More room".into(),
        },
        quizzes: vec![Quiz {
            name: None,
            id: None,
            section: None,
            purpose: Purpose::Homework,
            groups: pools
                .iter()
                .enumerate()
                .map(|(pool, own)| Group { pool, draw: own.draw, points: own.points })
                .collect(),
            opens: None,
            closes: None,
            minutes: None,
            attempts: Some(1),
            reveal: Reveal::AfterAttempt,
            instructions: Vec::new(),
        }],
        addition: None,
        paper: Paper::A4,
        boxes_in_latex: false,
        pools,
    }
}

/// A grid that asks for every key.
pub fn grid(name: &str, columns: usize, keys: &[&str]) -> Grid {
    Grid {
        name: name.into(),
        symbol: name.into(),
        label: Tex(format!("{name} =")),
        columns,
        cells: keys.iter().map(|key| Cell::Asked(number(key))).collect(),
        beside: Vec::new(),
        augmented: false,
        scalable: false,
        whole: None,
    }
}

/// A menu whose second option is right.
pub fn menu() -> Menu {
    Menu {
        name: "outcome".into(),
        label: "Number of solutions:".into(),
        options: vec!["one".into(), "infinitely many".into(), "none".into()],
        correct: 1,
    }
}

/// A question with a worked solution, and four choices of which the third is right.
pub fn question(id: &str, form: Vec<Part>) -> Question {
    let matrix = |corner: i32| Tex(format!(r"\begin{{bmatrix}}1&2\\{corner}&7\end{{bmatrix}}"));
    let option = |corner: i32| Choice {
        plain: format!("[1, 2; {corner}, 7]"),
        typeset: Text::from_iter([Span::Math(&matrix(corner).0)]),
        feedback: if corner == 2 { Text::default() } else { "A sign is wrong.".into() },
    };
    let stage = Stage { operations: vec![r"R_2\to R_2-3R_1".into()], result: matrix(0) };
    Question {
        id: id.into(),
        number: 1,
        prompt: vec![
            Block::Paragraph(Text::from_iter([Span::Words("Find "), Span::Math("A^{-1}")])),
            Block::Formulas(vec![matrix(3)]),
        ],
        form,
        weights: Vec::new(),
        open: Some(OpenProblem {
            prompt: vec![Block::Paragraph(AWKWARD.into())],
            known: vec![(Term::Key("x"), vec![vec!["3".into()]])],
            menu_suffices: false,
            ..OpenProblem::default()
        }),
        choices: Some(Choices { options: (0..4).map(option).collect(), correct: 2 }),
        solution: vec![
            Block::Paragraph("Eliminate.".into()),
            Block::Reduction(Reduction { start: matrix(3), stages: vec![stage] }),
        ],
        effort: 14,
    }
}

#[derive(Clone, Default)]
struct Memory(Arc<Mutex<Files>>);

struct MemoryFile(Memory, String);

impl Destination for Memory {
    fn create(&self, path: &str) -> io::Result<Output> {
        let earlier = self.0.lock().unwrap().insert(path.into(), Vec::new());
        assert!(earlier.is_none(), "{path} is written twice");
        Ok(Box::new(MemoryFile(self.clone(), path.into())))
    }
}

impl io::Write for MemoryFile {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.0.0.lock().unwrap().get_mut(&self.1).unwrap().write(bytes)
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

/// Writes one list of questions per pool, and sets each pool's count to match.
pub fn write(format: &str, bank: Bank, questions: &[Vec<Question>]) -> Result<Files, Error> {
    Ok(write_and_report(format, bank, questions)?.0)
}

/// The same, with what the writer has to say.
pub fn write_and_report(
    format: &str,
    mut bank: Bank,
    questions: &[Vec<Question>],
) -> Result<(Files, Report), Error> {
    for (pool, questions) in bank.pools.iter_mut().zip(questions) {
        pool.count = questions.len();
    }
    let format = Format::named(format).unwrap();
    let memory = Memory::default();
    let mut writer = format.start(&bank, &memory)?;
    for (p, questions) in questions.iter().enumerate() {
        let encode = format.encoder(&bank, &bank.pools[p]);
        for (index, question) in questions.iter().enumerate() {
            writer.add(p, &encode(index, question)?)?;
        }
    }
    let report = writer.report()?;
    writer.finish()?;
    Ok((memory.0.lock().unwrap().clone(), report))
}

/// All that `format` has to say of a pool with this one question.
pub fn notes(format: &str, pool: Pool, question: &Question) -> Vec<String> {
    let (format, bank, memory) =
        (Format::named(format).unwrap(), bank(vec![pool]), Memory::default());
    let mut writer = format.start(&bank, &memory).unwrap();
    writer.add(0, &format.encoder(&bank, &bank.pools[0])(0, question).unwrap()).unwrap();
    [format.notes(&bank), writer.report().unwrap().notes].concat()
}

/// Writes a bank of one pool with one question.
pub fn write_one(format: &str, pool: Pool, form: Vec<Part>) -> Files {
    write(format, bank(vec![pool]), &[vec![question("q_1", form)]]).unwrap()
}

/// `count` questions of one box each.
pub fn questions(prefix: &str, count: usize) -> Vec<Question> {
    (0..count)
        .map(|i| question(&format!("{prefix}_{i}"), vec![Part::Grid(grid("x", 1, &["3"]))]))
        .collect()
}
