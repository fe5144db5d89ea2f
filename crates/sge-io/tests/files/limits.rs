use super::awkward::zip;
use super::*;

#[test]
fn deep_xml_is_refused() {
    let gxl = format!("<gxl>{}{}</gxl>", "<a>".repeat(100_000), "</a>".repeat(100_000));
    assert!(refusal(&files(&[("g.gxl", &gxl)])).contains("limit of 100"));
}

#[test]
fn deep_json_is_refused() {
    let json = format!(
        "{{\"nodes\": [{{\"id\": 1, \"x\": {}1{}}}], \"links\": []}}",
        "[".repeat(100_000),
        "]".repeat(100_000)
    );
    assert!(refusal(&files(&[("g.json", &json)])).contains("limit"));
}

#[test]
fn a_huge_count_is_refused() {
    assert!(refusal(&files(&[("set.txt", "1\n999999999999 0\n0 0\n")])).contains("limit"));
    assert!(
        refusal(&tu(&[("graph_labels", ""), ("graph_indicator", "1\n1\n1\n2\n4000000000\n")]))
            .contains("limit")
    );
}

#[test]
fn an_archive_that_announces_too_much_is_refused() {
    let mut packed = zip(&tu(&[]));
    let directory = packed.windows(4).position(|bytes| bytes == b"PK\x01\x02").unwrap();
    packed[directory + 24..directory + 28].copy_from_slice(&3_000_000_000u32.to_le_bytes());
    let folder = folder(&vec![("big.zip".to_owned(), packed)]);
    assert!(read_path(&folder.path().join("big.zip")).err().unwrap().contains("limit of 128 MiB"));
}
