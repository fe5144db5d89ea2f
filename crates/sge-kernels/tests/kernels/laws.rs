use nalgebra::DMatrix;
use ndarray::s;
use sge_kernels::Error;

use super::*;

#[test]
fn every_method_gives_a_sound_kernel_on_awkward_graphs() {
    for name in Method::names() {
        for (seed, labels) in [(0, &[][..]), (1, &[]), (2, &["C", "N"]), (3, &["C", "N", "O"])] {
            let mut graphs = random_graphs(seed, 14, 6, labels);
            graphs.extend(random_graphs(seed, 3, 1, labels));
            for normalize in [false, true] {
                let gram = method(&format!("{name} normalize={normalize}")).gram(&graphs).unwrap();
                assert!(gram.iter().all(|value| value.is_finite()), "{name}");
                assert_eq!((gram.nrows(), &gram), (graphs.len(), &gram.t().to_owned()), "{name}");
                let eigenvalues =
                    DMatrix::from_iterator(graphs.len(), graphs.len(), gram.iter().copied())
                        .symmetric_eigenvalues();
                assert!(
                    eigenvalues.max() > 0.0 && eigenvalues.min() >= -1e-9 * eigenvalues.max(),
                    "{name}: {eigenvalues}"
                );
                assert!(
                    !normalize || gram.diag().iter().all(|&value| value == 0.0 || value == 1.0),
                    "{name}"
                );
            }
        }
    }
}

#[test]
fn test_graphs_with_unseen_labels_get_the_block_of_the_full_matrix() {
    let (training, test) =
        (random_graphs(4, 12, 7, &["C", "N"]), random_graphs(6, 5, 7, &["C", "unseen"]));
    for name in Method::names() {
        // What these two learn depends on the graphs given, so it is pinned or tested apart.
        let method = method(&format!(
            "{name} normalize=true{}",
            if name == "sge-plus" { " orders=0..4" } else { "" }
        ));
        let (full, cross) = (
            method.gram(&[&training[..], &test].concat()).unwrap(),
            method.cross(&test, &training).unwrap(),
        );
        if name == "de" {
            assert_close(
                &method
                    .cross(&[&test[..], &training].concat(), &training)
                    .unwrap()
                    .slice(s![5.., ..])
                    .to_owned(),
                &method.gram(&training).unwrap(),
                1e-9,
                name,
            );
        } else {
            assert_close(&cross, &full.slice(s![12.., ..12]).to_owned(), 1e-9, name);
        }
    }
}

#[test]
fn labels_none_is_the_same_as_having_no_labels() {
    let graphs = random_graphs(8, 10, 7, &["C", "N"]);
    let bare: Vec<Graph> = graphs.iter().map(Graph::without_labels).collect();
    for name in Method::names().into_iter().filter(|&name| name != "de" && name != "mlg") {
        assert_eq!(
            method(&format!("{name} labels=none")).gram(&graphs),
            method(name).gram(&bare),
            "{name}"
        );
    }
    for name in Method::names() {
        assert_ne!(
            method(&format!("{name} labels=none")).gram(&graphs),
            method(name).gram(&graphs),
            "{name}"
        );
    }
}

#[test]
fn the_number_of_threads_changes_no_bit() {
    let graphs = random_graphs(5, 70, 7, &["C", "N"]);
    for name in Method::names() {
        let with = |threads| {
            rayon::ThreadPoolBuilder::new()
                .num_threads(threads)
                .build()
                .unwrap()
                .install(|| method(name).gram(&graphs).unwrap())
        };
        assert_eq!(with(1), with(3), "{name}");
    }
}

#[test]
fn slips_and_excesses_are_refused_by_name() {
    assert!(Method::named("wloa").unwrap_err().to_string().contains("`wl-oa`?"));
    assert!(method("rw").set("lamda", 1).unwrap_err().to_string().contains("`lambda`?"));
    assert!(
        method("sge").set("orders", "1..101").unwrap_err().to_string().contains("limit of 100")
    );
    let star = [Graph::builder(10_001).edges((1..=10_000).map(|leaf| (0, leaf))).build().unwrap()];
    assert!(
        matches!(method("rw lambda=0.001").gram(&star), Err(Error::Diverges { limit, .. }) if (limit - 1e-4).abs() < 1e-6)
    );
    assert!(matches!(method("gk samples=exact").gram(&star), Err(Error::Limit { .. })));
    assert!(matches!(
        method("wl").gram(&vec![star[0].clone(); 100_000]),
        Err(Error::Memory { .. })
    ));
}
