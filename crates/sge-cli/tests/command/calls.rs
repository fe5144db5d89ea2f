use super::*;

#[test]
fn wrong_calls_exit_with_2_and_other_failures_with_1() {
    let desk = Desk::new();
    desk.shapes("one", 4..9, ["a", "a"]);
    desk.write("bare.csv", "graph,source,target\n0,1,2\n1,1,2\n");
    for (code, line, hint) in [
        (2, "gram demo -o x.csv --method wloa", "`wl-oa`"),
        (2, "gram demo -o x.txt", ".npy"),
        (2, "embed demo -o x.csv --hash degre", "`degree`"),
        (2, "embed demo -o x.csv --orders 1..999", "limit of 100"),
        (2, "embed demo -o x.csv --samples 1e12", "limit of 1000000000"),
        (2, "embed bare.csv -o bare.csv", "replace an input"),
        (2, "evaluate demo --set repeets=2", "`repeats`"),
        (2, "reproduce mutagg", "`mutag`"),
        (2, "reproduce demo --shard 2/2", "I/N"),
        (2, "info demo --threads 0", "--threads"),
        (1, "info PTC-MR", "`PTC_MR`"),
        (1, "info absent.sdf", "no such file"),
        (1, "evaluate bare.csv", "no classes"),
        (1, "evaluate one", "only one class"),
        (1, "gram demo -o x.csv --method rw --set lambda=5", "diverges"),
        (1, "gram demo -o x.csv --memory 200kB", "memory limit"),
        (1, "report one", "not the folder of a run"),
    ] {
        let (stdout, stderr) = desk.exits(code, line);
        assert!(stdout.is_empty() && stderr.contains(hint), "{line}: {stderr}");
    }
    assert!(!desk.path("x.csv").exists());
}

#[test]
fn data_without_classes_works_wherever_none_are_needed() {
    let desk = Desk::new();
    desk.write("bare.csv", "graph,source,target\n0,1,2\n1,1,2\n1,2,3\n");
    let info = desk.json("info bare.csv");
    assert_eq!(
        ["graphs", "classes", "nodes", "edges"].map(|key| info[key].as_u64().unwrap()),
        [2, 0, 5, 3]
    );
    desk.run("gram bare.csv -o gram.csv --orders 1..2");
    assert_eq!(desk.read("gram.csv"), "0.5,0.5\n0.5,1\n");
    assert_eq!(
        desk.run("search bare.csv --query bare.csv --top 1"),
        "query,rank,graph,similarity,class\n0,1,0,1.000000,\n1,1,1,1.000000,\n"
    );
}

#[test]
fn a_small_class_is_a_warning() {
    let desk = Desk::new();
    desk.shapes("few", 5..9, ["a", "b"]);
    assert!(desk.exits(0, "evaluate few --repeats 1").1.contains("fewer than the 10 folds"));
}

#[test]
fn shuffled_classes_score_at_chance_whatever_the_grid() {
    let desk = Desk::new();
    let accuracy = |shuffle: u64| {
        let classes: String = (0..200)
            .map(|graph| format!("{graph},{}\n", sge_core::internal::combine(shuffle, graph) % 2))
            .collect();
        desk.write("classes.csv", format!("graph,class\n{classes}"));
        let line = "evaluate demo.graphml --class-file classes.csv --repeats 1 --samples 100 --select orders=1,2,3,4 --select kernel=intersection,cosine,minmax";
        desk.json(line)["accuracy"].as_f64().unwrap()
    };
    desk.run("convert demo -o demo.graphml");
    let mean = (0..4).map(accuracy).sum::<f64>() / 4.0;
    assert!((43.0..55.0).contains(&mean), "{mean}");
}

#[test]
fn a_users_own_folds_are_followed() {
    let desk = Desk::new();
    desk.shapes("set", 5..15, ["a", "b"]);
    let folds: String =
        (0..20).map(|graph| format!("{graph},{}\n", ["x", "y"][usize::from(graph >= 6)])).collect();
    desk.write("folds.csv", format!("graph,fold\n{folds}"));
    let scores = desk.json("evaluate set --folds folds.csv");
    assert_eq!([0, 1].map(|fold| scores["folds"][fold]["test_graphs"].as_u64().unwrap()), [6, 14]);
    assert_eq!(
        ["accuracy", "balanced_accuracy", "macro_f1", "roc_auc"]
            .map(|key| scores[key].as_f64().unwrap()),
        [100.0; 4]
    );
    desk.write("folds.csv", "graph,fold\n0,x\n20,y\n");
    assert!(desk.exits(1, "evaluate set --folds folds.csv").1.contains("folds.csv, line 3"));
}

#[test]
#[cfg(target_os = "linux")]
fn refusals_come_before_any_large_allocation() {
    let desk = Desk::new();
    desk.write("count.txt", "99999999999\n99999999999 0\n");
    desk.write("deep.gxl", "<gxl>".repeat(1_000_000));
    desk.write(
        "many.csv",
        format!(
            "graph,source,target\n{}",
            (0..40_000).map(|graph| format!("{graph},0,1\n")).collect::<String>()
        ),
    );
    for line in [
        "info count.txt",
        "info deep.gxl",
        "gram many.csv -o x.npy",
        "gram many.csv -o x.npy --memory 100GB",
    ] {
        let mut capped = Command::new("sh");
        capped.args([
            "-c",
            "ulimit -v 600000 && exec \"$0\" \"$@\" --threads 2",
            env!("CARGO_BIN_EXE_sge"),
        ]);
        let output = desk.at_desk(capped, line).assert().code(1).get_output().clone();
        assert!(String::from_utf8_lossy(&output.stderr).contains("limit"), "{line}");
    }
}

#[test]
fn listings_name_what_there_is() {
    let desk = Desk::new();
    for (line, expected) in [
        ("methods", "lambda=auto"),
        ("reproduce", "table6"),
        ("data list", "NCI109"),
        ("completions bash", "reproduce"),
    ] {
        assert!(desk.run(line).contains(expected), "{line}");
    }
}
