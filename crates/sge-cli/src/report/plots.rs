//! Scores against order, noise and time.

use anyhow::{Result, anyhow};
use plotters::prelude::*;
use sge_eval::internal::{CellEntry, Run};

use super::drawing::PALETTE;
use super::{Row, distinct, params_without, shared_params};

const SIZE: (u32, u32) = (900, 420);
const LEGEND_WIDTH: u32 = 300;
const MAX_SERIES: usize = 16;
const FONT: &str = "sans-serif";

#[derive(Clone, Copy, PartialEq)]
enum Style {
    Line,
    /// The paper's values.
    Dashed,
    Points,
}

struct Series {
    name: String,
    colour: usize,
    style: Style,
    points: Vec<(f64, f64)>,
}

#[derive(Clone, Copy, PartialEq)]
enum Scale {
    Plain,
    Whole,
    /// The values are logarithms to base 10.
    Powers,
}

/// Each plot with the name of its file.
pub(super) fn of(run: &Run) -> Result<Vec<(String, String)>> {
    let (measure, mut plots) = (run.manifest.headline.as_str(), Vec::new());
    if !["classification", "retrieval"].contains(&run.manifest.kind.as_str()) {
        return Ok(plots);
    }
    let datasets = distinct(run.rows.iter().map(|row| &row.0.dataset));
    for dataset in &datasets {
        let rows: Vec<&Row> = run.rows.iter().filter(|row| row.0.dataset == **dataset).collect();
        let highest_order = |entry: &CellEntry| {
            entry
                .setting("orders")
                .filter(|orders| !orders.contains(','))?
                .rsplit('.')
                .next()?
                .parse()
                .ok()
        };
        let by_noise = lines(&rows, measure, "noise", |entry| entry.setting("noise")?.parse().ok());
        let by_time =
            if by_noise.is_empty() && rows.len() > 1 { times(&rows, measure) } else { Vec::new() };
        for (name, axis, scale, series) in [
            (
                "order",
                "highest order",
                Scale::Whole,
                lines(&rows, measure, "orders", highest_order),
            ),
            ("noise", "tau, the share of edges", Scale::Plain, by_noise),
            ("time", "seconds for each graph", Scale::Powers, by_time),
        ] {
            if !series.is_empty() {
                let file =
                    if datasets.len() > 1 { format!("{name}-{dataset}") } else { name.to_owned() };
                plots.push((
                    file,
                    chart(
                        &format!("{dataset}: {measure} against {name}"),
                        [axis, measure],
                        scale,
                        &series,
                    )?,
                ));
            }
        }
    }
    Ok(plots)
}

/// A line for each group of rows that differ in `key` alone.
fn lines(
    rows: &[&Row],
    measure: &str,
    key: &str,
    x: impl Fn(&CellEntry) -> Option<f64>,
) -> Vec<Series> {
    let without = [shared_params(rows), vec![key]].concat();
    let name = |entry: &CellEntry| {
        let combined =
            if key == "orders" && entry.setting(key).is_some_and(|orders| orders.contains("..")) {
                "combined"
            } else {
                ""
            };
        [&entry.method, &params_without(entry, &without), combined]
            .join(" ")
            .split_whitespace()
            .collect::<Vec<_>>()
            .join(" ")
    };
    let mut all: Vec<Series> = Vec::new();
    for group in distinct(rows.iter().map(|row| name(&row.0))) {
        let points = |y: &dyn Fn(&Row) -> Option<f64>| {
            let mut points: Vec<(f64, f64)> = rows
                .iter()
                .filter(|row| name(&row.0) == group)
                .filter_map(|row| Some((x(&row.0)?, y(row)?)))
                .collect();
            points.sort_by(|first, second| first.0.total_cmp(&second.0));
            Some(points)
                .filter(|points| points.len() > 1 && points[0].0 < points[points.len() - 1].0)
        };
        let colour = all.iter().filter(|series| series.style == Style::Line).count();
        all.extend(points(&|row| row.1.get(measure)).map(|points| Series {
            name: group.clone(),
            colour,
            style: Style::Line,
            points,
        }));
        all.extend(points(&|row| row.0.published.get(measure).copied()).map(|points| Series {
            name: "as published".to_owned(),
            colour,
            style: Style::Dashed,
            points,
        }));
    }
    all.truncate(MAX_SERIES);
    all
}

