//! The configs that are built into the binary.

use std::path::Path;

use sge_core::internal::suggestion;

use super::Config;
use crate::Error;

const FILES: &[(&str, &str)] = include!(concat!(env!("OUT_DIR"), "/configs.rs"));

fn parse((name, text): (&str, &str), overrides: &[String]) -> Result<Config, Error> {
    Config::parse(name, &format!("configs/{name}.yaml"), text, Path::new(""), overrides)
}

pub fn all() -> Result<Vec<Config>, Error> {
    FILES.iter().map(|&file| parse(file, &[])).collect()
}

/// The config of this name, or those of a group such as `table6` or `all`.
pub fn named(name: &str, overrides: &[String]) -> Result<Vec<Config>, Error> {
    let name = name.to_lowercase();
    if let Some(&file) = FILES.iter().find(|file| file.0 == name) {
        return Ok(vec![parse(file, overrides)?]);
    }
    let configs = all()?;
    let members = FILES.iter().zip(&configs).filter(|(_, config)| config.also.contains(&name));
    let members: Vec<Config> =
        members.map(|(&file, _)| parse(file, overrides)).collect::<Result<_, _>>()?;
    if members.is_empty() {
        let mut names: Vec<&str> = configs
            .iter()
            .flat_map(|config| config.also.iter().chain([&config.name]))
            .map(String::as_str)
            .collect();
        names.sort_unstable();
        names.dedup();
        return Err(Error::Config {
            place: name.clone(),
            cause: format!("there is no such experiment; {}", suggestion(&name, &names)),
        });
    }
    Ok(members)
}
