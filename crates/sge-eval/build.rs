//! Builds the shipped configs in: from beside the workspace in a checkout, or from inside a package.

use std::path::PathBuf;
use std::{env, fs, io};

fn main() -> io::Result<()> {
    let folder_of = |variable: &str| PathBuf::from(env::var_os(variable).unwrap_or_default());
    let in_checkout = folder_of("CARGO_MANIFEST_DIR").join("../../configs");
    let folder = if in_checkout.join("published.csv").is_file() {
        in_checkout
    } else {
        folder_of("CARGO_MANIFEST_DIR").join("configs")
    };
    let mut paths: Vec<PathBuf> =
        fs::read_dir(&folder)?.map(|entry| Ok(entry?.path())).collect::<io::Result<_>>()?;
    paths.retain(|path| path.extension().is_some_and(|ending| ending == "yaml"));
    paths.sort();
    let entries: String = paths
        .iter()
        .map(|path| {
            format!("({:?}, include_str!({path:?})),", path.file_stem().unwrap_or_default())
        })
        .collect();
    println!("cargo::rerun-if-changed={}", folder.display());
    println!("cargo::rustc-env=SGE_PUBLISHED={}", folder.join("published.csv").display());
    fs::write(folder_of("OUT_DIR").join("configs.rs"), format!("&[{entries}]"))
}
