//! Suggestions for mistyped names.

/// The valid name closest to `given`, ignoring letter case.
pub fn nearest<'a>(given: &str, valid: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    let given: String = given.to_lowercase().chars().take(100).collect();
    valid.into_iter().min_by_key(|name| {
        let name = name.to_lowercase();
        let likeness = (strsim::jaro_winkler(&given, &name) * 1e6) as i64;
        // Past a few slips, edit distance would just favour short names.
        (strsim::damerau_levenshtein(&given, &name).min(3), -likeness)
    })
}

/// The end of an error message: the nearest name, then all of them.
pub fn suggestion(given: &str, valid: &[&str]) -> String {
    match nearest(given, valid.iter().copied()) {
        Some(name) => format!("did you mean `{name}`? (valid: {})", valid.join(", ")),
        None => "there is none to choose from".to_owned(),
    }
}
