use std::io::Write;

use super::*;

type Rewrite = fn(&str) -> Vec<u8>;

#[test]
fn encodings_and_line_ends_change_nothing_in_any_format() {
    let rewrites: [Rewrite; 7] = [
        |text| format!("\u{feff}{text}").into(),
        |text| format!("\u{feff}{text}").encode_utf16().flat_map(u16::to_le_bytes).collect(),
        |text| text.encode_utf16().flat_map(u16::to_be_bytes).collect(),
        |text| text.chars().map(|letter| letter as u8).collect(),
        |text| text.replace('\n', "\r\n").into(),
        |text| format!("{text}\n  \n\n").into(),
        |text| text.trim_end().into(),
    ];
    for (files, expected) in samples() {
        for rewrite in rewrites {
            assert_eq!(
                graphs(
                    &files
                        .iter()
                        .map(|(name, bytes)| (
                            name.clone(),
                            rewrite(str::from_utf8(bytes).unwrap())
                        ))
                        .collect()
                ),
                expected
            );
        }
    }
}

#[test]
fn a_stray_byte_spoils_nothing_else() {
    let labels = ("T_node_labels.txt".to_owned(), ["é\n".as_bytes(), b"\xe9\n2\n0\n0\n"].concat());
    assert_eq!(
        graphs(&[tu(&[("node_labels", "")]), vec![labels]].concat())[0],
        "-1 (é)(é)(2) 0-1: 1-2:"
    );
}

#[test]
fn a_whole_number_with_a_point_is_a_label_in_json() {
    let json = r#"{"nodes": [{"id": 0, "kind": 6.0}, {"id": 1, "kind": 8}], "links": [{"source": 0.0, "target": 1}]}"#;
    assert_eq!(graphs(&files(&[("g.json", json)])), ["? (6)(8) 0-1:"]);
}

#[test]
fn separators_blank_lines_and_real_labels_change_nothing() {
    for edges in
        ["1\t2\n2\t3\n4\t5\n", "1 2\n\n2   3\n4 5\n", "1;2\n2;3\n4;5\n", "1.0,2.0\n2,3\n4,5\n"]
    {
        assert_eq!(
            graphs(&tu(&[
                ("A", edges),
                ("node_labels", "0.0\n1.0\n2\n0\n0\n"),
                ("graph_labels", "-1.0\n\n1\n")
            ])),
            TU
        );
    }
}

#[test]
fn repeats_and_self_loops_are_counted_in_one_warning_each() {
    assert!(read(&tu(&[])).unwrap().warnings().is_empty());
    let loaded = read(&tu(&[
        ("A", "5,4\n3,2\n1,2\n1,2\n3,3\n3,2\n"),
        ("edge_labels", "7\n8\n9\n9\n0\n8\n"),
    ]))
    .unwrap();
    assert_eq!(text(loaded.dataset()), ["-1 (0)(1)(2) 0-1:9 1-2:8", "1 (0)(0) 0-1:7"]);
    assert!(
        matches!(loaded.warnings(), [loops, repeats] if loops.contains("1 self-loops") && repeats.contains("2 repeated"))
    );
}

#[test]
fn an_empty_edge_file_is_read_with_a_warning() {
    let loaded = read(&tu(&[("A", "\n"), ("edge_labels", "")])).unwrap();
    assert!(matches!(loaded.warnings(), [only] if only.ends_with("no graph has an edge")));
}

#[test]
fn isolated_nodes_empty_graphs_and_an_unsorted_indicator_keep_their_classes() {
    let changes = [
        ("A", "1,3\n"),
        ("graph_indicator", "3\n1\n3\n1\n3\n"),
        ("graph_labels", "one\ntwo words\nthree\n"),
    ];
    assert_eq!(graphs(&tu(&changes)), ["one (1)(0)", "two words ", "three (0)(2)(0) 0-1:"]);
}

