//! The paper's values.

use std::sync::LazyLock;

use serde::Deserialize;

use crate::Classifier;

#[derive(Debug, Deserialize)]
pub struct Published {
    pub table: u32,
    /// Empty if the value needs no data.
    pub dataset: String,
    pub method: String,
    /// The settings under which a cell of ours is the same experiment.
    pub params: String,
    pub measure: String,
    pub value: f64,
}

pub fn published() -> &'static [Published] {
    static ROWS: LazyLock<Vec<Published>> = LazyLock::new(|| {
        let mut reader = csv::ReaderBuilder::new()
            .comment(Some(b'#'))
            .from_reader(include_str!(env!("SGE_PUBLISHED")).as_bytes());
        reader.deserialize().collect::<Result<_, _>>().expect("a test reads the published values")
    });
    &ROWS
}

/// The measures that `table` gives for this cell.
pub(crate) fn beside(table: u32, dataset: &str, classifier: &Classifier) -> Vec<(String, f64)> {
    let agrees =
        |pair: &str| pair.split_once('=').is_some_and(|(key, value)| classifier.get(key) == value);
    let same = |row: &&Published| {
        (row.table, row.dataset.as_str(), row.method.as_str())
            == (table, dataset, classifier.method().name())
            && row.params.split_whitespace().chain(["noise=1"]).all(agrees)
    };
    published().iter().filter(same).map(|row| (row.measure.clone(), row.value)).collect()
}

#[test]
fn only_the_same_experiment_gets_a_published_value() {
    let classifier =
        Classifier::new("sge").unwrap().set("orders", 6).unwrap().set("labels", "none").unwrap();
    assert_eq!(beside(6, "MUTAG", &classifier)[0], ("accuracy".to_owned(), 89.75));
    for (key, value) in
        [("labels", "bag"), ("samples", "exact"), ("orders", "1..6"), ("noise", "0.5")]
    {
        assert_eq!(beside(6, "MUTAG", &classifier.clone().set(key, value).unwrap()), []);
    }
}
