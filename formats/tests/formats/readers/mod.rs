//! Readers that grade as each target is known to. They use nothing of the writers.

mod blackboard;
mod brightspace;
mod canvas;
mod moodle;
mod qti;
mod sheets;

use std::collections::BTreeMap;
use std::io::{Cursor, Read};

use roxmltree::Node;

/// Contents by relative path.
pub type Files = BTreeMap<String, Vec<u8>>;

type Grade = Box<dyn Fn(&[&str]) -> f64>;

/// A question as its target sees it.
pub struct Seen {
    pub id: String,
    /// Its category, bank or group.
    pub group: String,
    pub stem: String,
    pub feedback: String,
    /// The options of a multiple-choice question. Its response is an index into them.
    pub options: Vec<String>,
    /// The model answer of each field.
    pub keys: Vec<String>,
    /// What each field is worth, in a format that marks them one by one.
    pub shares: Vec<f64>,
    /// The share of the marks that a response earns, given field by field.
    pub grade: Grade,
}

pub fn read(format: &str, files: &Files) -> Vec<Seen> {
    let mut own: Vec<_> =
        files.iter().filter(|(path, _)| path.split('/').next() == Some(format)).collect();
    // The file of pool 100 comes after that of pool 99.
    own.sort_by_key(|(path, _)| path[format.len() + 1..].find(|c: char| !c.is_ascii_digit()));
    own.into_iter()
        .flat_map(|(_, bytes)| match format {
            "moodle" => moodle::read(std::str::from_utf8(bytes).unwrap()),
            "canvas" | "canvas-new" => canvas::read(&unzip(bytes)),
            "qti21" | "qti30" => qti::read(&unzip(bytes)),
            "brightspace" => brightspace::read(&unzip(bytes)),
            "blackboard" => blackboard::read(&unzip(bytes)),
            "canvas-csv" => sheets::kansas(bytes),
            "respondus" => sheets::respondus(bytes),
            _ => panic!("no reader for {format}"),
        })
        .collect()
}

pub fn unzip(bytes: &[u8]) -> BTreeMap<String, String> {
    let mut archive = zip::ZipArchive::new(Cursor::new(bytes)).unwrap();
    let mut entries = BTreeMap::new();
    for i in 0..archive.len() {
        let (mut file, mut text) = (archive.by_index(i).unwrap(), String::new());
        file.read_to_string(&mut text).unwrap();
        entries.insert(file.name().unwrap().into_owned(), text);
    }
    entries
}

/// An element's name in the spelling of QTI 2.1, in lower case.
fn name(node: Node<'_, '_>) -> String {
    node.tag_name().name().trim_start_matches("qti-").replace('-', "").to_lowercase()
}

fn is_named(node: Node<'_, '_>, wanted: &str) -> bool {
    let own = node.tag_name().name();
    if own.starts_with("qti-") { name(node) == wanted } else { own.eq_ignore_ascii_case(wanted) }
}

fn all<'a, 'i>(node: Node<'a, 'i>, wanted: &str) -> Vec<Node<'a, 'i>> {
    node.descendants().filter(|child| is_named(*child, wanted)).collect()
}

fn text(node: Node<'_, '_>) -> String {
    node.descendants().filter(Node::is_text).filter_map(|child| child.text()).collect()
}

/// The text of the first such element, or nothing.
fn text_of(node: Node<'_, '_>, wanted: &str) -> String {
    node.descendants().find(|child| is_named(*child, wanted)).map(text).unwrap_or_default()
}

/// A box or a menu.
struct Field {
    key: String,
    weight: f64,
    /// The share of that which a response earns.
    earns: Box<dyn Fn(&str) -> f64>,
}

impl Field {
    fn new(key: String, weight: f64, accepts: impl Fn(&str) -> bool + 'static) -> Field {
        Field { key, weight, earns: Box::new(move |typed| accepts(typed).into()) }
    }
}

/// The keys and the shares of the fields, and their grader.
type Marking = (Vec<String>, Vec<f64>, Grade);

fn by_field(fields: Vec<Field>) -> Marking {
    let total: f64 = fields.iter().map(|field| field.weight).sum();
    let keys: Vec<String> = fields.iter().map(|field| field.key.clone()).collect();
    let (shares, own) = (fields.iter().map(|field| field.weight / total).collect(), keys.clone());
    let grade = move |typed: &[&str]| {
        let answered = fields.iter().zip(regrouped(typed, &own));
        answered.map(|(field, text)| field.weight * (field.earns)(text.trim())).sum::<f64>() / total
    };
    (keys, shares, Box::new(grade))
}

/// The typed numbers, as many to a field as its key has. Formats differ in which they join.
fn regrouped(typed: &[&str], keys: &[String]) -> Vec<String> {
    if typed.len() == keys.len() {
        return typed.iter().map(|&text| text.into()).collect();
    }
    let mut numbers = typed.iter().flat_map(|text| text.split(", "));
    let group = |key: &String| {
        key.split(", ").map(|_| numbers.next().unwrap_or("")).collect::<Vec<_>>().join(", ")
    };
    let groups = keys.iter().map(group).collect();
    assert_eq!(numbers.next(), None, "more is typed than the fields take");
    groups
}

fn by_rule(key: String, accepts: impl Fn(&str) -> bool + 'static) -> Marking {
    by_field(vec![Field::new(key, 1.0, accepts)])
}

fn by_index(right: usize) -> Marking {
    by_rule(right.to_string(), move |typed| typed.parse() == Ok(right))
}

/// Ticks of which only the whole right set earns anything.
fn by_whole_set(right: Vec<bool>) -> Marking {
    let keys: Vec<String> = right.iter().map(|&right| u8::from(right).to_string()).collect();
    let own = keys.clone();
    (keys, Vec::new(), Box::new(move |typed| f64::from(own == typed)))
}

/// Ticks that each add their share, down to nothing in all. A response has `1` for each that is made.
fn by_ticks(shares: Vec<f64>) -> Marking {
    let keys = shares.iter().map(|share| u8::from(*share > 0.0).to_string()).collect();
    let worth = shares.iter().map(|share| share.max(0.0)).collect();
    let grade = move |typed: &[&str]| {
        let made = shares.iter().zip(typed).filter(|(_, text)| **text == "1");
        (made.map(|(share, _)| share).sum::<f64>().max(0.0) * 1e9).round() / 1e9
    };
    (keys, worth, Box::new(grade))
}
