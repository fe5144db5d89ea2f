//! `sge data`.

use anyhow::Result;
use clap::Subcommand;
use sge_eval::internal::{DataSpec, GENERATED};
use sge_io::internal::{Entry, catalogue};

use super::App;
use crate::arguments::wrong_call;
use crate::report::Table;

#[derive(Subcommand)]
pub enum Data {
    /// List the data sets, and which are cached
    List,
    /// Download a data set into the cache, and verify it
    Fetch {
        /// A name from `sge data list`, or any other TU Dortmund name
        name: String,
    },
}

impl Data {
    pub fn run(self, app: &App<'_>) -> Result<()> {
        let store = &app.session.store;
        let Self::Fetch { name } = self else {
            let listed = catalogue().iter().map(|entry| {
                let [graphs, classes] = entry
                    .counts
                    .map(|counts| [counts.graphs, counts.classes].map(|count| count.to_string()))
                    .unwrap_or_default();
                vec![
                    entry.name.clone(),
                    graphs,
                    classes,
                    if store.is_cached(entry) { "yes" } else { "no" }.to_owned(),
                    entry.about.clone(),
                ]
            });
            let generated = GENERATED
                .iter()
                .map(|&(name, about)| [name, "", "", "", about].map(str::to_owned).to_vec());
            let mut table = Table::new(
                "",
                ["name", "graphs", "classes", "cached", "about"],
                listed.chain(generated),
            );
            table.note = format!(
                "Any other TU Dortmund name works too. The cache is {}",
                store.cache.display()
            );
            return app.console.print(table.text());
        };
        let entry = Entry::named(&name).ok_or_else(|| {
            wrong_call(format!(
                "`{name}` is not the name of a data set; `sge data list` shows them"
            ))
        })?;
        let source = DataSpec::new(&name, Default::default());
        let Some(loaded) = source.fetch(&entry, &app.session)? else {
            return app.console.print(format!("{name} is generated, and needs no download"));
        };
        let dataset = loaded.dataset();
        let place = store.path_of(&entry);
        app.console.print(format!(
            "{}: {} graphs, digest {}, at {}\nCredit: {}",
            entry.name,
            dataset.graphs().len(),
            dataset.digest(),
            place.display(),
            entry.credit
        ))
    }
}
