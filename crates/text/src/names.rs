//! Choosing among names.

/// The candidate that `word` was most likely meant to be, if one is close.
pub fn nearest<'a>(word: &str, candidates: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    let plain = |text: &str| text.to_lowercase().replace(['-', '_'], "");
    let word = plain(word);
    let distance = |candidate: &str| {
        let (allowed, candidate) = ((candidate.len() / 3).max(1), plain(candidate));
        let may_be_close = candidate.len().abs_diff(word.len()) <= allowed;
        may_be_close.then(|| strsim::osa_distance(&word, &candidate)).filter(|distance| *distance <= allowed)
    };
    let close = candidates.into_iter().filter_map(|candidate| Some((distance(candidate)?, candidate)));
    close.min_by_key(|(distance, _)| *distance).map(|(_, candidate)| candidate)
}

/// `wanted`, or that with the lowest number which makes it free.
pub fn free_name(wanted: &str, is_taken: impl Fn(&str) -> bool) -> String {
    let numbered = (2..).map(|number| format!("{wanted}{number}"));
    std::iter::once(wanted.to_owned()).chain(numbered).find(|name| !is_taken(name)).unwrap_or_default()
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
