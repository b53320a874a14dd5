//! Which comment belongs to which declaration, statement or array item.

use std::sync::Arc;

use super::Lowerer;
use crate::Doc;
use crate::doc::is_docblock;
use crate::syntax::{Kind, Node, Token};

impl Lowerer {
    /// The last docblock before the declaration or among its attributes and modifiers. A `/* */` comment serves only
    /// if it has tags.
    pub(super) fn declaration_doc(&self, node: Node) -> Option<Arc<Doc>> {
        let head = node.children().take_while(|child| matches!(child.kind(), Kind::AttributeList | Kind::Modifier));
        let last = head.last().map_or(node.first_token_index(), |child| child.last_token_index() + 1);
        let comments =
            (node.first_token_index()..=last).rev().flat_map(|token| node.tree().comments_before(token).iter().rev());
        let has_tags = |text: &str| text.starts_with("/*") && text.contains(" @") && !text.contains("/**");
        let comment = (comments.clone().find(|comment| is_docblock(self.between(comment.start, comment.end))))
            .or_else(|| comments.take(1).find(|comment| has_tags(self.between(comment.start, comment.end))))?;
        Some(self.doc(*comment, *comment))
    }

    /// The docblocks above a node, or else the plain comments that end on the line before it.
    pub(super) fn comment_above(&self, node: Node) -> Option<Arc<Doc>> {
        let mut comments = node.tree().comments_before(node.first_token_index());
        while let [first, rest @ ..] = comments
            && self.trails_previous_line(*first, node)
        {
            comments = rest;
        }
        let is_block = |comment: &Token| is_docblock(self.between(comment.start, comment.end));
        let last = match comments.iter().rposition(is_block) {
            Some(docblock) => docblock,
            None if self.line_breaks(comments.last()?.end, node.token().start) <= 1 => comments.len() - 1,
            None => return None,
        };
        let style = |comment: Token| (is_block(&comment), self.between(comment.start, comment.end).starts_with("/*"));
        let mut first = last;
        while first > 0
            && style(comments[first - 1]) == style(comments[last])
            && self.line_breaks(comments[first - 1].end, comments[first].start) <= 1
        {
            first -= 1;
        }
        Some(self.doc(comments[first], comments[last]))
    }

    /// The comment that ends the line on which an array item and its comma end.
    pub(super) fn comment_after(&self, item: Node) -> Option<Arc<Doc>> {
        let tree = item.tree();
        let last = item.last_token_index();
        let gaps = if item.next_text() == "," { last + 1..=last + 2 } else { last + 1..=last + 1 };
        gaps.into_iter().find_map(|next| {
            let comment = *tree.comments_before(next).first()?;
            let is_on_line = self.line_breaks(tree.token(last).end, comment.start) == 0;
            let leads_next = next > last + 1 && self.line_breaks(comment.end, tree.token(next).start) == 0;
            (is_on_line && !leads_next).then(|| self.doc(comment, comment))
        })
    }

    /// Whether a comment shares its line with earlier code, and not with `node`.
    fn trails_previous_line(&self, comment: Token, node: Node) -> bool {
        let Some(previous) = node.first_token_index().checked_sub(1) else { return false };
        let opens_list = matches!(node.previous_text(), "{" | "[" | "(");
        !(opens_list && is_docblock(self.between(comment.start, comment.end)))
            && self.line_breaks(node.tree().token(previous).end, comment.start) == 0
            && self.line_breaks(comment.end, node.token().start) > 0
    }

    fn between(&self, start: usize, end: usize) -> &str {
        self.context.source.text.get(start..end).unwrap_or("")
    }

    /// Counted no further than two.
    fn line_breaks(&self, start: usize, end: usize) -> usize {
        self.between(start, end).bytes().filter(|byte| *byte == b'\n').take(2).count()
    }

    fn doc(&self, first: Token, last: Token) -> Arc<Doc> {
        Arc::new(Doc::new(self.between(first.start, last.end), self.location(first.line), self.context.scope.clone()))
    }
}
