//! CommonMark in which nothing is HTML.

use pulldown_cmark::{CodeBlockKind, Event, Parser, Tag};

/// Markdown with each `<` that would open HTML written as an entity. Code and autolinks stay as they are.
pub fn without_html(text: &str) -> String {
    let mut text = text.to_owned();
    // What stood inside an HTML block is read as Markdown once the block is gone, and may hold more tags.
    while text.contains('<') {
        let tags = Parser::new(&text).into_offset_iter();
        let tags = tags.filter(|(event, _)| matches!(event, Event::Start(Tag::HtmlBlock) | Event::InlineHtml(_)));
        let starts: Vec<usize> = tags.filter_map(|(_, range)| Some(range.start + text[range].find('<')?)).collect();
        if starts.is_empty() {
            break;
        }
        starts.into_iter().rev().for_each(|start| text.replace_range(start..=start, "&lt;"));
    }
    text
}

/// Paragraphs that leave nothing open, so that what follows them is not taken for code.
pub fn block(text: &str) -> String {
    let text = without_html(text.trim());
    let followed = format!("{text}\n\nend");
    let open_fence = Parser::new(&followed).into_offset_iter().find_map(|(event, range)| {
        let is_fence = matches!(event, Event::Start(Tag::CodeBlock(CodeBlockKind::Fenced(_))));
        (is_fence && range.end == followed.len()).then(|| followed[range].trim_start())
    });
    match open_fence.and_then(|code| Some((code, code.chars().next()?))) {
        Some((code, mark)) => format!("{text}\n{}", &code[..code.len() - code.trim_start_matches(mark).len()]),
        None => text,
    }
}

/// For a heading or the middle of a line.
pub fn line(text: &str) -> String {
    // After a word, nothing can open a block.
    const WORD: &str = "x ";
    let joined = text.split_whitespace().collect::<Vec<_>>().join(" ");
    without_html(&format!("{WORD}{joined}")).split_off(WORD.len())
}

/// For a cell of a table.
pub fn cell(text: &str) -> String {
    const BREAK: &str = "\u{e000}";
    let mut joined = String::new();
    let mut follows_gap = false;
    for row in text.trim().lines().map(str::trim) {
        if !row.is_empty() && !joined.is_empty() {
            joined.push_str(if follows_gap || row.starts_with("- ") || row.starts_with("* ") { BREAK } else { " " });
        }
        follows_gap = row.is_empty();
        joined.push_str(row);
    }
    line(&joined).replace('|', "\\|").replace(BREAK, "<br>")
}

/// A code span that holds exactly this text.
pub fn code(text: &str) -> String {
    let text = text.replace(['\n', '\r'], " ");
    let fence = "`".repeat(longest_backticks(&text) + 1);
    let pad = if text.is_empty() || text.starts_with('`') || text.ends_with('`') { " " } else { "" };
    format!("{fence}{pad}{text}{pad}{fence}")
}

pub fn fenced(language: &str, text: &str) -> String {
    let fence = "`".repeat(longest_backticks(text).max(2) + 1);
    format!("{fence}{language}\n{text}\n{fence}")
}

fn longest_backticks(text: &str) -> usize {
    text.split(|letter| letter != '`').map(str::len).max().unwrap_or(0)
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;
    use pulldown_cmark::Options;

    use super::*;

    #[test]
    fn tags_become_text_and_code_stays() {
        assert_eq!(
            without_html("A List<User>, `a<b>`, 1 < 2 and <https://a.example>\n\n<script>\n<b>x</script>"),
            "A List&lt;User>, `a<b>`, 1 < 2 and <https://a.example>\n\n&lt;script>\n&lt;b>x&lt;/script>"
        );
        assert_eq!(block("```php\n<?php"), "```php\n<?php\n```");
        assert_eq!(cell("a|b\nc\n\n- `d|e`"), "a\\|b c<br>- `d\\|e`");
        assert_eq!(code("`a"), "`` `a ``");
    }

    fn untidy() -> impl Strategy<Value = String> {
        let pieces =
            ["<b>", "</script>", "<!--", "<div", "`", "```", "~~~", "|", "\\", "\n", "\n\n", " ", "> ", "- ", "a"];
        prop::collection::vec(prop::sample::select(pieces.to_vec()), 0..14).prop_map(|pieces| pieces.concat())
    }

    proptest! {
        #![proptest_config(ProptestConfig {
            rng_seed: prop::test_runner::RngSeed::Fixed(7),
            cases: 2000,
            failure_persistence: None,
            ..ProptestConfig::default()
        })]

        #[test]
        fn no_text_escapes_its_place(text in untidy()) {
            let page = format!("{}\n\n# {}\n\n| a | b |\n|---|---|\n| {} | last |\n", block(&text), line(&text), cell(&text));
            let events: Vec<Event> = Parser::new_ext(&page, Options::ENABLE_TABLES).collect();
            let is_html = |event: &Event| matches!(event, Event::Html(tag) | Event::InlineHtml(tag) if &**tag != "<br>");
            prop_assert!(!events.iter().any(is_html), "{page}");
            let last_cell = [Event::Start(Tag::TableCell), Event::Text("last".into())];
            prop_assert!(events.windows(2).any(|pair| pair == last_cell), "{page}");
        }
    }
}
