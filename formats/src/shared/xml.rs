//! XML and XHTML through quick-xml. Elements nest as closures do, so every tag is closed.

use std::sync::LazyLock;

use quick_xml::Writer;
use quick_xml::escape::partial_escape;
use quick_xml::events::attributes::Attribute;
use quick_xml::events::{BytesCData, BytesDecl, BytesRef, BytesStart, Event};
use quick_xml::name::QName;

/// Names with their values, which are not yet escaped.
pub(crate) type Attributes<'a> = &'a [(&'a str, &'a str)];

/// Whether any byte of `text` is `wanted`. With no early exit it compiles to vector instructions,
/// and so lets plain text, which is most text, skip the slower search of an escaper.
pub(crate) fn has_any(text: &str, wanted: impl Fn(u8) -> bool) -> bool {
    text.bytes().fold(false, |any, byte| any | wanted(byte))
}

/// Whether it cannot stand in text as it is.
pub(crate) fn needs_escape(byte: u8) -> bool {
    matches!(byte, b'&' | b'<' | b'>' | b'\r')
}

/// A name with its value escaped.
pub(crate) fn attribute<'a>((name, value): (&'a str, &'a str)) -> Attribute<'a> {
    if has_any(value, |byte| byte < b' ' || matches!(byte, b'&' | b'<' | b'>' | b'"' | b'\'')) {
        (name, value).into()
    } else {
        Attribute { key: QName(name), value: value.into() }
    }
}

pub(crate) fn tag<'a>(name: &'a str, attributes: Attributes<'_>) -> BytesStart<'a> {
    if attributes.is_empty() {
        return BytesStart::new(name);
    }
    let mut content = String::with_capacity(128);
    content.push_str(name);
    BytesStart::from_content(content, name.len())
        .with_attributes(attributes.iter().copied().map(attribute))
}

/// A `quick_xml::Writer` into memory, where writing cannot fail.
pub(crate) struct Xml(Writer<Vec<u8>>);

impl Default for Xml {
    fn default() -> Self {
        // Most texts fit, so the buffer seldom moves.
        Xml(Writer::new(Vec::with_capacity(8192)))
    }
}

impl Xml {
    /// What `content` writes.
    pub(crate) fn render(content: impl FnOnce(&mut Xml)) -> String {
        let mut xml = Xml::default();
        content(&mut xml);
        xml.into_string()
    }

    pub(crate) fn into_string(self) -> String {
        String::from_utf8(self.0.into_inner()).expect("every event holds a string")
    }

    #[inline]
    fn write(&mut self, event: Event<'_>) {
        self.0.write_event(event).expect("a vector takes every write");
    }

    /// The XML declaration, and then the root element that `root` writes.
    pub(crate) fn document<T>(&mut self, root: impl FnOnce(&mut Xml) -> T) -> T {
        self.write(Event::Decl(BytesDecl::new("1.0", Some("UTF-8"), None)));
        self.newline();
        self.line(root)
    }

    pub(crate) fn within<T>(
        &mut self,
        tag: &BytesStart<'_>,
        content: impl FnOnce(&mut Xml) -> T,
    ) -> T {
        self.write(Event::Start(tag.borrow()));
        let result = content(self);
        self.write(Event::End(tag.to_end()));
        result
    }

    pub(crate) fn element<T>(
        &mut self,
        name: &str,
        attributes: Attributes<'_>,
        content: impl FnOnce(&mut Xml) -> T,
    ) -> T {
        self.within(&tag(name, attributes), content)
    }

    /// The elements of `frame`, with `content` in its gap.
    pub(crate) fn framed<T>(&mut self, frame: &Frame, content: impl FnOnce(&mut Xml) -> T) -> T {
        self.embed(&frame.head);
        let result = content(self);
        self.embed(&frame.tail);
        result
    }

    /// An element without attributes.
    pub(crate) fn group<T>(&mut self, name: &str, content: impl FnOnce(&mut Xml) -> T) -> T {
        self.within(&BytesStart::new(name), content)
    }

    /// An element that holds only text.
    pub(crate) fn leaf(&mut self, name: &str, attributes: Attributes<'_>, text: &str) {
        self.element(name, attributes, |xml| xml.text(text));
    }

    /// Such elements, by their names and texts.
    pub(crate) fn leaves(&mut self, leaves: &[(&str, &str)]) {
        leaves.iter().for_each(|(name, text)| self.leaf(name, &[], text));
    }

    /// `<name/>`. In HTML, only a void element such as `input` may be written so.
    pub(crate) fn empty(&mut self, name: &str, attributes: Attributes<'_>) {
        self.write(Event::Empty(tag(name, attributes)));
    }

    /// Literal characters. Quotes stay as they are, since HTML 4 has no `&apos;`.
    pub(crate) fn text(&mut self, text: &str) {
        if has_any(text, needs_escape) {
            self.embed(&partial_escape(text));
        } else {
            self.embed(text);
        }
    }