fn times(rows: &[&Row], measure: &str) -> Vec<Series> {
    let series = |(colour, method): (usize, &String)| {
        let point = |row: &&Row| {
            Some((row.1.get("seconds_per_graph")?.max(1e-9).log10(), row.1.get(measure)?))
        };
        Series {
            name: method.clone(),
            colour,
            style: Style::Points,
            points: rows.iter().filter(|row| row.0.method == *method).filter_map(point).collect(),
        }
    };
    distinct(rows.iter().map(|row| &row.0.method)).into_iter().enumerate().map(series).collect()
}

pub(super) fn groups(title: &str, points: &[(f64, f64, usize)]) -> Result<String> {
    let series = |group: usize| {
        let points = points
            .iter()
            .filter(|point| point.2 == group)
            .map(|point| (point.0, point.1))
            .collect();
        Series { name: format!("group {}", group + 1), colour: group, style: Style::Points, points }
    };
    chart(
        title,
        ["first principal component", "second principal component"],
        Scale::Plain,
        &distinct(points.iter().map(|point| point.2)).into_iter().map(series).collect::<Vec<_>>(),
    )
}

fn extent(values: impl Iterator<Item = f64>) -> std::ops::Range<f64> {
    let (low, high) = values
        .fold(None, |extent: Option<(f64, f64)>, value| {
            Some(extent.map_or((value, value), |(low, high)| (low.min(value), high.max(value))))
        })
        .unwrap_or_default();
    let margin = if high > low { 0.06 * (high - low) } else { 0.5 };
    low - margin..high + margin
}

fn chart(title: &str, [x_name, y_name]: [&str; 2], scale: Scale, all: &[Series]) -> Result<String> {
    let mut svg = String::new();
    let draw = |svg: &mut String| -> Result<(), Box<dyn std::error::Error>> {
        let root = SVGBackend::with_string(svg, SIZE).into_drawing_area();
        root.fill(&WHITE)?;
        let printable = |text: &str, length: usize| {
            text.chars().filter(|letter| !letter.is_control()).take(length).collect::<String>()
        };
        let (area, legend) = root
            .titled(&printable(title, 100), (FONT, 20))?
            .split_horizontally(SIZE.0 - LEGEND_WIDTH);
        let points = || all.iter().flat_map(|series| &series.points);
        let (mut xs, ys) =
            (extent(points().map(|point| point.0)), extent(points().map(|point| point.1)));
        if scale == Scale::Powers {
            xs = xs.start.floor() - 0.05..xs.end.ceil() + 0.05;
        }
        let ticks =
            if scale == Scale::Plain { 10 } else { ((xs.end - xs.start) as usize + 1).min(12) };
        let mut chart = ChartBuilder::on(&area)
            .margin(12)
            .x_label_area_size(42)
            .y_label_area_size(58)
            .build_cartesian_2d(xs, ys)?;
        let short = |value: &f64| ((value * 1e4).round() / 1e4 + 0.0).to_string();
        let x_label =
            |x: &f64| if scale == Scale::Powers { format!("1e{}", short(x)) } else { short(x) };
        let mut mesh = chart.configure_mesh();
        mesh.x_desc(x_name)
            .y_desc(y_name)
            .x_labels(ticks)
            .x_label_formatter(&x_label)
            .y_label_formatter(&short);
        mesh.label_style((FONT, 15))
            .max_light_lines(0)
            .bold_line_style(RGBColor(228, 231, 236))
            .draw()?;
        for (series, y) in all.iter().zip((20..).step_by(22)) {
            let [_, red, green, blue] = PALETTE[series.colour % PALETTE.len()].to_be_bytes();
            let (colour, points) = (RGBColor(red, green, blue), || series.points.iter().copied());
            let mark = if series.style == Style::Dashed {
                colour.stroke_width(1)
            } else {
                colour.filled()
            };
            match series.style {
                Style::Line => {
                    _ = chart.draw_series(LineSeries::new(points(), colour.stroke_width(2)))?
                }
                Style::Dashed => {
                    _ = chart.draw_series(DashedLineSeries::new(
                        points(),
                        5,
                        5,
                        colour.stroke_width(1),
                    ))?
                }
                Style::Points => {}
            }
            chart.draw_series(points().map(|point| Circle::new(point, 4, mark)))?;
            legend.draw(&Circle::new((8, y + 5), 4, mark))?;
            legend.draw(&Text::new(printable(&series.name, 48), (20, y), (FONT, 14)))?;
        }
        Ok(root.present()?)
    };
    draw(&mut svg).map_err(|cause| anyhow!("could not draw `{title}`: {cause}"))?;
    Ok(svg.replace(" opacity=\"1\"", ""))
}
