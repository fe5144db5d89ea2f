use super::*;

const SWEEP: &str = "name: sweep\ndata: demo\nrepeats: 1\nsamples: 200\norders: [1, 2, 3]\nkernel: [intersection, minmax]\n";

fn with_sweep() -> Desk {
    let desk = Desk::new();
    desk.write("sweep.yaml", SWEEP);
    desk
}

#[test]
fn the_demo_needs_no_network_and_no_particular_number_of_threads() {
    let desk = Desk::new();
    desk.run("reproduce demo --threads 1 --set repeats=1");
    desk.run("reproduce demo --threads 2 --set repeats=1 --out other");
    assert_eq!(desk.read("runs/demo/results.csv"), desk.read("other/results.csv"));
    let accuracy = |params: &str| {
        desk.rows("other/results.csv").iter().find(|row| row["params"] == params).unwrap()["accuracy"].parse::<f64>().unwrap()
    };
    assert!(accuracy("orders=3") > 90.0 && accuracy("orders=3") > accuracy("orders=1"));
}

#[test]
fn a_config_may_have_a_byte_order_mark_crlf_and_exponents() {
    let desk = with_sweep();
    desk.write(
        "windows.yaml",
        format!("\u{feff}{}", SWEEP.replace("200", "2e2").replace('\n', "\r\n")),
    );
    assert_eq!(desk.run("run windows.yaml --dry-run"), desk.run("run sweep.yaml --dry-run"));
    assert!(!desk.path("runs").exists());
}

#[test]
fn only_what_changed_is_computed_again() {
    let desk = with_sweep();
    desk.run("convert demo -o set");
    let reused = |line: &str| {
        desk.exits(0, &format!("run sweep.yaml --set data=set{line}"))
            .1
            .lines()
            .find(|line| line.starts_with("Reused"))
            .map(|line| line[7..8].to_owned())
    };
    assert_eq!(reused(""), None);
    let first = desk.read("runs/sweep/results.csv");
    std::fs::write(
        desk.path("runs/sweep/cells").read_dir().unwrap().next().unwrap().unwrap().path(),
        "{\"cut",
    )
    .unwrap();
    assert_eq!((reused("").unwrap(), desk.read("runs/sweep/results.csv")), ("5".to_owned(), first));
    assert_eq!(reused(" --set orders=3,4").unwrap(), "2");
    assert_eq!(reused(" --seed 1"), None);
    desk.write(
        "set/set_graph_labels.txt",
        desk.read("set/set_graph_labels.txt").replacen('0', "1", 1),
    );
    assert_eq!(reused(""), None);
}

#[test]
fn a_failing_cell_is_named_and_loses_no_other() {
    let desk = Desk::new();
    desk.write("c.yaml", "data: [demo, absent.sdf]\nrepeats: 1\nlabels: none\nc: 1\nmethods:\n  - {method: rw, lambda: 9}\n  - sp\n");
    let stderr = desk.exits(1, "run c.yaml --out run").1;
    assert!(
        stderr.contains("3 of 4 cells")
            && stderr.contains("lambda=9 labels=none: failed")
            && stderr.contains("no such file"),
        "{stderr}"
    );
    assert_eq!(
        desk.rows("run/results.csv").iter().map(|row| &row["method"]).collect::<Vec<_>>(),
        ["sp"]
    );
}

#[test]
fn shards_that_run_at_once_merge_into_the_single_run() {
    let desk = with_sweep();
    desk.run("run sweep.yaml --out single");
    let listed = desk.run("run sweep.yaml --shard 1/3 --dry-run");
    assert_eq!(
        listed.matches("orders=2").count(),
        2,
        "cells of one embedding stay together: {listed}"
    );
    let shards = [0, 1].map(|index| {
        desk.command(&format!("run sweep.yaml -q --shard {index}/3")).spawn().unwrap()
    });
    assert!(shards.into_iter().all(|mut shard| shard.wait().unwrap().success()));
    assert!(
        desk.exits(1, "report runs/sweep")
            .1
            .contains("orders=3 samples=200 kernel=minmax: missing")
    );
    desk.run("run sweep.yaml --shard 2/3");
    desk.run("report runs/sweep");
    assert_eq!(desk.read("runs/sweep/results.csv"), desk.read("single/results.csv"));
}

