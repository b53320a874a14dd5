//! A comment's lines, grouped into prose and tags.

use super::Tag;

#[derive(Default)]
pub(super) struct Sections {
    pub text: String,
    pub tags: Vec<Tag>,
}

impl Sections {
    pub fn of(lines: &[(u32, &str)]) -> Self {
        let tags = lines.iter().filter(|(_, line)| line.contains('@')).count();
        let mut sections = Self { tags: Vec::with_capacity(tags), ..Self::default() };
        let is_fence = |line: &str| line.trim_start().starts_with("```");
        // A fence that is never closed must not swallow the tags below it.
        let mut fences_left = lines.iter().filter(|(_, line)| is_fence(line)).count() / 2 * 2;
        for &(number, line) in lines {
            if fences_left > 0 && is_fence(line) {
                fences_left -= 1;
            }
            if lines.len() == 1 {
                let mut start = 0;
                for next in inline_tag_starts(line).chain([line.len()]) {
                    sections.add(number, &line[start..next], false);
                    start = next;
                }
            } else {
                sections.add(number, line, fences_left % 2 == 1);
            }
        }
        sections.text = sections.text.trim().to_owned();
        for tag in &mut sections.tags {
            tag.body.truncate(tag.body.trim_end().len());
        }
        sections
    }

    fn add(&mut self, number: u32, line: &str, is_fenced: bool) {
        match split_tag(line.trim_start()).filter(|_| !is_fenced) {
            Some((name, body)) => self.tags.push(Tag { name: name.to_owned(), body: body.to_owned(), line: number }),
            None => {
                let section = self.tags.last_mut().map_or(&mut self.text, |tag| &mut tag.body);
                section.push('\n');
                section.push_str(line);
            }
        }
    }
}

fn split_tag(text: &str) -> Option<(&str, &str)> {
    let tagged = text.strip_prefix('@').filter(|name| name.starts_with(|c: char| c.is_alphabetic() || c == '\\'))?;
    let end = tagged.find(|c: char| !c.is_alphanumeric() && !matches!(c, '-' | '_' | '\\')).unwrap_or(tagged.len());
    let body = &tagged[end..];
    Some((&tagged[..end], body.strip_prefix(": ").unwrap_or(body).trim_start()))
}

/// The tags in the middle of a one-line comment, those in brackets aside.
fn inline_tag_starts(line: &str) -> impl Iterator<Item = usize> {
    let mut depth = 0_usize;
    line.char_indices().filter_map(move |(at, character)| {
        match character {
            '(' | '{' => depth += 1,
            ')' | '}' => depth = depth.saturating_sub(1),
            _ => {}
        }
        (depth == 0 && line[..at].ends_with([' ', '\t']) && split_tag(&line[at..]).is_some()).then_some(at)
    })
}
