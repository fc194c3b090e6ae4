//! Parses XML within limits, for the SVG and Tiled readers. Nothing outside the file is ever fetched.

use roxmltree::{Document, ParsingOptions};

use crate::error::{Error, Result, check_count};

const MAX_NODES: u32 = 500_000;
pub(super) const MAX_DEPTH: usize = 64;
/// The most bytes that entities may stand for, all told. Illustrator declares a few short ones.
const MAX_ENTITY_BYTES: usize = 1 << 20;
const MAX_ENTITIES: usize = 256;

pub(super) fn parse(text: &str) -> Result<Document<'_>> {
    check_entities(text)?;
    let options = ParsingOptions { allow_dtd: true, nodes_limit: MAX_NODES, ..ParsingOptions::default() };
    let document = Document::parse_with_options(text.trim_start(), options).map_err(|error| match error {
        roxmltree::Error::NodesLimitReached => Error::too_large(format!("XML is limited to {MAX_NODES} nodes.")),
        roxmltree::Error::UnclosedRootNode | roxmltree::Error::UnexpectedEndOfStream => {
            Error::damaged("the XML ends before its last tag. The file may be cut short.")
        }
        error => Error::damaged(format!("the XML is damaged: {error}.")),
    })?;
    if document.descendants().any(|node| node.ancestors().nth(MAX_DEPTH + 1).is_some()) {
        return Err(too_deep());
    }
    Ok(document)
}

pub(super) fn too_deep() -> Error {
    Error::too_large(format!("elements may lie at most {MAX_DEPTH} deep."))
}

/// Refuses entities that could make a small file unfold into a huge one.
fn check_entities(text: &str) -> Result<()> {
    check_count(text.matches("<!ENTITY").count(), MAX_ENTITIES, "XML entities")?;
    let mut longest = 0;
    for (start, _) in text.match_indices("<!ENTITY") {
        let declaration = &text[start..];
        let Some(quote) = declaration.find(['"', '\'']) else { break };
        let value = declaration[quote + 1..].split(&declaration[quote..=quote]).next().unwrap_or_default();
        if value.contains('&') {
            return Err(Error::too_large("an XML entity may not hold another entity."));
        }
        longest = longest.max(value.len());
    }
    let is_declared =
        |name: &&str| !["#", "amp;", "lt;", "gt;", "quot;", "apos;"].iter().any(|own| name.starts_with(own));
    let uses = text.split('&').skip(1).filter(is_declared).count();
    check_count(uses.saturating_mul(longest), MAX_ENTITY_BYTES, "bytes of XML entities")
}
