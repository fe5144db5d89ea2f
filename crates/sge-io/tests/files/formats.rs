use sge_core::Part;

use super::*;

#[test]
fn every_format_reads_as_written() {
    for (files, expected) in samples() {
        assert_eq!(graphs(&files), expected);
    }
}

#[test]
fn formats_are_detected_from_the_content() {
    for (files, expected) in samples().into_iter().filter(|sample| sample.0.len() == 1) {
        assert_eq!(graphs(&vec![("data".to_owned(), files[0].1.clone())]), expected);
    }
}

#[test]
fn attributes_can_be_chosen_and_a_slip_gets_the_nearest() {
    let (folder, mut fields) = (folder(&files(&[("m.sdf", SDF)])), Fields::default());
    (fields.node_vectors, fields.edge_labels, fields.class_field) =
        (Some(vec!["x".into()]), Some(vec![]), Some("mass".into()));
    assert_eq!(
        text(sge_io::read(folder.path(), &fields).unwrap().dataset()),
        ["18 (O[0.0])(H[1.0]) 0-1:"]
    );
    fields.node_labels = Some(vec!["symbl".into()]);
    assert!(
        sge_io::read(folder.path(), &fields)
            .err()
            .unwrap()
            .to_string()
            .contains("did you mean `symbol`")
    );
}

#[test]
fn a_graph_in_two_splits_is_kept_out_of_the_test_split() {
    let list = |names: &[&str]| {
        format!(
            "<GraphCollection><x>{}</x></GraphCollection>",
            names
                .iter()
                .map(|name| format!("<print file=\"{name}.gxl\" class=\"1\"/>"))
                .collect::<String>()
        )
    };
    for validation in ["valid.cxl", "validation.cxl"] {
        let all = [
            ("a.gxl", GXL),
            ("b.gxl", GXL),
            ("c.gxl", GXL),
            ("train.cxl", &list(&["a"])),
            (validation, &list(&["b"])),
            ("test.cxl", &list(&["a", "b", "c"])),
        ];
        let loaded = read(&files(&all)).unwrap();
        assert_eq!(loaded.dataset().split().unwrap(), [Part::Train, Part::Validation, Part::Test]);
        assert!(loaded.warnings()[0].contains("2 graphs were listed before"));
    }
}

#[test]
fn no_external_entity_is_resolved() {
    let gxl = GXL
        .replace("SYSTEM \"absent.dtd\"", "[<!ENTITY other SYSTEM \"other.txt\">]")
        .replace("C  ", "&other;");
    assert!(refusal(&files(&[("g.gxl", &gxl), ("other.txt", "N")])).contains("g.gxl, line 4"));
}

#[test]
fn idx_images_come_with_their_classes() {
    let images =
        [&[0, 0, 8, 3, 0, 0, 0, 2, 0, 0, 0, 1, 0, 0, 0, 3][..], &[1, 2, 3, 4, 5, 6]].concat();
    let mut all = vec![
        ("x-images-idx3-ubyte".to_owned(), images),
        ("x-labels-idx1-ubyte".to_owned(), vec![0, 0, 8, 1, 0, 0, 0, 2, 7, 3]),
    ];
    let loaded = read(&all).unwrap();
    assert_eq!(
        (loaded.images().unwrap().width, &loaded.images().unwrap().pixels[..]),
        (3, &[1, 2, 3, 4, 5, 6][..])
    );
    assert_eq!(text(loaded.dataset()), ["7 ", "3 "]);
    all[0].1[4] = 255;
    assert!(refusal(&all).contains("the header announces"));
}

#[test]
fn a_stored_conversion_of_version_1_opens() {
    let stored = Path::new("tests/samples/converted-v1");
    assert_eq!(
        text(read_path(stored).unwrap().dataset()),
        ["a (C[0.5])(N[1.0])(O[-2.0]) 0-1:1 1-2:2"]
    );
}
