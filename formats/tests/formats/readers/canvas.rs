use super::*;

pub fn read(package: &BTreeMap<String, String>) -> Vec<Seen> {
    let manifest = roxmltree::Document::parse(&package["imsmanifest.xml"]).unwrap();
    let listed: Vec<&str> =
        all(manifest.root(), "file").iter().map(|file| file.attribute("href").unwrap()).collect();
    assert_eq!(listed.len() + 1, package.len(), "the manifest lists every file");
    let mut seen = Vec::new();
    for path in listed.into_iter().filter(|path| !path.ends_with(".svg")) {
        let document = roxmltree::Document::parse(&package[path]).unwrap();
        for bank in all(document.root(), "sourcebank_ref") {
            assert!(package.contains_key(&format!("non_cc_assessments/{}.xml.qti", text(bank))));
        }
        seen.extend(all(document.root(), "item").into_iter().map(item));
    }
    seen
}

fn item(item: Node<'_, '_>) -> Seen {
    let parent = item.parent().unwrap();
    let stem = text_of(item, "mattext");
    let labels = |node| all(node, "response_label").into_iter().map(text).collect::<Vec<_>>();
    let mut options = Vec::new();
    let (keys, shares, grade) = match &*text_of(item, "fieldentry") {
        "numerical_question" => {
            let [low, high] =
                ["vargte", "varlte"].map(|bound| text_of(item, bound).parse::<f64>().unwrap());
            // The page rounds an entry to four decimals.
            by_rule(format!("{:.4}", (low + high) / 2.0), move |typed| {
                typed
                    .parse::<f64>()
                    .is_ok_and(|value| (low..=high).contains(&((value * 1e4).round() / 1e4)))
            })
        }
        "multiple_choice_question" => {
            let right = text_of(all(item, "setvar")[0].parent().unwrap(), "varequal");
            let choices = all(item, "response_label");
            let index = choices.iter().position(|label| label.attribute("ident") == Some(&right));
            // Options in plain text are those of a menu, which a response names.
            if all(choices[0], "mattext")[0].attribute("texttype") == Some("text/plain") {
                let word = labels(item).remove(index.unwrap());
                by_rule(word.clone(), move |typed| typed == word)
            } else {
                options = labels(item);
                by_index(index.unwrap())
            }
        }
        "multiple_answers_question" => {
            let tests = all(item, "and")[0].children().filter(Node::is_element);
            let signs: Vec<f64> =
                tests.map(|test| if is_named(test, "not") { -1.0 } else { 1.0 }).collect();
            let right = signs.iter().filter(|sign| **sign > 0.0).count() as f64;
            by_ticks(signs.iter().map(|sign| sign / right).collect())
        }
        kind => {
            // The import decodes entities before it looks for the blanks.
            let stem = stem.replace("&#91;", "[").replace("&#93;", "]");
            let blank = |blank| {
                let (token, accepted) = (format!("[{}]", text_of(blank, "mattext")), labels(blank));
                assert_eq!(stem.matches(&token).count(), 1, "{token} stands once in {stem}");
                if kind == "multiple_dropdowns_question" {
                    let options = all(blank, "response_label").into_iter();
                    let right: Vec<String> = all(item, "varequal").into_iter().map(text).collect();
                    let is_right = |option: &Node<'_, '_>| {
                        right.iter().any(|own| option.attribute("ident") == Some(own))
                    };
                    let key: String = options.filter(is_right).map(text).collect();
                    return Field::new(key.clone(), 1.0, move |picked| picked == key);
                }
                let key = accepted[0].clone();
                let accepts = Box::new(move |typed: &str| {
                    accepted.iter().any(|text| text.to_lowercase() == typed.to_lowercase())
                });
                Field::new(key, 1.0, accepts)
            };
            by_field(all(item, "response_lid").into_iter().map(blank).collect())
        }
    };
    let group = parent.attribute("title").map_or_else(|| text_of(parent, "fieldentry"), Into::into);
    Seen {
        id: item.attribute("ident").unwrap().rsplit_once('_').unwrap().0.into(),
        group,
        feedback: text_of(item, "itemfeedback"),
        stem,
        options,
        keys,
        shares,
        grade,
    }
}
