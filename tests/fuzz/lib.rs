//! What the targets share. An error is a fine outcome; a panic or a hang is a finding.

use nicebank::{Bank, Error, Spec};

/// A TOML string, whose escapes include those of JSON.
pub fn quoted(text: &str) -> String {
    serde_json::Value::from(text).to_string()
}

/// Reads a question file, draws a problem and writes it.
pub fn build(file: &str) {
    let attempt = || -> Result<(), Error> {
        let spec = Spec::parse(&format!(
            "formats = ['moodle', 'stack', 'canvas', 'qti21', 'latex']\n\
             [[pool]]\nname = 'fuzz'\ncount = 1\nquestion-text = {}",
            quoted(file)
        ))?;
        if spec.survey_briefly()? {
            Bank::draw(spec)?.write_to_memory()?;
        }
        Ok(())
    };
    if let Err(error) = attempt() {
        // Showing an error cuts its place out of the source.
        std::hint::black_box(format!("{error} {error:?}"));
    }
}
