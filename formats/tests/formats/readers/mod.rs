//! Readers that grade as each target is known to. They use nothing of the writers.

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
    /// The share of the marks that a response earns, given field by field.
    pub grade: Grade,
}

pub fn read(format: &str, files: &Files) -> Vec<Seen> {
    let own = files.iter().filter(|(path, _)| path.split('/').next() == Some(format));
    own.flat_map(|(_, bytes)| match format {
        "moodle" => moodle::read(std::str::from_utf8(bytes).unwrap()),
        "canvas" | "canvas-new" => canvas::read(&unzip(bytes)),
        "qti21" | "qti30" => qti::read(&unzip(bytes)),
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

fn all<'a, 'i>(node: Node<'a, 'i>, wanted: &str) -> Vec<Node<'a, 'i>> {
    node.descendants().filter(|child| name(*child) == wanted).collect()
}

fn text(node: Node<'_, '_>) -> String {
    node.descendants().filter(Node::is_text).filter_map(|child| child.text()).collect()
}

/// The text of the first such element, or nothing.
fn text_of(node: Node<'_, '_>, wanted: &str) -> String {
    all(node, wanted).first().map(|found| text(*found)).unwrap_or_default()
}

type Field = Box<dyn Fn(&str) -> bool>;

/// An equal share for each field.
fn by_field(fields: Vec<Field>) -> Grade {
    Box::new(move |typed| {
        assert_eq!(typed.len(), fields.len(), "the number of fields");
        fields.iter().zip(typed).filter(|(accepts, text)| accepts(text.trim())).count() as f64
            / fields.len() as f64
    })
}

fn by_index(right: usize) -> Grade {
    by_field(vec![Box::new(move |typed| typed.parse() == Ok(right))])
}
