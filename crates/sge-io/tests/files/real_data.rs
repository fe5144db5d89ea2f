use sge_core::Part;
use sge_io::internal::{Entry, GraphFormat, Store, catalogue, write_graphs};

use super::*;

fn load(entry: &Entry) -> Loaded {
    Store::from_env().load(entry, &Fields::default(), &|_| ()).unwrap()
}

#[test]
#[ignore = "real data: run by .ci/run with the mirror"]
fn every_listed_set_has_its_counts() {
    for entry in catalogue() {
        let (loaded, counts) = (load(entry), entry.counts.unwrap());
        let total =
            |of: fn(&Graph) -> usize| loaded.dataset().graphs().iter().map(of).sum::<usize>();
        assert_eq!(
            [total(|_| 1), total(Graph::node_count), total(Graph::edge_count)],
            [counts.graphs, counts.nodes, counts.edges],
            "{}",
            entry.name
        );
    }
    let aids = load(&Entry::named("aids").unwrap());
    let size =
        |part| aids.dataset().split().unwrap().iter().filter(|&&other| other == part).count();
    assert_eq!([Part::Train, Part::Validation, Part::Test].map(size), [250, 250, 1500]);
}

#[test]
#[ignore = "real data: run by .ci/run with the mirror"]
fn real_sets_convert_without_loss() {
    for loaded in
        ["ENZYMES", "GREC", "AIDS", "MAO", "PTC"].map(|name| load(&Entry::named(name).unwrap()))
    {
        for format in [GraphFormat::Tu, GraphFormat::GraphMl] {
            let folder = tempfile::tempdir().unwrap();
            write_graphs(&loaded, &folder.path().join("out"), format).unwrap();
            assert_eq!(
                read_path(&folder.path().join("out")).unwrap().dataset().digest(),
                loaded.dataset().digest(),
                "{}",
                loaded.dataset().name()
            );
        }
    }
}
