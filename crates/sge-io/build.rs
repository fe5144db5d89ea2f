//! Finds the catalogue: beside the workspace in a checkout, inside the crate in a package.

fn main() {
    let root = std::path::PathBuf::from(std::env::var_os("CARGO_MANIFEST_DIR").unwrap_or_default());
    let in_checkout = root.join("../../datasets/catalogue.yaml");
    let catalogue = if in_checkout.is_file() { in_checkout } else { root.join("catalogue.yaml") };
    println!("cargo::rerun-if-changed={}", catalogue.display());
    println!("cargo::rustc-env=SGE_CATALOGUE={}", catalogue.display());
}
