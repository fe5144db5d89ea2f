use super::*;

fn parse(text: &str, overrides: &[&str]) -> Result<Config, Error> {
    Config::parse(
        "test",
        "test.yaml",
        text,
        Path::new(""),
        &overrides.iter().map(|&text| text.to_owned()).collect::<Vec<_>>(),
    )
}

fn rows(text: &str, overrides: &[&str]) -> Vec<String> {
    parse(text, overrides)
        .unwrap()
        .cells
        .iter()
        .map(|cell| format!("{} {}", cell.classifier.method().name(), cell.params))
        .collect()
}

const SWEEP: &str = "data: demo\nmethods:\n  - method: sge\n    orders: [2, 1..3]\n    alpha: [0, 1e-1]\n  - method: wl\n    select: {iterations: [1, 2]}\n";

#[test]
fn lists_are_swept_and_selected_lists_are_not() {
    let expected = [
        "sge orders=2 alpha=0",
        "sge orders=2 alpha=0.1",
        "sge orders=1..3 alpha=0",
        "sge orders=1..3 alpha=0.1",
        "wl select.iterations=1,2",
    ];
    assert_eq!(rows(SWEEP, &[]), expected);
}

#[test]
fn overrides_win_and_reach_only_the_methods_that_know_them() {
    assert_eq!(
        rows(SWEEP, &["orders=4", "alpha=1", "iterations=3"]),
        ["sge orders=4 alpha=1", "wl iterations=3"]
    );
    assert_eq!(rows(SWEEP, &["method=sp", "c=1,10"]), ["sp c=1", "sp c=10"]);
    assert_eq!(parse(SWEEP, &["select.c=5,0.5"]).unwrap().cells[0].classifier.costs(), [0.5, 5.0]);
}

#[test]
fn only_keeps_a_method_to_some_data() {
    let text = "data: [demo, MUTAG]\nmethods: [sp, {method: wl, only: mutag}]\n";
    assert_eq!(rows(text, &[]), ["sp ", "sp ", "wl "]);
    assert_eq!(rows(text, &["data=PTC"]), ["sp "]);
    assert!(
        parse(&text.replace("mutag", "mutg"), &[]).err().unwrap().to_string().contains("`MUTAG`?")
    );
}

#[test]
fn mistakes_get_their_line_and_the_nearest_spelling() {
    for (text, line, hint) in [
        ("data: demo\n\nrepeets: 2\n", 3, "`repeats`"),
        (
            "data: demo\nmethods:\n  - wl\n  - method: sge\n    hash:\n      - core\n      - degre\n",
            7,
            "`degree`",
        ),
        ("data: demo\nmethods:\n  - method: sge\n    oders: 3\n", 4, "`orders`"),
        ("data: demo\nmethods: [sp,\n  wl_oa]\n", 3, "`wl-oa`"),
        ("data: demo\nalpha: 2\n", 2, "from 0 to 1"),
        ("data: demo\nselect:\n  folds: [2, 3]\n", 3, "cannot select"),
        ("data: demo\nc: 1\nselect:\n  c: [1]\n", 4, "both set and selected"),
        ("data: demo\nkind: retreival\n", 2, "`retrieval`"),
        ("data:\n  - source: demo\n    class_fiel: x\n", 3, "`class_field`"),
        ("data: demo\nmethods:\n  - {method: sge, orders: 20}\n", 3, "set `samples`"),
        ("data: demo\nfolds:\n", 2, "missing"),
        ("data: demo\n  folds: 3\n", 2, "invalid YAML"),
    ] {
        let message = parse(text, &[]).err().unwrap().to_string();
        assert!(
            message.starts_with(&format!("test.yaml, line {line}:")) && message.contains(hint),
            "{message}"
        );
    }
}

#[test]
fn a_huge_sweep_is_refused_before_it_is_expanded() {
    let values = format!("{:?}", (1..=99).collect::<Vec<_>>());
    let text = format!(
        "data: demo\nseed: {values}\nsamples: {values}\nbudget: {values}\nrepeats: {values}\n"
    );
    assert!(parse(&text, &[]).err().unwrap().to_string().contains("limit of 10000 cells"));
}

#[test]
fn every_shipped_config_and_example_is_valid() {
    let configs = shipped::all().unwrap();
    assert!(configs.iter().all(|config| !config.about.is_empty() && !config.cells.is_empty()));
    for table in 1..=10 {
        assert!(!shipped::named(&format!("table{table}"), &[]).unwrap().is_empty());
    }
    let examples: Vec<_> = std::fs::read_dir("configs/sweeps")
        .unwrap()
        .map(|entry| Config::read(&entry.unwrap().path(), &[]).unwrap())
        .collect();
    assert!(examples.len() >= 2);
}
