//! XML within limits, with the line of each element.

use roxmltree::{Document, Node, ParsingOptions};

use crate::Error;
use crate::text::{Line, Text};

const MAX_DEPTH: usize = 100;
/// An entity can multiply a file's size, and no graph format needs one.
const MAX_ENTITY_GROWTH: usize = 64 << 20;

pub(super) struct Xml<'a> {
    pub document: Document<'a>,
    file: &'a str,
    line_starts: Vec<usize>,
}

impl<'a> Xml<'a> {
    pub fn parse(text: &'a Text<'_>) -> Result<Self, Error> {
        // A declaration must come first, so white space before it is cut, and its lines are kept count of.
        let body = text.body.trim_start();
        let skipped = text.body[..text.body.len() - body.len()].matches('\n').count();
        let line_starts = std::iter::repeat_n(0, skipped + 1)
            .chain(body.match_indices('\n').map(|(at, _)| at + 1));
        let line_starts: Vec<usize> = line_starts.collect();
        let line_at = |at: usize| line_starts.partition_point(|&start| start <= at);
        if let Some(at) = too_deep(body) {
            return Err(Error::line(
                &text.file,
                line_at(at),
                format!("elements nest deeper than the limit of {MAX_DEPTH}"),
            ));
        }
        if let Some(at) = body.find("<!ENTITY")
            && body.matches('&').count().saturating_mul(255 * body.len()) > MAX_ENTITY_GROWTH
        {
            return Err(Error::line(
                &text.file,
                line_at(at),
                "entities could expand past the limit of 64 MiB",
            ));
        }
        let options = ParsingOptions { allow_dtd: true, ..ParsingOptions::default() };
        let document = Document::parse_with_options(body, options).map_err(|cause| {
            let line = match cause {
                roxmltree::Error::UnexpectedEndOfStream | roxmltree::Error::UnclosedRootNode => {
                    line_starts.len()
                }
                _ => cause.pos().row as usize + skipped,
            };
            Error::line(&text.file, line, format!("invalid XML: {cause}"))
        })?;
        Ok(Self { document, file: &text.file, line_starts })
    }

    pub fn line(&self, node: Node<'_, '_>) -> Line<'a> {
        let number = self.line_starts.partition_point(|&start| start <= node.range().start);
        Line { file: self.file, number, text: "" }
    }

    pub fn attribute<'n>(&self, node: Node<'n, '_>, name: &str) -> Result<&'n str, Error> {
        let missing =
            || self.line(node).error(format!("<{}> lacks `{name}`", node.tag_name().name()));
        node.attribute(name).map(str::trim).ok_or_else(missing)
    }

    /// The graphs under the root. What no simple graph can hold is refused, not passed over.
    pub fn graphs(&self) -> Result<Vec<Node<'_, 'a>>, Error> {
        let root = self.document.root_element();
        let graphs: Vec<_> = children(root, "graph").collect();
        let mut inner = graphs.iter().flat_map(|graph| graph.descendants().skip(1));
        if let Some(node) =
            inner.find(|node| matches!(node.tag_name().name(), "graph" | "hyperedge" | "rel"))
        {
            return Err(self.line(node).error("nested graphs and hyperedges are not supported"));
        }
        if graphs.is_empty() {
            return Err(self.line(root).error("there is no <graph> here"));
        }
        Ok(graphs)
    }
}

pub(super) fn children<'n, 'a>(
    parent: Node<'n, 'a>,
    name: &'static str,
) -> impl Iterator<Item = Node<'n, 'a>> {
    parent.children().filter(move |node| node.tag_name().name() == name)
}

/// An element's own text, even if comments cut it in pieces.
pub(super) fn text_of(node: Node<'_, '_>) -> String {
    node.children().filter(Node::is_text).filter_map(|piece| piece.text()).collect()
}

/// The parser recurses, so depth is measured before it runs.
fn too_deep(body: &str) -> Option<usize> {
    let (mut depth, mut at) = (0usize, 0);
    while let Some(next) = body[at..].find('<') {
        at += next;
        let rest = &body[at..];
        let skipped = [("<!--", "-->"), ("<![CDATA[", "]]>"), ("<?", "?>")]
            .into_iter()
            .find(|(open, _)| rest.starts_with(open));
        if let Some((_, close)) = skipped {
            at += rest.find(close)?;
        } else if rest.starts_with("</") {
            depth = depth.saturating_sub(1);
        } else if !rest.starts_with("<!") {
            let mut quote = None;
            let end = rest.bytes().skip(1).position(|byte| {
                if quote == Some(byte) {
                    quote = None;
                } else if quote.is_none() && matches!(byte, b'"' | b'\'') {
                    quote = Some(byte);
                }
                byte == b'<' || (byte == b'>' && quote.is_none())
            })?;
            depth += usize::from(rest.as_bytes()[end] != b'/');
            if depth > MAX_DEPTH {
                return Some(at);
            }
        }
        at += 1;
    }
    None
}