    /// The same for TeX. A matrix has an `&` every few bytes, and with a search for each the
    /// escaper takes a seventh of a whole run. So it is asked only once what `&` becomes.
    pub(crate) fn tex(&mut self, tex: &str) {
        static ENTITY: LazyLock<[u8; 5]> = LazyLock::new(|| {
            partial_escape("&").as_bytes().try_into().expect("the entity is `&amp;`")
        });
        if has_any(tex, |byte| matches!(byte, b'<' | b'>' | b'\r')) {
            return self.text(tex);
        }
        let Some((first, last)) = tex.find('&').zip(tex.rfind('&')) else { return self.embed(tex) };
        self.embed(&tex[..first]);
        // Every byte is followed by the entity's tail, which stays only after `&`. So there is no
        // branch, and an index of one byte needs no check.
        let ([_, tail @ ..], mut buffer) = (*ENTITY, [0; 256 + 5]);
        for chunk in tex.as_bytes()[first..=last].chunks(255 / 5) {
            let mut end = 0_u8;
            for &byte in chunk {
                buffer[usize::from(end)] = byte;
                buffer[usize::from(end) + 1..][..4].copy_from_slice(&tail);
                end = end.wrapping_add(if byte == b'&' { 5 } else { 1 });
            }
            self.0.get_mut().extend_from_slice(&buffer[..end.into()]);
        }
        self.embed(&tex[last + 1..]);
    }

    /// Literal characters as CDATA, in several sections if they hold `]]>`.
    pub(crate) fn cdata(&mut self, text: &str) {
        if text.contains("]]>") {
            BytesCData::escaped(text).for_each(|section| self.write(Event::CData(section)));
        } else {
            self.write(Event::CData(BytesCData::new(text)));
        }
    }

    /// What `content` writes, as CDATA. Written markup has no `]]>`, since its text escapes `>`.
    pub(crate) fn markup_as_cdata<T>(&mut self, content: impl FnOnce(&mut Xml) -> T) -> T {
        static SECTION: LazyLock<Frame> = LazyLock::new(|| {
            Frame::around(|xml| {
                xml.cdata("");
                Gap(xml.gap().0 - "]]>".len())
            })
        });
        self.framed(&SECTION, content)
    }

    /// A character by its number, which hides it from whatever scans the source.
    pub(crate) fn reference(&mut self, character: char) {
        self.write(Event::GeneralRef(BytesRef::new(format!("#{}", u32::from(character)))));
    }

    /// Markup that is well-formed already, which goes in unescaped.
    #[inline]
    pub(crate) fn embed(&mut self, markup: &str) {
        self.0.get_mut().extend_from_slice(markup.as_bytes());
    }

    /// What another writer has gathered.
    pub(crate) fn append(&mut self, other: &Xml) {
        self.0.get_mut().extend_from_slice(other.0.get_ref());
    }

    pub(crate) fn newline(&mut self) {
        self.text("\n");
    }

    /// Ends the line after `content`.
    pub(crate) fn line<T>(&mut self, content: impl FnOnce(&mut Xml) -> T) -> T {
        let result = content(self);
        self.newline();
        result
    }

    /// Leaves room in a [`Frame`] for items that each end their line.
    pub(crate) fn gap_for_lines(&mut self) -> Gap {
        self.newline();
        self.gap()
    }

    /// Leaves room in a [`Frame`].
    pub(crate) fn gap(&mut self) -> Gap {
        Gap(self.0.get_ref().len())
    }
}

/// The place where a [`Frame`] is cut.
pub(crate) struct Gap(usize);

/// Elements cut in two: to stream items between the halves, or to write once what every question
/// repeats.
pub(crate) struct Frame {
    pub(crate) head: String,
    pub(crate) tail: String,
}

impl Frame {
    /// One element.
    pub(crate) fn element(name: &str, attributes: Attributes<'_>) -> Self {
        Frame::around(|xml| xml.element(name, attributes, Xml::gap))
    }

    /// Cuts what `content` writes at the gap that it leaves.
    pub(crate) fn around(content: impl FnOnce(&mut Xml) -> Gap) -> Self {
        let mut xml = Xml::default();
        let Gap(at) = content(&mut xml);
        let mut head = xml.into_string();
        let tail = head.split_off(at);
        Frame { head, tail }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn tex_and_attributes_are_escaped_as_quick_xml_does_it() {
        let long = ["&".repeat(200), "é&−1\\\\".repeat(60)];
        let short = ["", "&", "x", "&a", "a&", "1&2<3", "a>b\r", "\"'", "\t\n"];
        for text in long.iter().map(String::as_str).chain(short) {
            assert_eq!(Xml::render(|xml| xml.tex(text)), partial_escape(text));
            assert_eq!(attribute(("name", text)), Attribute::from(("name", text)));
        }
    }

    #[test]
    fn no_text_ends_a_section_of_markup() {
        let written = Xml::render(|xml| {
            xml.markup_as_cdata(|html| {
                html.leaf("p", &[("title", "]]>")], "]]>");
                html.tex("]]>");
            });
        });
        assert_eq!(written, r#"<![CDATA[<p title="]]&gt;">]]&gt;</p>]]&gt;]]>"#);
    }
}
