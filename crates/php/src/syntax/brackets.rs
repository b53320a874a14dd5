//! The brackets that are open at some point of the source.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Bracket {
    Round,
    /// The one place where `;` may stand in round brackets.
    ForHeader,
    Square,
    Block,
    ClassBody,
    /// `$text{0}`, which PHP read as `$text[0]` until version 8.
    CurlyOffset,
}

impl Bracket {
    pub fn written_closer(self) -> &'static str {
        match self {
            Self::Round | Self::ForHeader => ")",
            Self::Square => "]",
            Self::Block | Self::ClassBody | Self::CurlyOffset => "}",
        }
    }

    pub fn spelled_closer(self) -> &'static str {
        if self == Self::CurlyOffset { "]" } else { self.written_closer() }
    }
}

/// Each with the line that opened it.
#[derive(Default)]
pub struct OpenBrackets(Vec<(Bracket, u32)>);

impl OpenBrackets {
    pub fn depth(&self) -> usize {
        self.0.len()
    }

    pub fn innermost(&self) -> Option<Bracket> {
        self.0.last().map(|(bracket, _)| *bracket)
    }

    pub fn innermost_line(&self) -> Option<u32> {
        self.0.last().map(|(_, line)| *line)
    }

    pub fn push(&mut self, bracket: Bracket, line: u32) {
        self.0.push((bracket, line));
    }

    pub fn pop(&mut self) -> Option<(Bracket, u32)> {
        self.0.pop()
    }

    /// How many brackets must be taken as closed before `closer` meets its own. `None` if it is a stray one.
    pub fn unclosed_before(&self, closer: &str) -> Option<usize> {
        let mut inside_out = self.0.iter().rev().map(|(bracket, _)| *bracket);
        let distance = inside_out.clone().position(|bracket| bracket.written_closer() == closer)?;
        let leaves_block = inside_out.by_ref().take(distance).any(|bracket| bracket.written_closer() == "}");
        (!leaves_block).then_some(distance)
    }
}
