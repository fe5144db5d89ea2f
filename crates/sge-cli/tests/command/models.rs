use sge_core::{Dataset, Part};
use sge_eval::internal::{DataSpec, Session};
use sge_eval::{Classifier, Model};

use super::*;

#[test]
fn a_stored_model_predicts_what_evaluation_in_memory_gives() {
    let desk = Desk::new();
    let demo = DataSpec::new("demo", Default::default()).load(&Session::default()).unwrap().dataset;
    let with_degrees = |graph: &sge_core::Graph| {
        let degrees = sge_core::Attributes::new(
            1,
            (0..graph.node_count())
                .map(|node| graph.degree(node) as f64 + 0.1 * (node % 3) as f64)
                .collect(),
        );
        let builder = sge_core::Graph::builder(graph.node_count())
            .edges(graph.edges())
            .node_labels(graph.node_labels().unwrap().to_vec());
        builder.node_attributes(degrees.unwrap()).build().unwrap()
    };
    let classes: Vec<String> = (0..90).map(|graph| format!("class {}", graph % 4 % 3)).collect();
    let dataset = Dataset::new("set", demo.graphs()[..90].iter().map(with_degrees).collect())
        .with_classes(&classes)
        .unwrap();
    let dataset =
        dataset.with_split([vec![Part::Train; 60], vec![Part::Test; 30]].concat()).unwrap();
    // `rw` and `mlg` look at the test graphs too when these are at hand, so what they see is fixed or tested below.
    for (method, key, value) in [
        ("sge", "multiclass", "one-against-all"),
        ("sge", "solver", "linear"),
        ("sge", "codebooks", "4..8"),
        ("sge-plus", "seed", "1"),
        ("rw", "lambda", "0.02"),
        ("sp", "c", "1"),
        ("gk", "size", "4"),
        ("wl", "solver", "linfa"),
        ("wl-oa", "seed", "0"),
        ("de", "prototypes", "10"),
        ("nas", "seed", "0"),
    ] {
        let classifier = Classifier::new(method).unwrap().set(key, value).unwrap();
        classifier.train(&dataset).unwrap().save(desk.path("model")).unwrap();
        let predictions =
            Model::load(desk.path("model")).unwrap().classify(&dataset.graphs()[60..]).unwrap();
        let misses: Vec<usize> =
            (60..90).filter(|&graph| predictions[graph - 60].class != classes[graph]).collect();
        assert_eq!(misses, classifier.evaluate(&dataset).unwrap().details.misses, "{method} {key}");
        assert!(!misses.is_empty());
    }
}

#[test]
fn a_prediction_does_not_depend_on_the_other_graphs() {
    let desk = Desk::new();
    desk.shapes("train", 5..15, ["path", "star"]);
    desk.shapes("few", 8..9, ["", ""]);
    std::fs::remove_file(desk.path("few/classes.csv")).unwrap();
    for method in ["mlg --set radius=1 --set levels=2", "rw", "sge-plus"] {
        desk.run(&format!("train train -o model --method {method}"));
        let (all, few) =
            (rows_of(&desk.run("predict model train")), rows_of(&desk.run("predict model few")));
        for (own, other) in few.iter().zip(&all[6..]) {
            assert!(
                (own["score"].parse::<f64>().unwrap() - other["score"].parse::<f64>().unwrap())
                    .abs()
                    < 1e-4,
                "{method}"
            );
        }
        assert_eq!([&few[0]["class"], &few[1]["class"]], ["path", "star"], "{method}");
    }
}

/// A ring of N, O and S, with a tail whose label the model never saw; then a chain. The order of
/// the labels is not that of the training data.
const NEW_GRAPHS: [(&str, &str); 2] = [
    ("new/edges.csv", "graph,source,target\n0,a,b\n0,b,c\n0,c,a\n0,b,d\n1,a,b\n1,b,c\n1,c,d\n"),
    (
        "new/nodes.csv",
        "graph,node,element\n0,d,Xe\n0,a,S\n0,b,N\n0,c,O\n1,a,C\n1,b,C\n1,c,C\n1,d,C\n",
    ),
];

#[test]
fn labels_are_matched_by_name_and_the_planted_motif_is_found() {
    let desk = Desk::new();
    NEW_GRAPHS.into_iter().for_each(|(name, text)| desk.write(name, text));
    for method in ["sge --orders 3", "sge-plus"] {
        desk.run(&format!("train demo -o model --method {method}"));
        desk.run("predict model new -o out.csv");
        assert_eq!(
            desk.rows("out.csv").iter().map(|row| &row["class"]).collect::<Vec<_>>(),
            ["ring", "plain"]
        );
        let listing = desk.run("explain model -o why.html --data new --graph 0");
        let first = listing.lines().find(|line| line.starts_with("ring")).unwrap();
        assert!(first.ends_with(" N O S | 0-1 0-2 1-2"), "{listing}");
        assert!(desk.read("why.html").contains(">in graph 0<"));
    }
}

#[test]
fn a_model_of_version_1_opens_and_others_are_refused() {
    let desk = Desk::new();
    desk.copy_sample("model-v1");
    let predictions = rows_of(&desk.run("predict model-v1/model.sge model-v1/graphs.csv"));
    assert_eq!(predictions, desk.rows("model-v1/predictions.csv"));
    let bytes = std::fs::read(desk.path("model-v1/model.sge")).unwrap();
    let changed = |at: usize, byte: u8| [&bytes[..at], &[byte], &bytes[at + 1..]].concat();
    for (broken, hint) in [
        (changed(10, b'2'), "newer"),
        (changed(200, !bytes[200]), "damaged"),
        (bytes[..bytes.len() - 3].to_vec(), "damaged"),
        (Vec::new(), "not a model"),
    ] {
        desk.write("broken", broken);
        assert!(
            desk.exits(1, "predict broken model-v1/graphs.csv -o out.csv").1.contains(hint),
            "{hint}"
        );
    }
    assert!(!desk.path("out.csv").exists());
}
