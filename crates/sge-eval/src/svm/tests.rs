use std::sync::Arc;

use rand::Rng;
use sge_core::internal::stream;
use sge_kernels::internal::{Corpus, Matrix, Precision};

use super::*;
use crate::Session;

/// Overlapping clouds under an RBF kernel, a class for each index modulo `classes`.
fn clouds(size: usize, classes: usize) -> (Arc<Matrix>, Vec<usize>) {
    let mut random = stream(0, "clouds", 0);
    let points: Vec<[f32; 2]> = (0..size)
        .map(|at| {
            [(at % classes) as f32 + random.gen_range(-0.8..0.8), random.gen_range(-1.0..1.0)]
        })
        .collect();
    let value = |row: usize, column: usize| {
        (-(points[row][0] - points[column][0]).powi(2)
            - (points[row][1] - points[column][1]).powi(2))
        .exp()
    };
    (Arc::new(Matrix::from_fn(size, value)), (0..size).map(|at| at % classes).collect())
}

fn with(settings: &[(&str, &str)]) -> Classifier {
    settings.iter().fold(Classifier::new("sge").unwrap(), |classifier, (key, value)| {
        classifier.set(key, value).unwrap()
    })
}

fn widest_gap(first: &Trained, second: &Trained) -> f64 {
    first
        .verdicts
        .concat()
        .iter()
        .zip(second.verdicts.concat())
        .map(|(first, second)| (first.1 - second.1).abs())
        .fold(0.0, f64::max)
}

#[test]
fn two_points_give_the_textbook_solution() {
    // The points 0 and 2 on a line: the decision value is x - 1.
    let space = Space::Rows(Rows::Matrix(Arc::new(Matrix::from_fn(3, |row, column| {
        [0.0, 2.0, 5.0][row] * [0.0, 2.0, 5.0][column]
    }))));
    let trained = space.train(&with(&[]), (&[0, 1, 1], 2), &[0, 1], &[2], &[10.0]).unwrap();
    assert_eq!(trained.machines[0].support, [(0, -0.5), (1, 0.5)]);
    assert_eq!(trained.verdicts, [[(1, 4.0)]]);
}

#[test]
fn solutions_meet_the_optimality_conditions_along_the_path() {
    let (matrix, ids) = clouds(900, 2);
    let (rows, members): (_, Vec<usize>) = (Rows::Matrix(matrix.clone()), (0..800).collect());
    let weights: Vec<f64> = members.iter().map(|&graph| [-1.0, 2.0][ids[graph]]).collect();
    let problem = Problem {
        members,
        weights,
        test: &[],
        costs: &[0.01, 1.0, 100.0, 1000.0],
        tolerance: 1e-3,
        max_iterations: 10_000_000,
    };
    for (solution, cost) in
        smo::solve(&Frame::new(&rows, &problem.members, &[]), &problem).iter().zip(problem.costs)
    {
        assert!(
            solution.converged && solution.coefficients.iter().sum::<f64>().abs() < 1e-8 * cost
        );
        for (member, weight) in problem.weights.iter().enumerate() {
            let output: f64 = solution
                .coefficients
                .iter()
                .zip(matrix.row(member))
                .map(|(coefficient, &value)| coefficient * f64::from(value))
                .sum();
            let (margin, share) = (
                weight.signum() * (output + solution.bias),
                solution.coefficients[member] / (cost * weight),
            );
            assert!((0.0..=1.0).contains(&share));
            assert!(
                (share == 0.0 || margin < 1.001) && (share == 1.0 || margin > 0.999),
                "C {cost}: share {share}, margin {margin}"
            );
        }
    }
}

fn assert_linfa_agrees(space: &Space, ids: &[usize], classes: usize, settings: &[(&str, &str)]) {
    let (test, training): (Vec<usize>, Vec<usize>) =
        (0..ids.len()).partition(|graph| graph % 7 == 0);
    let train = |solver| {
        space
            .train(
                &with(&[settings, &[("solver", solver), ("tolerance", "1e-5")]].concat()),
                (ids, classes),
                &training,
                &test,
                &[0.1, 1.0, 10.0],
            )
            .unwrap()
    };
    assert!(
        widest_gap(&train("smo"), &train("linfa")) < 2e-3,
        "{}",
        widest_gap(&train("smo"), &train("linfa"))
    );
}

#[test]
fn linfa_gives_the_same_decision_values() {
    let (matrix, mut ids) = clouds(150, 3);
    let space = Space::Rows(Rows::Matrix(matrix));
    assert_linfa_agrees(&space, &ids, 3, &[]);
    assert_linfa_agrees(&space, &ids, 3, &[("multiclass", "one-against-all")]);
    ids.iter_mut().for_each(|id| *id /= 2);
    assert_linfa_agrees(&space, &ids, 2, &[("class_weights", "balanced")]);
}

fn space_of(dataset: &sge_core::Dataset, classifier: &Classifier, memory: u64) -> Space {
    let context = Session { memory, ..Session::default() }.context(0, Precision::Single);
    let job = Job {
        method: classifier.method(),
        corpus: &Corpus::new(dataset.graphs().to_vec()),
        context: &context,
    };
    Space::new(&job, &Fitted::default(), classifier).unwrap()
}

#[test]
#[ignore = "real data: run by .ci/run with the mirror"]
fn linfa_gives_the_same_decision_values_on_mutag() {
    let dataset = crate::data::DataSpec::new("MUTAG", Default::default())
        .load(&Session::default())
        .unwrap()
        .dataset;
    assert_linfa_agrees(
        &space_of(&dataset, &with(&[("orders", "1..7")]), 1 << 30),
        dataset.classes().unwrap().ids(),
        2,
        &[],
    );
}

#[test]
fn rows_on_demand_and_the_feature_map_match_the_whole_matrix() {
    let dataset = crate::generated::demo().unwrap();
    let (training, test): (Vec<usize>, Vec<usize>) = (0..200).partition(|&graph| graph < 150);
    let train = |solver: &str, memory: u64| {
        let classifier = with(&[
            ("orders", "1..2"),
            ("samples", "exact"),
            ("tolerance", "1e-5"),
            ("solver", solver),
        ]);
        let space = space_of(&dataset, &classifier, memory);
        assert_eq!(matches!(space, Space::Rows(Rows::OnDemand(_))), memory < 1_000_000);
        space
            .train(
                &classifier,
                (dataset.classes().unwrap().ids(), 2),
                &training,
                &test,
                &[1.0, 10.0],
            )
            .unwrap()
    };
    let whole = train("smo", 1 << 30);
    assert!(widest_gap(&whole, &train("smo", 200_000)) < 1e-3);
    let mapped = train("linear", 1 << 30);
    let agreeing = whole.verdicts[1]
        .iter()
        .zip(&mapped.verdicts[1])
        .filter(|(first, second)| first.0 == second.0);
    assert!(agreeing.count() >= 48);
}

#[test]
fn stopping_early_is_counted() {
    let (matrix, ids) = clouds(200, 2);
    let all: Vec<usize> = (0..200).collect();
    let trained = Space::Rows(Rows::Matrix(matrix))
        .train(&with(&[("max_iterations", "3")]), (&ids, 2), &all, &all, &[1.0, 10.0])
        .unwrap();
    assert_eq!(trained.unconverged, 2);
}
