use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use super::*;

#[test]
fn numbers() {
    for (text, value) in
        [("−5/2", "-5/2"), (" +3 ", "3"), ("4 / 6", "2/3"), ("-.25", "-1/4"), ("3.", "3")]
    {
        assert_eq!(number(text).unwrap().to_string(), value);
    }
    for bad in [
        "",
        "-",
        ".",
        "1/0",
        "1/-2",
        "--1",
        "1e3",
        "1,5",
        "1.2.3",
        "٣",
        "9223372036854775808",
        "0.0000000000000000001",
    ] {
        assert!(number(bad).is_err(), "{bad}");
    }
}

#[test]
fn ranges_sizes_and_pins() {
    assert_eq!([range("−3..3"), range("2"), range("1..=3")], [Ok(-3..=3), Ok(2..=2), Ok(1..=3)]);
    assert!(
        ["3..1", "..", "1..", "1...3", "0..1000", "1/2..1"].iter().all(|bad| range(bad).is_err())
    );
    assert_eq!(
        [size("3"), size("3 X 4"), size("2×5")],
        [Ok((3, None)), Ok((3, Some(4))), Ok((2, Some(5)))]
    );
    assert!(["x", "3x", "7", "3x4x5", "-3", "3.0"].iter().all(|bad| size(bad).is_err()));
    assert_eq!(
        [pin("*"), pin("2..2"), pin("1..3")],
        [Ok(Pin::Free), Ok(Pin::Fixed(2.into())), Ok(Pin::Range(1, 3))]
    );
    assert!(pin("1/10000").is_err());
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 2_000, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn any_text_is_read_exactly_or_refused(text in r#"([-+−./ ,;x*%=\[\](){}&:\t\n"é]|\\frac|\\begin\{a\}|\\end\{a\}|array|Rational|e|\.\.|dp|sf|[0-9]{1,20}){0,8}"#) {
        let _ = (range(&text), size(&text), pin(&text), crate::spec::pasted::rows(&text));
        if let Ok(value) = crate::exact::checked(|| number(&text)).unwrap() {
            prop_assert_eq!(number(&value.to_string()), Ok(value));
        }
        if let Ok(rule) = text.parse::<nicebank_formats::Tolerance>() {
            prop_assert_eq!(rule.to_string().parse(), Ok(rule));
        }
    }
}
