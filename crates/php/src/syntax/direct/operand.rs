//! Names, variables, arrays, `new` and `match`, and the accesses and calls that follow them.

use super::{Kind, Mark, NAME, Parser, VARIABLE};

impl Parser<'_> {
    pub(super) fn operand(&mut self) -> Option<()> {
        let start = self.mark();
        match self.peek() {
            "[" => self.array("]"),
            "array" | "list" => self.array(")"),
            "new" => self.led(Kind::ObjectCreationExpression, Self::created),
            "match" => self.led(Kind::MatchExpression, |this| {
                this.parenthesized()?;
                this.node(Kind::Other, |this| {
                    this.expect("{")?;
                    this.list("}", Self::match_arm)
                })
            }),
            _ => self.atom(),
        }?;
        self.accesses(start, true)
    }

    /// What follows `new` or `instanceof`, where round brackets start no call.
    pub(super) fn class_reference(&mut self) -> Option<()> {
        let start = self.mark();
        self.atom()?;
        self.accesses(start, false)
    }

    pub(super) fn parenthesized(&mut self) -> Option<()> {
        self.node(Kind::ParenthesizedExpression, |this| {
            this.expect("(")?;
            this.expression()?;
            this.expect(")")
        })
    }

    pub(super) fn arguments(&mut self) -> Option<()> {
        self.node(Kind::Arguments, |this| {
            this.round_list(|this| match [this.peek(), this.ahead(1)] {
                ["...", ")"] => this.leaf(Kind::VariadicPlaceholder, "..."),
                [NAME, ":"] => this.node(Kind::Argument, |this| {
                    this.name()?;
                    this.at += 1;
                    this.expression()
                }),
                _ => this.node(Kind::Argument, Self::value),
            })
        })
    }

    /// `key => value` or a value alone, in a node of the given kind. A value alone is no [`Kind::Pair`].
    pub(super) fn keyed_value(&mut self, kind: Kind) -> Option<()> {
        let start = self.mark();
        self.value()?;
        if self.eat("=>") {
            self.value()?;
        } else if kind == Kind::Pair {
            return Some(());
        }
        self.close(start, kind)
    }

    fn value(&mut self) -> Option<()> {
        match self.peek() {
            "&" => self.led(Kind::ByRef, Self::class_reference),
            "..." => self.led(Kind::VariadicUnpacking, Self::expression),
            _ => self.expression(),
        }
    }

    fn atom(&mut self) -> Option<()> {
        match self.peek() {
            VARIABLE => self.variable(),
            "(" => self.parenthesized(),
            _ => self.name(),
        }
    }

    fn accesses(&mut self, start: Mark, takes_calls: bool) -> Option<()> {
        loop {
            let (access, call) = match self.peek() {
                "(" if takes_calls => {
                    self.arguments()?;
                    self.close(start, Kind::FunctionCallExpression)?;
                    continue;
                }
                "[" => {
                    self.at += 1;
                    if !self.eat("]") {
                        self.expression()?;
                        self.expect("]")?;
                    }
                    self.close(start, Kind::SubscriptExpression)?;
                    continue;
                }
                "->" => (Kind::MemberAccessExpression, Kind::MemberCallExpression),
                "?->" => (Kind::NullsafeMemberAccessExpression, Kind::NullsafeMemberCallExpression),
                "::" => match self.ahead(1) {
                    VARIABLE => (Kind::ScopedPropertyAccessExpression, Kind::ScopedCallExpression),
                    NAME => (Kind::ClassConstantAccessExpression, Kind::ScopedCallExpression),
                    _ => return None,
                },
                _ => return Some(()),
            };
            self.at += 1;
            self.member_name()?;
            let is_call = takes_calls && self.peek() == "(";
            if is_call {
                self.arguments()?;
            }
            self.close(start, if is_call { call } else { access })?;
        }
    }

    fn member_name(&mut self) -> Option<()> {
        if self.eat("{") {
            self.expression()?;
            self.expect("}")
        } else if self.peek() == VARIABLE {
            self.variable()
        } else {
            self.name()
        }
    }

    fn array(&mut self, closer: &str) -> Option<()> {
        let start = self.mark();
        let mut is_pattern = self.peek() == "list";
        self.at += 1;
        if closer == ")" {
            self.expect("(")?;
        }
        while !self.eat(closer) {
            if self.eat(",") {
                is_pattern = true;
            } else {
                self.keyed_value(Kind::ArrayElementInitializer)?;
                (self.eat(",") || self.peek() == closer).then_some(())?;
            }
        }
        // Elsewhere, a skipped slot may be a comma too many.
        (!is_pattern || self.peek() == "=" || self.spellings[..start.token as usize].ends_with(&["as"]))
            .then_some(())?;
        self.close(start, if is_pattern { Kind::ListLiteral } else { Kind::ArrayCreationExpression })
    }

    fn created(&mut self) -> Option<()> {
        if matches!(self.peek(), "class" | "#[" | "public") {
            return self.nested(Self::anonymous_class);
        }
        self.class_reference()?;
        self.if_next("(", Self::arguments)
    }

    fn match_arm(&mut self) -> Option<()> {
        let start = self.mark();
        let is_default = self.eat("default");
        if is_default { self.expect("=>") } else { self.node(Kind::Other, |this| this.list("=>", Self::expression)) }?;
        self.expression()?;
        self.close(start, if is_default { Kind::MatchDefaultExpression } else { Kind::Other })
    }
}
