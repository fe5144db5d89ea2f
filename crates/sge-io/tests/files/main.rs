//! Reading and writing files, through the crate's public face.

mod awkward;
mod formats;
mod limits;
mod properties;
mod real_data;

use std::path::Path;

use sge_core::{Attributes, Dataset, Graph, Label};
use sge_io::{Fields, Loaded};
use tempfile::TempDir;

type Files = Vec<(String, Vec<u8>)>;

fn files(named: &[(&str, &str)]) -> Files {
    named.iter().map(|(name, text)| (name.to_string(), text.as_bytes().to_vec())).collect()
}

fn folder(files: &Files) -> TempDir {
    let folder = tempfile::tempdir().unwrap();
    for (name, bytes) in files {
        std::fs::write(folder.path().join(name), bytes).unwrap();
    }
    folder
}

fn read_path(path: &Path) -> Result<Loaded, String> {
    sge_io::read(path, &Fields::default()).map_err(|cause| cause.to_string())
}

fn read(files: &Files) -> Result<Loaded, String> {
    read_path(folder(files).path())
}

/// A line for each graph: its class, its nodes and its edges.
fn text(dataset: &Dataset) -> Vec<String> {
    let values = |label: Label, attributes: Option<&Attributes>, row| {
        format!(
            "{label}{}",
            attributes
                .map(|attributes| format!("{:?}", attributes.row(row).collect::<Vec<_>>()))
                .unwrap_or_default()
        )
    };
    let line = |(at, graph): (usize, &Graph)| {
        let nodes = (0..graph.node_count()).map(|node| {
            format!("({})", values(graph.node_label(node), graph.node_attributes(), node))
        });
        let edges = graph.edges().enumerate().map(|(edge, (low, high))| {
            format!(
                " {low}-{high}:{}",
                values(graph.edge_label(edge), graph.edge_attributes(), edge)
            )
        });
        format!(
            "{} {}",
            dataset.classes().map_or("?", |classes| classes.name_of(at)),
            nodes.chain(edges).collect::<String>()
        )
    };
    dataset.graphs().iter().enumerate().map(line).collect()
}

fn graphs(files: &Files) -> Vec<String> {
    text(read(files).unwrap().dataset())
}

fn refusal(files: &Files) -> String {
    read(files).map(|loaded| text(loaded.dataset())).unwrap_err()
}

/// Two graphs in TU format, with some files replaced, added or (if empty) removed.
fn tu(changes: &[(&str, &str)]) -> Files {
    let base = [
        ("A", "1, 2\n2, 1\n2, 3\n3, 2\n4, 5\n5, 4\n"),
        ("graph_indicator", "1\n1\n1\n2\n2\n"),
        ("graph_labels", "-1\n1\n"),
        ("node_labels", "0\n1\n2\n0\n0\n"),
    ];
    let all: std::collections::BTreeMap<_, _> = base.iter().chain(changes).copied().collect();
    all.into_iter()
        .filter(|file| !file.1.is_empty())
        .map(|(part, text)| (format!("T_{part}.txt"), text.into()))
        .collect()
}

const TU: [&str; 2] = ["-1 (0)(1)(2) 0-1: 1-2:", "1 (0)(0) 0-1:"];

const GXL: &str = r#"<?xml version="1.0"?>
<!DOCTYPE gxl SYSTEM "absent.dtd">
<gxl><graph id="g"><!-- a comment -->
<node id="_1"><attr name="symbol"><string>C  </string></attr><attr name="x"><float>-.00</float></attr></node>
<node id="_2"><attr name="symbol"><string>É</string></attr><attr name="x"><float>1.5</float></attr></node>
<edge from="_1" to="_2"><attr name="valence"><Integer>2</Integer></attr></edge>
</graph></gxl>
"#;

const SDF: &str = "water\n  maker\n\n  2  1  0  0  0  0  0  0  0  0999 V2000\n    0.0000    0.0000    0.0000 O   0  0\n    1.0000    0.0000    0.0000 H   0  0\n  1  2  1  0\nM  END\n> <class>\nwet\n\n> <mass>\n18\n\n$$$$\n";

/// A small data set in each text format, with what it must give.
fn samples() -> Vec<(Files, Vec<&'static str>)> {
    let networkx = vec!["a (C[0.5])(N[1.0])(O[-2.0]) 0-1:1 1-2:2"];
    vec![
        (tu(&[]), TU.to_vec()),
        (
            files(&[
                ("g.gxl", GXL),
                (
                    "all.cxl",
                    "<GraphCollection><any>\n<print file=\"g.gxl\" class=\"a\"/>\n</any></GraphCollection>\n",
                ),
            ]),
            vec!["a (C[0.0])(É[1.5]) 0-1:2"],
        ),
        (
            files(&[
                ("dataset.ds", "m.ct 1\n"),
                ("m.ct", "title\n2 1\n 0.0 0.0 0.0 C\n 1.0 0.0 0.0 N\n1 2 3\t 3\n"),
            ]),
            vec!["1 (C)(N) 0-1:3"],
        ),
        (
            files(&[("set.txt", "2\n2 0\n5 1 1 0.5\n6 1 0 1.5\n1 1\n5 0 2.5\n")]),
            vec!["0 (5[0.5])(6[1.5]) 0-1:", "1 (5[2.5])"],
        ),
        (files(&[("m.sdf", SDF)]), vec!["wet (O)(H) 0-1:1"]),
        (
            files(&[
                ("edges.csv", "graph,source,target,weight\ng,a,b,0.5\n"),
                ("nodes.csv", "graph,node,kind\ng,a,x\ng,b,y\nh,a,x\n"),
                ("classes.csv", "graph,class\ng,yes\nh,no\n"),
            ]),
            vec!["yes (x)(y) 0-1:[0.5]", "no (x)"],
        ),
        (files(&[("g.graphml", include_str!("../samples/networkx.graphml"))]), networkx.clone()),
        (files(&[("g.json", include_str!("../samples/networkx.json"))]), networkx),
    ]
}
