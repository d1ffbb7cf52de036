use super::*;

const D2L: &str = "http://desire2learn.com/xsd/d2lcp_v2p0";

pub fn read(package: &BTreeMap<String, String>) -> Vec<Seen> {
    let parsed = |path: &str| roxmltree::Document::parse(&package[path]).unwrap();
    let (manifest, library) = (parsed("imsmanifest.xml"), parsed("questiondb.xml"));
    let (resources, items) = (all(manifest.root(), "resource"), all(library.root(), "item"));
    assert_eq!(resources.len() + 1, package.len(), "the manifest lists every file");
    let homes: BTreeMap<_, _> = items
        .iter()
        .map(|item| (item.attribute("label").unwrap(), item.parent().unwrap()))
        .collect();
    assert_eq!(homes.len(), items.len(), "labels are unique");
    for quiz in
        resources.iter().filter(|own| own.attribute((D2L, "material_type")) == Some("d2lquiz"))
    {
        let quiz = parsed(quiz.attribute("href").unwrap());
        for draw in all(quiz.root(), "section").into_iter().skip(1) {
            let from: Vec<_> = all(draw, "itemref")
                .iter()
                .map(|own| homes[own.attribute("linkrefid").unwrap()])
                .collect();
            assert_eq!(
                from,
                vec![from[0]; all(from[0], "item").len()],
                "a draw lists one whole section"
            );
        }
    }
    items.into_iter().map(item).collect()
}

fn item(item: Node<'_, '_>) -> Seen {
    let fields: Vec<String> = all(item, "fieldentry").into_iter().map(text).collect();
    let (flow, conditions) = (all(item, "flow")[0], all(item, "respcondition"));
    let labels = all(item, "response_label");
    let idents: Vec<&str> = labels.iter().map(|label| label.attribute("ident").unwrap()).collect();
    let percent = |condition: &Node<'_, '_>| text_of(*condition, "setvar").parse::<f64>().unwrap();
    let mut options = Vec::new();
    let (keys, shares, grade) = match &*fields[1] {
        "Multiple Choice" => {
            let right =
                text_of(*conditions.iter().find(|own| percent(own) == 100.0).unwrap(), "varequal");
            options = labels.iter().copied().map(text).collect();
            by_index(idents.iter().position(|ident| *ident == right).unwrap())
        }
        "Multi-Select" => {
            assert_eq!(text_of(item, "grading_type"), "0");
            let wrong: Vec<String> =
                all(all(conditions[0], "not")[0], "varequal").into_iter().map(text).collect();
            assert_eq!(all(conditions[0], "varequal").len(), idents.len());
            by_whole_set(idents.iter().map(|ident| !wrong.iter().any(|own| own == ident)).collect())
        }
        "Fill in the Blanks" => {
            let blank = |ident: &&str| {
                let is_own = |own: &&Node<'_, '_>| {
                    all(**own, "varequal")[0].attribute("respident") == Some(ident)
                };
                let own: Vec<_> = conditions.iter().filter(is_own).collect();
                assert!(own.iter().all(|other| percent(other) == percent(own[0])));
                let accepted: Vec<String> =
                    own.iter().map(|own| text_of(**own, "varequal")).collect();
                let key = accepted[0].clone();
                let accepts = Box::new(move |typed: &str| {
                    accepted.iter().any(|text| text.to_lowercase() == typed.to_lowercase())
                });
                Field::new(key, percent(own[0]), accepts)
            };
            let blanks: Vec<Field> = idents.iter().map(blank).collect();
            assert!((blanks.iter().map(|blank| blank.weight).sum::<f64>() - 100.0).abs() < 1e-6);
            by_field(blanks)
        }
        other => panic!("Brightspace has no {other}"),
    };
    let pieces: Vec<String> =
        flow.children().filter(|own| is_named(*own, "material")).map(text).collect();
    for piece in &pieces {
        roxmltree::Document::parse(&format!("<p>{piece}</p>")).expect("each text stands by itself");
    }
    let is_solution = |own: &Node<'_, '_>| own.attribute("ident") == item.attribute("label");
    Seen {
        id: fields[4].clone(),
        group: item.parent().unwrap().attribute("title").unwrap().into(),
        stem: pieces.join("____"),
        feedback: all(item, "itemfeedback")
            .into_iter()
            .find(is_solution)
            .map(text)
            .unwrap_or_default(),
        options,
        keys,
        shares,
        grade,
    }
}
