use proptest::prelude::*;
use proptest::sample::{Index, select};
use proptest::test_runner::{Config, RngAlgorithm, TestRng, TestRunner};
use sge_core::Part;
use sge_io::internal::{GraphFormat, write_graphs};

use super::awkward::{gzip, zip};
use super::*;

fn runner(cases: u32) -> TestRunner {
    TestRunner::new_with_rng(
        Config { cases, failure_persistence: None, ..Config::default() },
        TestRng::deterministic_rng(RngAlgorithm::ChaCha),
    )
}

fn name() -> impl Strategy<Value = &'static str> {
    select(
        &["C", "7", "-1", "007", "a b", "<&>", "x,y", "\"q\"", "=1+1", "é", "a long label name"][..],
    )
}

fn graph() -> impl Strategy<Value = Graph> {
    let (nodes, edges) = (
        prop::collection::vec((name(), -1e9..1e9), 0..6),
        prop::collection::vec((any::<Index>(), any::<Index>(), name()), 0..8),
    );
    (nodes, edges).prop_map(|(nodes, mut edges)| {
        edges.retain(|_| !nodes.is_empty());
        let builder = Graph::builder(nodes.len())
            .node_labels(nodes.iter().map(|node| node.0))
            .edge_labels(edges.iter().map(|edge| edge.2));
        let builder = builder.node_attributes(
            Attributes::new(1, nodes.iter().map(|node| node.1).collect()).unwrap(),
        );
        builder
            .edges(edges.iter().map(|edge| (edge.0.index(nodes.len()), edge.1.index(nodes.len()))))
            .build()
            .unwrap()
    })
}

fn converted(loaded: &Loaded, format: GraphFormat) -> Loaded {
    let folder = tempfile::tempdir().unwrap();
    write_graphs(loaded, &folder.path().join("out"), format).unwrap();
    read_path(&folder.path().join("out")).unwrap()
}

#[test]
fn random_data_survives_both_conversions() {
    let rows = prop::collection::vec(
        (graph(), name(), select(&[Part::Train, Part::Validation, Part::Test][..])),
        1..5,
    );
    let outcome = runner(60).run(&rows, |rows| {
        let (graphs, classes, split): (Vec<_>, Vec<_>, Vec<_>) = rows.into_iter().collect();
        let dataset =
            Dataset::new("set", graphs).with_classes(&classes).unwrap().with_split(split).unwrap();
        let as_tu = converted(&Loaded::of(&dataset).unwrap(), GraphFormat::Tu);
        for loaded in [converted(&as_tu, GraphFormat::GraphMl), as_tu] {
            prop_assert_eq!(
                (text(loaded.dataset()), loaded.dataset().split()),
                (text(&dataset), dataset.split())
            );
        }
        Ok(())
    });
    outcome.unwrap();
}

#[test]
fn every_format_converts_with_its_unused_attributes() {
    for (files, expected) in samples() {
        let loaded = read(&files).unwrap();
        for again in
            [GraphFormat::Tu, GraphFormat::GraphMl].map(|format| converted(&loaded, format))
        {
            assert_eq!(text(again.dataset()), expected);
            assert!(loaded.fields().iter().all(|field| again.fields().iter().any(|other| (
                other.of,
                &other.name,
                other.role
            ) == (
                field.of,
                &field.name,
                field.role
            ))));
        }
    }
}

#[test]
fn damaged_text_is_read_or_refused_by_name() {
    let damage = (
        select(samples()),
        any::<Index>(),
        any::<Index>(),
        0..12usize,
        select(&["", "\n", "-", "99999999999999999999", "\"", "<", "é", ",", "\0", "1e999"][..]),
    );
    let outcome = runner(1500).run(&damage, |((mut files, _), file, place, cut, inserted)| {
        let bytes = &mut file.get_mut(&mut files).1;
        let start = place.index(bytes.len());
        bytes.splice(start..bytes.len().min(start + cut), inserted.bytes());
        let folder = folder(&files);
        if let Err(message) = read_path(folder.path()) {
            prop_assert!(message.contains(folder.path().to_str().unwrap()), "{}", message);
        }
        Ok(())
    });
    outcome.unwrap();
}

#[test]
fn a_damaged_archive_is_never_misread() {
    let archives = vec![
        (gzip(SDF.as_bytes()), vec!["wet (O)(H) 0-1:1"]),
        (zip(&files(&[("m.sdf", SDF)])), vec!["wet (O)(H) 0-1:1"]),
    ];
    let outcome = runner(400).run(
        &(select(archives), any::<Index>(), 0..=255u8),
        |((mut packed, expected), place, flip)| {
            let at = place.index(packed.len());
            if flip < 64 {
                packed.truncate(at)
            } else {
                packed[at] ^= flip
            }
            let folder = folder(&vec![("packed".to_owned(), packed)]);
            if let Ok(loaded) = read_path(&folder.path().join("packed")) {
                prop_assert_eq!(text(loaded.dataset()), expected);
            }
            Ok(())
        },
    );
    outcome.unwrap();
}