#[test]
fn label_columns_form_a_tuple_and_weights_are_read() {
    let changes = [
        ("A", "1,2,0.5\n4,5,2\n"),
        ("node_labels", "0,1\n0,2\n0,1\n1,1\n1,1\n"),
        ("node_attributes", "1\n2\n3\n4\n5\n"),
    ];
    assert_eq!(
        graphs(&tu(&changes)),
        ["-1 (0,1[1.0])(0,2[2.0])(0,1[3.0]) 0-1:[0.5]", "1 (1,1[4.0])(1,1[5.0]) 0-1:[2.0]"]
    );
}

#[test]
fn classes_may_be_absent() {
    assert_eq!(graphs(&tu(&[("graph_labels", "")])), ["? (0)(1)(2) 0-1: 1-2:", "? (0)(0) 0-1:"]);
}

#[test]
fn broken_files_get_their_place_and_cause() {
    for (part, text, place, cause) in [
        ("node_labels", "0\n1\n", "T_node_labels.txt, line 2", "not 5"),
        ("node_labels", "0\n1\n2\n3\n4\n5\n", "T_node_labels.txt, line 6", "too many"),
        ("graph_labels", "1\n", "T_graph_indicator.txt, line 4", "has no class"),
        ("A", "1,2\n3,4\n", "T_A.txt, line 2", "graph 1 to node 4 of graph 2"),
        ("A", "1,2\n2,3\n1,2\n", "T_A.txt, line 3", "not restart"),
        ("A", "1,2\n2,9\n", "T_A.txt, line 2", "no node 9"),
        (
            "node_attributes",
            "1\n2\nNaN\n4\n5\n",
            "T_node_attributes.txt, line 3",
            "not a finite number",
        ),
        ("edge_labels", "1\n2\n1\n1\n1\n1\n", "T_A.txt, line 2", "make them agree"),
    ] {
        let message = refusal(&tu(&[(part, text)]));
        assert!(message.contains(place) && message.contains(cause), "{message}");
    }
}

pub(super) fn zip(members: &Files) -> Vec<u8> {
    let mut archive = zip::ZipWriter::new(std::io::Cursor::new(Vec::new()));
    for (name, bytes) in members {
        archive.start_file(name, zip::write::SimpleFileOptions::default()).unwrap();
        archive.write_all(bytes).unwrap();
    }
    archive.finish().unwrap().into_inner()
}

pub(super) fn gzip(bytes: &[u8]) -> Vec<u8> {
    let mut packed = flate2::write::GzEncoder::new(Vec::new(), flate2::Compression::default());
    packed.write_all(bytes).unwrap();
    packed.finish().unwrap()
}

fn tar(members: &Files) -> Vec<u8> {
    let mut archive = tar::Builder::new(Vec::new());
    for (name, bytes) in members {
        let mut header = tar::Header::new_ustar();
        header.set_size(bytes.len() as u64);
        archive.append_data(&mut header, name, &bytes[..]).unwrap();
    }
    archive.into_inner().unwrap()
}

#[test]
fn archives_read_as_the_clean_folder() {
    for top in ["", "T/", "./a//b/"] {
        let junk = files(&[(".DS_Store", "\0"), ("._T_A.txt", "\0"), ("T_A.txt~", "9,9")]);
        let members: Files = tu(&[])
            .into_iter()
            .chain(junk)
            .map(|(name, bytes)| (format!("{top}{name}"), bytes))
            .collect();
        for packed in [zip(&members), gzip(&tar(&members)), tar(&members)] {
            let folder = folder(&vec![("packed".to_owned(), packed)]);
            assert_eq!(text(read_path(&folder.path().join("packed")).unwrap().dataset()), TU);
            assert_eq!(folder.path().read_dir().unwrap().count(), 1);
        }
    }
    assert_eq!(
        graphs(&tu(&[]).into_iter().map(|(name, bytes)| (name + ".gz", gzip(&bytes))).collect()),
        TU
    );
}
