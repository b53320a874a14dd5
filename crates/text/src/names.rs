//! Suggestions for misspelt words.

/// The candidate that `word` was most likely meant to be, if one is close.
pub fn nearest<'a>(word: &str, candidates: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    let plain = |text: &str| text.to_lowercase().replace(['-', '_'], "");
    let word = plain(word);
    candidates
        .into_iter()
        .map(|candidate| (strsim::damerau_levenshtein(&word, &plain(candidate)), candidate))
        .filter(|(distance, candidate)| *distance <= (candidate.len() / 3).max(1))
        .min_by_key(|(distance, _)| *distance)
        .map(|(_, candidate)| candidate)
}

#[cfg(test)]
mod tests {
    use super::nearest;

    #[test]
    fn suggests_only_what_is_close() {
        let keys = ["filter", "format", "split-by-tag"];
        assert_eq!(nearest("fitler", keys), Some("filter"));
        assert_eq!(nearest("splitByTag", keys), Some("split-by-tag"));
        assert_eq!(nearest("colour", keys), None);
    }
}
