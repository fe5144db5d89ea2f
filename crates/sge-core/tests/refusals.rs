//! One test for each refused parameter.

use sge_core::*;

fn refusal(params: SgeParams) -> String {
    params.check().unwrap_err().to_string()
}

#[test]
fn alpha_above_one() {
    assert_eq!(refusal(Sge::params().alpha(1.5)), "alpha is 1.5, but must be from 0 to 1");
}

#[test]
fn epsilon_of_zero() {
    assert!(refusal(Sge::params().epsilon(0.0)).starts_with("epsilon is 0"));
}

#[test]
fn delta_that_is_no_number() {
    assert!(refusal(Sge::params().delta(f64::NAN)).starts_with("delta is NaN"));
}

#[test]
fn negative_gamma() {
    assert!(
        refusal(Sge::params().neighbours(Neighbours::Similarity { gamma: -1.0 }))
            .starts_with("gamma is -1")
    );
}

#[test]
fn order_past_the_limit() {
    assert!(refusal(Sge::params().orders(1..=101)).contains("limit of 100"));
}

#[test]
fn high_order_without_runs() {
    assert_eq!(Sge::params().orders(1..=11).check(), Err(Error::RunsNeeded(11)));
}

#[test]
fn runs_past_the_limit() {
    assert!(refusal(Sge::params().epsilon(1e-9)).contains("limits of 1 and 1000000000"));
}

#[test]
fn budget_of_zero() {
    assert!(refusal(Sge::params().budget(0)).starts_with("budget is 0"));
}

#[test]
fn counts_above_the_table() {
    assert_eq!(
        Sge::params().orders(11..=11).values(Values::Counts).check(),
        Err(Error::CountsUnsupported)
    );
}

#[test]
fn edge_to_a_missing_node() {
    assert_eq!(
        Graph::builder(2).edges([(0, 2)]).build(),
        Err(Error::NoSuchNode { edge: 0, node: 2, nodes: 2 })
    );
}
