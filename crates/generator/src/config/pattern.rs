//! Text in which `*` stands for anything.

use std::fmt;

#[derive(Clone, Debug)]
pub struct Pattern {
    text: String,
    is_prefix: bool,
}

impl Pattern {
    /// Matches a whole text.
    pub fn whole(text: &str) -> Self {
        Self { text: text.to_owned(), is_prefix: false }
    }

    /// Matches a path and those below it: `/api` has `/api/users`, but not `/api-docs`.
    pub fn path_prefix(text: &str) -> Self {
        Self { text: format!("/{}", text.trim_matches('/')), is_prefix: true }
    }

    pub fn matches(&self, text: &str) -> bool {
        let ancestors = text.match_indices('/').map(|(end, _)| &text[..end.max(1)]).filter(|_| self.is_prefix);
        std::iter::once(text).chain(ancestors).any(|text| self.matches_whole(text))
    }

    /// Whether it may match a text of which only the start is known.
    pub fn may_match_from(&self, start: &str) -> bool {
        let fixed = self.text.split('*').next().unwrap_or_default();
        fixed.starts_with(start) || (fixed != self.text && start.starts_with(fixed)) || self.matches(start)
    }

    fn matches_whole(&self, text: &str) -> bool {
        let Some((first, rest)) = self.text.split_once('*') else { return self.text == text };
        let (middle, last) = rest.rsplit_once('*').unwrap_or(("", rest));
        let inner = text.strip_prefix(first).and_then(|text| text.strip_suffix(last));
        inner.and_then(|inner| middle.split('*').try_fold(inner, |text, part| Some(text.split_once(part)?.1))).is_some()
    }
}

impl fmt::Display for Pattern {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&self.text)
    }
}

#[cfg(test)]
mod tests {
    use super::Pattern;

    #[test]
    fn a_prefix_ends_at_a_segment() {
        let api = Pattern::path_prefix("api/");
        assert!(api.matches("/api") && api.matches("/api/users"));
        assert!(!api.matches("/api-docs") && !api.matches("/v1/api"));
        assert!(Pattern::path_prefix("/").matches("/anything/else"));
        assert!(Pattern::path_prefix("/api/*/admin").matches("/api/v2/admin/users"));
    }

    #[test]
    fn a_known_start_rules_out_only_what_differs_from_it() {
        let admin = Pattern::path_prefix("/api/admin");
        assert!(["/", "/api/", "/api/admin/users/"].iter().all(|start| admin.may_match_from(start)));
        assert!(!admin.may_match_from("/api/shop/") && !admin.may_match_from("/api/admin-"));
        assert!(Pattern::path_prefix("/api/*/admin").may_match_from("/api/v2/"));
    }

    #[test]
    fn a_star_stands_for_anything() {
        assert!(Pattern::whole("admin.*").matches("admin.users.index"));
        assert!(Pattern::whole("*users*show").matches("api.users.show"));
        assert!(!Pattern::whole("ab*ba").matches("aba"));
        assert!(!Pattern::whole("admin").matches("admin.users"));
    }
}
