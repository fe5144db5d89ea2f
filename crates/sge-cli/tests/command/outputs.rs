use super::*;

#[test]
fn an_embedding_holds_the_growth_law_as_readable_codes() {
    let desk = Desk::new();
    desk.write("paw.csv", "graph,source,target\n0,0,1\n0,1,2\n0,2,0\n0,2,3\n");
    desk.run("embed paw.csv -o out.csv --orders 2..3 --samples exact --hash degree");
    let rows = desk.rows("out.csv");
    assert_eq!(
        rows.iter().map(|row| &row["code"]).collect::<Vec<_>>(),
        ["1 1 2", "1 1 1 3", "1 1 2 2", "2 2 2"]
    );
    assert!((rows[3]["value"].parse::<f64>().unwrap() - 479.0 / 1152.0).abs() < 1e-12);
}

#[test]
fn two_files_can_share_their_columns() {
    let desk = Desk::new();
    desk.shapes("both", 5..6, ["a", "b"]);
    desk.write("star.csv", "graph,source,target\n0,0,1\n0,0,2\n0,0,3\n0,0,4\n");
    desk.run("embed both -o both.libsvm --orders 3");
    desk.run("embed star.csv -o star.libsvm --orders 3 --columns both.libsvm.columns.csv");
    assert_eq!(
        (desk.read("both.libsvm"), desk.read("star.libsvm")),
        ("0 1:1\n1 2:1\n".into(), "0 2:1\n".into())
    );
}

#[test]
fn outputs_are_the_same_on_any_number_of_threads() {
    let desk = Desk::new();
    for (line, ending) in [
        ("embed demo", "npz"),
        ("gram demo --method sge-plus", "npy"),
        ("train demo --method sge-plus", "sge"),
    ] {
        let [one, three] = [1, 3].map(|threads| {
            desk.run(&format!("{line} --threads {threads} -o out.{ending}"));
            std::fs::read(desk.path(&format!("out.{ending}"))).unwrap()
        });
        assert!(one == three, "{line}");
    }
}

#[test]
fn awkward_names_stay_text_in_every_report() {
    let desk = Desk::new();
    desk.shapes("set", 5..15, ["=<b>|_%", "\"it's\""]);
    desk.write("c.yaml", "data: {source: set, name: '=<i>|_%&'}\nrepeats: 1\norders: [2, 3]\n");
    desk.run("run c.yaml --out run");
    desk.run("train set -o model");
    desk.run("explain model -o why.html");
    for page in [desk.read("run/report.html"), desk.read("why.html")] {
        assert!(page.contains("=&lt;b&gt;|_%") && !page.contains("<b>|") && !page.contains("<i>"));
    }
    assert!(
        roxmltree::Document::parse(&desk.read("run/order.svg"))
            .unwrap()
            .descendants()
            .any(|node| node.text().is_some_and(|text| text.contains("=<i>|_%&")))
    );
    assert_eq!(desk.rows("run/results.csv")[0]["dataset"], "'=<i>|_%&");
    let predictions = rows_of(&desk.run("predict model set"));
    assert_eq!([&predictions[0]["class"], &predictions[1]["class"]], ["'=<b>|_%", "\"it's\""]);
}
