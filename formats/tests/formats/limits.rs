//! What a target cannot hold is merged to fit, or refused.

use nicebank_formats::*;

use crate::readers::read;
use crate::support::*;

fn with_stages(count: usize) -> Vec<Question> {
    let stage = |i: usize| Stage {
        operations: vec![Tex(format!("op{i};"))],
        result: Tex(format!("{}M{i};", "1&".repeat(60))),
    };
    let mut list = questions("q", 1);
    list[0].solution = vec![
        Block::Reduction(Reduction { start: "M".into(), stages: (1..=count).map(stage).collect() }),
        Block::Paragraph("The check.".into()),
    ];
    list
}

#[test]
fn a_long_solution_loses_matrices_before_operations_and_never_its_end() {
    let feedback = |format, stages| {
        read(
            format,
            &write(format, bank(vec![pool("P", "exact")]), &[with_stages(stages)]).unwrap(),
        )
        .remove(0)
        .feedback
    };
    let merged = feedback("canvas", 20);
    assert!(merged.chars().count() <= 5_120 && !merged.contains("M1;") && merged.contains("M20;"));
    assert!((1..=20).all(|i| merged.contains(&format!("op{i};"))));
    let shortest = feedback("canvas", 2_000);
    assert!(
        shortest.chars().count() <= 5_120
            && shortest.contains("M2000;")
            && shortest.ends_with("The check.</p></div>")
    );
    assert!(feedback("moodle", 20).contains("M1;"));
}

#[test]
fn texts_past_a_limit_are_refused() {
    let refusal = |format, bank, list| write(format, bank, &[list]).unwrap_err().to_string();
    let long = || vec![Block::Paragraph("word ".repeat(4_000).as_str().into())];
    let (mut prompt, mut solution) = (questions("q", 1), questions("q", 1));
    (prompt[0].prompt, solution[0].solution) = (long(), long());
    assert!(refusal("canvas", bank(vec![pool("P", "exact")]), prompt).contains("16384"));
    assert!(refusal("canvas", bank(vec![pool("P", "exact")]), solution).contains("5120"));
    assert!(
        refusal("moodle", bank(vec![pool(&"<".repeat(100), "exact")]), questions("q", 1))
            .contains("255")
    );
    let huge = vec![question("q", vec![Part::Grid(grid("x", 1, &["5000"]))])];
    assert!(refusal("moodle", bank(vec![pool("P", "50%")]), huge).contains("too wide"));
}

#[test]
fn a_package_has_a_largest_size() {
    struct Nowhere;
    impl Destination for Nowhere {
        fn create(&self, _: &str) -> std::io::Result<Output> {
            panic!("nothing may be written");
        }
    }
    let large = bank(vec![Pool { count: 50_001, ..pool("P", "exact") }]);
    for format in ["canvas", "qti21", "qti30"] {
        assert!(matches!(
            Format::named(format).unwrap().start(&large, &Nowhere),
            Err(Error::Refused { .. })
        ));
    }
}
