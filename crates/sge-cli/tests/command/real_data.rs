use super::*;

#[test]
#[ignore = "real data: run by .ci/run with the mirror"]
fn mutag_lands_near_an_independent_implementation_on_any_number_of_threads() {
    let desk = Desk::new();
    desk.write("c.yaml", "data: MUTAG\nlabels: none\nsamples: 46204\norders: [3, 5, 7, 1..7]\n");
    [1, 2].into_iter().for_each(|threads| {
        _ = desk.run(&format!("run c.yaml --threads {threads} --out {threads}"))
    });
    assert_eq!(desk.read("1/results.csv"), desk.read("2/results.csv"));
    assert_eq!(desk.rows("1/results.csv").len(), 4);
    for (row, expected) in desk.rows("1/results.csv").iter().zip([66.1, 79.2, 86.5, 84.6]) {
        assert!((row["accuracy"].parse::<f64>().unwrap() - expected).abs() < 4.0, "{row:?}");
    }
}

#[test]
#[ignore = "real data: run by .ci/run with the mirror"]
fn processes_may_fetch_the_same_data_at_once() {
    let desk = Desk::new();
    let fetches = [0; 4].map(|_| desk.command("data fetch nci1").spawn().unwrap());
    assert!(fetches.into_iter().all(|mut fetch| fetch.wait().unwrap().success()));
    assert_eq!(desk.path("cache").read_dir().unwrap().count(), 2);
    assert_eq!(desk.json("info NCI1")["edges"], 132_753);
}
