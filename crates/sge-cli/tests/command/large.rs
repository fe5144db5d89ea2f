use super::*;

#[test]
fn a_set_too_large_for_its_matrix_takes_rows_on_demand_and_scores_alike() {
    let desk = Desk::new();
    let line = "evaluate demo --orders 2 --samples exact --repeats 1 --set selection_limit=100";
    let [whole, on_demand] = ["", " --memory 400kB"]
        .map(|memory| desk.json(&format!("{line}{memory}"))["accuracy"].as_f64().unwrap());
    assert!(whole > 90.0 && (whole - on_demand).abs() <= 1.0, "{whole} {on_demand}");
}

#[test]
fn hubs_and_cliques_are_classified_within_the_budget() {
    let desk = Desk::new();
    let hub = |graph: usize| (1..3000 + graph).map(move |leaf| (graph, 0, leaf));
    let clique = |graph: usize| {
        (0..40 + graph).flat_map(move |high| (0..high).map(move |low| (graph, low, high)))
    };
    let edges: String = (0..3)
        .flat_map(hub)
        .chain((3..6).flat_map(clique))
        .map(|(graph, from, to)| format!("{graph},{from},{to}\n"))
        .collect();
    desk.write("set/edges.csv", format!("graph,source,target\n{edges}"));
    desk.write(
        "set/classes.csv",
        "graph,class\n0,hub\n1,hub\n2,hub\n3,clique\n4,clique\n5,clique\n",
    );
    assert_eq!(
        desk.json("evaluate set --method sge-plus --orders 0..4 --folds 3 --repeats 1")["accuracy"],
        100.0
    );
}
