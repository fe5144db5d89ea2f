//! Small graphs as SVG.

use sge_eval::internal::Picture;
use sge_io::internal::xml_text;

use super::{distinct, layout};

/// The first seven are Okabe and Ito's, which stay apart under colour blindness.
pub(super) const PALETTE: [u32; 20] = [
    0x0072b2, 0xe69f00, 0x009e73, 0xd55e00, 0xcc79a7, 0x56b4e9, 0x222222, 0x7b3fbf, 0x8c6d31,
    0x9acd32, 0xb2182b, 0x888888, 0x00ced1, 0xff69b4, 0x1a237e, 0xf0d000, 0x2e5e1e, 0xffab91,
    0xb39ddb, 0x80cbc4,
];
const SIDE: f32 = 200.0;
const MARGIN: f32 = 18.0;
const CAPTION: f32 = 22.0;
const MARKED: &str = "#d55e00";
/// The length of an edge in a graph with room to spare.
const LONGEST_EDGE: f32 = 60.0;

/// Pictures in a grid. A label has the same colour in all of them.
pub fn gallery(title: &str, columns: usize, pictures: &[Picture]) -> String {
    let (top, columns) = (if title.is_empty() { 0.0 } else { 34.0 }, columns.max(1));
    let (width, height) =
        (columns as f32 * SIDE, top + pictures.len().div_ceil(columns) as f32 * (SIDE + CAPTION));
    let labels = distinct(pictures.iter().flat_map(|picture| &picture.nodes));
    let placed = |(at, picture): (usize, &Picture)| {
        format!(
            "<g transform=\"translate({},{})\">{}</g>\n",
            (at % columns) as f32 * SIDE,
            top + (at / columns) as f32 * (SIDE + CAPTION),
            draw(picture, &labels)
        )
    };
    format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width}\" height=\"{height}\" viewBox=\"0 0 {width} {height}\" font-family=\"sans-serif\" text-anchor=\"middle\">\
         <rect width=\"{width}\" height=\"{height}\" fill=\"#fff\"/><text x=\"{}\" y=\"22\" font-size=\"16\">{}</text>\n{}</svg>\n",
        width / 2.0,
        xml_text(title),
        pictures.iter().enumerate().map(placed).collect::<String>(),
    )
}

/// The scale and the shift that centre these points in a picture.
fn fit(points: &[(f32, f32)], largest_scale: f32) -> (f32, (f32, f32)) {
    let extent = |of: fn(&(f32, f32)) -> f32| {
        points
            .iter()
            .map(of)
            .fold((f32::MAX, f32::MIN), |(low, high), value| (low.min(value), high.max(value)))
    };
    let ((left, right), (top, bottom)) = (extent(|point| point.0), extent(|point| point.1));
    let scale =
        ((SIDE - 2.0 * MARGIN) / (right - left).max(bottom - top).max(1e-6)).min(largest_scale);
    (scale, ((SIDE - scale * (left + right)) / 2.0, (SIDE - scale * (top + bottom)) / 2.0))
}

fn draw(picture: &Picture, labels: &[&String]) -> String {
    let Picture { caption, nodes, edges, marked_nodes, marked_edges, is_crowded, image, .. } =
        picture;
    let places = if picture.places.len() == nodes.len() {
        picture.places.clone()
    } else {
        layout::places(nodes.len(), edges.iter().map(|edge| (edge.0, edge.1)))
    };
    let corners = image.as_ref().map(|(width, pixels)| {
        [(2.0, 2.0), (*width as f32 - 3.0, (pixels.len() / width.max(&1)) as f32 - 3.0)]
    });
    let (scale, shift) = fit(corners.as_ref().map_or(&places, |corners| corners), LONGEST_EDGE);
    let on_page = |(x, y): (f32, f32)| (shift.0 + scale * x, shift.1 + scale * y);
    let at = |node: usize| on_page(places.get(node).copied().unwrap_or_default());
    let is_written = !is_crowded && nodes.iter().any(|label| !label.is_empty());
    let radius = if is_written {
        (0.33 * scale).clamp(3.0, 13.0)
    } else if *is_crowded {
        3.0
    } else {
        (0.13 * scale).clamp(2.0, 6.0)
    };

    let mut svg = String::new();
    for (index, grey) in
        image.iter().flat_map(|image| image.1.iter().enumerate()).filter(|pixel| *pixel.1 >= 128)
    {
        let width = image.as_ref().map_or(1, |image| image.0.max(1));
        let (x, y) = on_page(((index % width) as f32 - 0.5, (index / width) as f32 - 0.5));
        svg += &format!(
            "<rect x=\"{x:.1}\" y=\"{y:.1}\" width=\"{scale:.1}\" height=\"{scale:.1}\" fill=\"#{0:02x}{0:02x}{0:02x}\"/>",
            255 - grey / 7
        );
    }
    for (index, (from, to, label)) in edges.iter().enumerate() {
        let ((x1, y1), (x2, y2)) = (at(*from), at(*to));
        let (colour, width) = if marked_edges.contains(&index) {
            (MARKED, 4.0)
        } else if marked_edges.is_empty() {
            ("#66707e", 1.4)
        } else {
            ("#c3c9d2", 1.2)
        };
        svg += &format!(
            "<path d=\"M{x1:.1} {y1:.1}L{x2:.1} {y2:.1}\" stroke=\"{colour}\" stroke-width=\"{width}\"/>"
        );
        if !is_crowded && !label.is_empty() && scale > 35.0 {
            let halo = "stroke=\"#fff\" stroke-width=\"4\" paint-order=\"stroke\"";
            svg += &format!(
                "<text x=\"{:.1}\" y=\"{:.1}\" font-size=\"10\" {halo}>{}</text>",
                (x1 + x2) / 2.0,
                (y1 + y2) / 2.0 + 3.5,
                xml_text(label)
            );
        }
    }
    for (node, label) in nodes.iter().enumerate() {
        let ((x, y), colour) = (
            at(node),
            PALETTE[labels.iter().position(|other| *other == label).unwrap_or(0) % PALETTE.len()],
        );
        if marked_nodes.contains(&node) {
            svg += &format!(
                "<circle cx=\"{x:.1}\" cy=\"{y:.1}\" r=\"{:.1}\" fill=\"{MARKED}\"/>",
                radius + 3.0
            );
        }
        let paint = if is_written {
            format!("fill=\"#fff\" stroke=\"#{colour:06x}\" stroke-width=\"1.5\"")
        } else {
            format!("fill=\"#{colour:06x}\"")
        };
        svg += &format!("<circle cx=\"{x:.1}\" cy=\"{y:.1}\" r=\"{radius:.1}\" {paint}/>");
        if is_written && (radius > 4.5 && label.chars().count() <= 3 || scale > 35.0) {
            let size =
                (1.3 * radius).min(3.0 * radius / label.chars().count().max(1) as f32).max(6.0);
            svg += &format!(
                "<text x=\"{x:.1}\" y=\"{:.1}\" font-size=\"{size:.1}\">{}</text>",
                y + 0.35 * size,
                xml_text(label)
            );
        }
    }
    svg + &format!(
        "<text x=\"{}\" y=\"{}\" font-size=\"12\">{}</text>",
        SIDE / 2.0,
        SIDE + 8.0,
        xml_text(caption)
    )
}
