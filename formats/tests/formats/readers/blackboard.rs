use super::*;

pub fn read(package: &BTreeMap<String, String>) -> Vec<Seen> {
    let manifest = roxmltree::Document::parse(&package["imsmanifest.xml"]).unwrap();
    let [pool] = all(manifest.root(), "resource")[..] else { panic!("Ultra takes one pool") };
    assert!(package.contains_key(".bb-package-info"));
    let file = pool.attribute(("http://www.blackboard.com/content-packaging/", "file")).unwrap();
    let document = roxmltree::Document::parse(&package[file]).unwrap();
    let ids = all(document.root(), "bbmd_asi_object_id");
    assert_eq!(
        ids.iter().copied().map(text).collect::<std::collections::BTreeSet<_>>().len(),
        ids.len()
    );
    let group = all(document.root(), "assessment")[0].attribute("title").unwrap();
    all(document.root(), "item").into_iter().map(|own| item(own, group)).collect()
}

fn item(item: Node<'_, '_>, group: &str) -> Seen {
    let (correct, labels) = (all(item, "conditionvar")[0], all(item, "response_label"));
    let is_right = |label: &Node<'_, '_>| {
        let test = all(correct, "varequal")
            .into_iter()
            .find(|test| test.text() == label.attribute("ident"));
        test.is_some_and(|test| !is_named(test.parent().unwrap(), "not"))
    };
    let mut options = Vec::new();
    let (keys, shares, grade) = match &*text_of(item, "bbmd_questiontype") {
        "Multiple Choice" => {
            options = labels.iter().copied().map(text).collect();
            by_index(labels.iter().position(is_right).unwrap())
        }
        "Multiple Answer" => {
            assert_eq!(text_of(item, "bbmd_partialcredit"), "false");
            by_whole_set(labels.iter().map(is_right).collect())
        }
        "Numeric" => {
            let [low, key, high] = ["vargte", "varequal", "varlte"]
                .map(|own| text_of(correct, own).parse::<f64>().unwrap());
            assert!((low + high - 2.0 * key).abs() < 1e-9, "an answer has one margin");
            by_rule(key.to_string(), move |typed| {
                typed.parse().is_ok_and(|value| (low..=high).contains(&value))
            })
        }
        other => panic!("Ultra is not known to take {other}"),
    };
    for html in all(item, "mat_formattedtext").into_iter().map(text) {
        assert!(!html.contains("/>") && !html.contains("<svg"), "Ultra would spoil {html}");
    }
    Seen {
        id: item.attribute("title").unwrap().into(),
        group: group.into(),
        stem: text_of(item, "mat_formattedtext"),
        feedback: text(all(item, "itemfeedback")[1]),
        options,
        keys,
        shares,
        grade,
    }
}
