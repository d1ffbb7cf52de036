use super::*;

fn attribute(node: Node<'_, '_>, wanted: &str) -> Option<String> {
    node.attributes()
        .find(|found| found.name().replace('-', "").eq_ignore_ascii_case(wanted))
        .map(|found| found.value().into())
}

fn is_ticks(interaction: Node<'_, '_>) -> bool {
    attribute(interaction, "maxchoices").as_deref() == Some("0")
}

pub fn read(package: &BTreeMap<String, String>) -> Vec<Seen> {
    let test = roxmltree::Document::parse(&package["test.xml"]).unwrap();
    let item = |reference: Node<'_, '_>| {
        let path = reference.attribute("href").unwrap();
        assert!(package["imsmanifest.xml"].contains(path));
        let xml = package[path].clone();
        let document = roxmltree::Document::parse(&xml).unwrap();
        let root = document.root_element();
        assert!(all(root, "merror").is_empty(), "every formula converts");
        let (id, stem) = (root.attribute("identifier").unwrap().into(), text_of(root, "itembody"));
        let feedback =
            all(root, "modalfeedback").last().map(|last| text(*last)).unwrap_or_default();
        let chosen = |option: &Node<'_, '_>| !is_ticks(option.parent().unwrap());
        let options = all(root, "simplechoice").into_iter().filter(chosen).map(text).collect();
        let group = reference.parent().unwrap().attribute("title").unwrap().into();
        let mut keys: Vec<String> = all(root, "correctresponse").into_iter().map(text).collect();
        let fields = root.descendants().filter(|node| name(*node).ends_with("interaction"));
        for (key, ticks) in keys.iter_mut().zip(fields).filter(|(_, field)| is_ticks(*field)) {
            let is_right =
                |option: Node<'_, '_>| key.contains(option.attribute("identifier").unwrap());
            let made = ticks.children().map(|option| u8::from(is_right(option)).to_string());
            *key = made.collect::<Vec<_>>().join(", ");
        }
        Seen {
            id,
            group,
            stem,
            feedback,
            options,
            keys: keys.clone(),
            shares: Vec::new(),
            grade: Box::new(move |typed| score(&xml, &regrouped(typed, &keys))),
        }
    };
    all(test.root(), "assessmentitemref").into_iter().map(item).collect()
}

/// Runs the item's response processing. Every value is kept as text, several on a line each, and null is empty.
fn score(xml: &str, typed: &[String]) -> f64 {
    let document = roxmltree::Document::parse(xml).unwrap();
    let root = document.root();
    let identifier = |node: Node<'_, '_>| node.attribute("identifier").unwrap().to_owned();
    let mut values: BTreeMap<String, String> = all(root, "outcomedeclaration")
        .into_iter()
        .map(|node| (identifier(node), text(node)))
        .collect();
    let fields: Vec<_> =
        root.descendants().filter(|node| name(*node).ends_with("interaction")).collect();
    assert_eq!(fields.len(), typed.len(), "the number of fields");
    for (field, typed) in fields.into_iter().zip(typed) {
        let response = attribute(field, "responseidentifier").unwrap();
        if is_ticks(field) {
            let made = field.children().zip(typed.split(", ")).filter(|(_, text)| *text == "1");
            let options = made.map(|(option, _)| option);
            values.insert(response, options.map(identifier).collect::<Vec<_>>().join("\n"));
            continue;
        }
        let option = field
            .children()
            .enumerate()
            .find(|(i, option)| text(*option) == *typed || typed.parse() == Ok(*i));
        values.insert(response, option.map_or(typed.into(), |(_, option)| identifier(option)));
    }
    run(all(root, "responseprocessing")[0], &mut values);
    values["SCORE"].parse::<f64>().unwrap() / values["MAXSCORE"].parse::<f64>().unwrap()
}

fn run(rule: Node<'_, '_>, values: &mut BTreeMap<String, String>) {
    let first = rule.first_element_child().unwrap();
    match &*name(rule) {
        "setoutcomevalue" => drop(
            values.insert(rule.attribute("identifier").unwrap().into(), evaluate(first, values)),
        ),
        "responseif" if evaluate(first, values) != "true" => {}
        "responseif" => rule.children().skip(1).for_each(|child| run(child, values)),
        _ => rule.children().for_each(|child| run(child, values)),
    }
}

fn evaluate(node: Node<'_, '_>, values: &BTreeMap<String, String>) -> String {
    let operands: Vec<String> =
        node.children().filter(Node::is_element).map(|child| evaluate(child, values)).collect();
    let numbers: Vec<f64> =
        operands.iter().map(|operand| operand.parse().unwrap_or(f64::NAN)).collect();
    let identifier = node.attribute("identifier");
    let declaration = || {
        all(node.document().root(), "responsedeclaration")
            .into_iter()
            .find(|found| found.attribute("identifier") == identifier)
            .unwrap()
    };
    match &*name(node) {
        "basevalue" => text(node),
        "variable" => values[identifier.unwrap()].clone(),
        "correct" => text(declaration()),
        "mapresponse" => {
            let mapping = all(declaration(), "mapping")[0];
            let mapped = |value: &str| {
                let mut entries = mapping.children();
                let entry =
                    entries.find(|entry| attribute(*entry, "mapkey").as_deref() == Some(value));
                let own = entry.and_then(|entry| attribute(entry, "mappedvalue"));
                own.or_else(|| attribute(mapping, "defaultvalue")).unwrap().parse::<f64>().unwrap()
            };
            values[identifier.unwrap()].lines().map(mapped).sum::<f64>().to_string()
        }
        "isnull" => operands[0].is_empty().to_string(),
        "not" => (operands[0] == "false").to_string(),
        "and" => operands.iter().all(|operand| operand == "true").to_string(),
        "match" => (operands[0] == operands[1]).to_string(),
        "gt" => (numbers[0] > numbers[1]).to_string(),
        "gte" => (numbers[0] >= numbers[1]).to_string(),
        "lte" => (numbers[0] <= numbers[1]).to_string(),
        "sum" => numbers.iter().sum::<f64>().to_string(),
        "product" => numbers.iter().product::<f64>().to_string(),
        "divide" => (numbers[0] / numbers[1]).to_string(),
        other => panic!("unknown expression {other}"),
    }
}