#[test]
fn the_check_fails_on_drift_and_on_a_missing_cell() {
    let desk = with_sweep();
    desk.run("run sweep.yaml");
    let (recorded, accuracy) = (
        desk.read("runs/sweep/results.csv"),
        desk.rows("runs/sweep/results.csv")[0]["accuracy"].clone(),
    );
    let moved = |by: f64| {
        recorded.replacen(
            &format!(",{accuracy},"),
            &format!(",{},", accuracy.parse::<f64>().unwrap() + by),
            1,
        )
    };
    desk.write("results/sweep/results.csv", moved(0.4));
    desk.run("check runs/sweep");
    desk.write("results/sweep/results.csv", moved(0.6));
    assert!(
        desk.exits(1, "check runs")
            .0
            .contains("orders=1 samples=200 kernel=intersection: accuracy moved")
    );
    desk.run("check runs --tolerance 1");
    desk.write("own.csv", format!("{recorded}demo,wl,,50,0,,,0,1,50,50,50\n"));
    assert!(
        desk.exits(1, "check runs/sweep --baseline own.csv")
            .0
            .contains("demo wl: missing from the run")
    );
}

#[test]
fn tables_1_and_2_equal_the_paper_in_every_count() {
    let desk = Desk::new();
    for table in ["table1", "table2"] {
        desk.run(&format!("reproduce {table} --out {table}"));
        assert_eq!(
            desk.rows(&format!("{table}/results.csv"))
                .iter()
                .filter(|row| row["difference"] == "0")
                .count(),
            40
        );
    }
    let at_order_10 = desk
        .rows("table2/results.csv")
        .into_iter()
        .filter(|row| row["params"].starts_with("orders=10"));
    let pairs: Vec<String> = at_order_10.map(|row| row["colliding_pairs"].clone()).collect();
    assert_eq!([&pairs[0], &pairs[1], &pairs[2], &pairs[4]], ["113", "201823", "52148", "0"]);
}

#[test]
fn retrieval_follows_a_ranking_or_else_classes() {
    let desk = Desk::new();
    desk.shapes("set/templates", 6..7, ["path", "star"]);
    desk.shapes("set/queries", 8..9, ["path", "star"]);
    desk.write(
        "set/c.yaml",
        "kind: retrieval\ntemplates: templates\nqueries: queries\norders: 3\n",
    );
    desk.write("ranks.csv", "query,template,rank\n0,0,1\n0,1,2\n1,0,1\n");
    for (line, expected) in
        [("", ["1", "100", "1"]), (" --set ranking=ranks.csv", ["0.75", "50", "0.75"])]
    {
        desk.run(&format!("run set/c.yaml{line}"));
        assert_eq!(
            ["rho", "accuracy", "mrr"]
                .map(|column| desk.rows("runs/c/results.csv")[0][column].clone()),
            expected
        );
    }
}

#[test]
fn a_run_of_version_1_opens_and_a_newer_one_is_refused() {
    let desk = Desk::new();
    desk.copy_sample("run-v1");
    let recorded = desk.rows("run-v1/results.csv");
    for part in ["run-v1/cells", "run-v1/outcomes.jsonl"] {
        std::fs::rename(desk.path(part), desk.path("aside")).unwrap();
        desk.run("report run-v1");
        assert!(recorded.len() == 2 && desk.rows("run-v1/results.csv") == recorded);
        std::fs::rename(desk.path("aside"), desk.path(part)).unwrap();
    }
    desk.write("run-v1/resolved.yaml", "format_version: 2\n");
    assert!(desk.exits(1, "report run-v1").1.contains("upgrade sge"));
    assert!(desk.exits(1, "reproduce demo --out run-v1").1.contains("upgrade sge"));
}
