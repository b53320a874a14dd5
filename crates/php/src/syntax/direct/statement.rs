//! Statements.

use super::{Kind, NAME, Parser, VARIABLE};

impl Parser<'_> {
    pub(super) fn statement(&mut self) -> Option<()> {
        self.nested(|this| match this.peek() {
            ";" => this.leaf(Kind::EmptyStatement, ";"),
            "{" => this.block(),
            "if" => this.led(Kind::IfStatement, Self::if_rest),
            "while" => this.led(Kind::WhileStatement, Self::condition_and_body),
            "for" => this.led(Kind::ForStatement, Self::for_rest),
            "foreach" => this.led(Kind::ForeachStatement, Self::foreach_rest),
            "switch" => this.led(Kind::SwitchStatement, |this| {
                this.parenthesized()?;
                this.in_braces(Kind::Other, Self::case)
            }),
            "try" => this.led(Kind::TryStatement, Self::try_rest),
            "do" => this.simple(Kind::DoStatement, |this| {
                this.statement()?;
                this.expect("while")?;
                this.parenthesized()
            }),
            "return" => this.simple(Kind::ReturnStatement, Self::optional_expression),
            "break" => this.simple(Kind::BreakStatement, Self::optional_expression),
            "continue" => this.simple(Kind::ContinueStatement, Self::optional_expression),
            "echo" => this.simple(Kind::EchoStatement, Self::sequence),
            "unset" => this.simple(Kind::UnsetStatement, |this| this.round_list(Self::expression)),
            "global" => this.simple(Kind::GlobalDeclaration, |this| this.separated(",", Self::variable)),
            "static" if this.ahead(1) == VARIABLE => this.simple(Kind::FunctionStaticDeclaration, |this| {
                this.separated(",", |this| this.node(Kind::Other, Self::variable_with_default))
            }),
            "use" => this.simple(Kind::NamespaceUseDeclaration, Self::name),
            "namespace" => this.led(Kind::NamespaceDefinition, |this| {
                this.if_next(NAME, |this| this.leaf(Kind::NamespaceName, NAME))?;
                if this.eat(";") { Some(()) } else { this.block() }
            }),
            "#[" | "abstract" | "final" | "public" | "class" | "interface" | "trait" | "enum" | "const"
            | "function" => this.declaration(),
            _ => this.node(Kind::ExpressionStatement, |this| {
                this.expression()?;
                this.expect(";")
            }),
        })
    }

    pub(super) fn block(&mut self) -> Option<()> {
        self.in_braces(Kind::CompoundStatement, Self::statement)
    }

    /// A keyword, something, and `;`.
    pub(super) fn simple(&mut self, kind: Kind, read: impl FnOnce(&mut Self) -> Option<()>) -> Option<()> {
        self.led(kind, |this| {
            read(this)?;
            this.expect(";")
        })
    }

    fn optional_expression(&mut self) -> Option<()> {
        if self.peek() == ";" { Some(()) } else { self.expression() }
    }

    fn sequence(&mut self) -> Option<()> {
        let start = self.mark();
        self.expression()?;
        self.if_after(",", |this| {
            this.nested(Self::sequence)?;
            this.close(start, Kind::SequenceExpression)
        })
    }

    fn condition_and_body(&mut self) -> Option<()> {
        self.parenthesized()?;
        self.statement()
    }

    fn if_rest(&mut self) -> Option<()> {
        self.condition_and_body()?;
        while self.peek() == "elseif" {
            self.led(Kind::ElseIfClause, Self::condition_and_body)?;
        }
        self.if_next("else", |this| this.led(Kind::ElseClause, Self::statement))
    }

    fn for_rest(&mut self) -> Option<()> {
        self.expect("(")?;
        for end in [";", ";", ")"] {
            if self.peek() != end {
                self.sequence()?;
            }
            self.expect(end)?;
        }
        self.statement()
    }

    fn foreach_rest(&mut self) -> Option<()> {
        self.expect("(")?;
        self.expression()?;
        self.expect("as")?;
        self.keyed_value(Kind::Pair)?;
        self.expect(")")?;
        self.statement()
    }

    fn case(&mut self) -> Option<()> {
        let start = self.mark();
        let is_default = self.eat("default");
        if !is_default {
            self.expect("case")?;
            self.expression()?;
        }
        (self.eat(":") || self.eat(";")).then_some(())?;
        while !matches!(self.peek(), "case" | "default" | "}") {
            self.statement()?;
        }
        self.close(start, if is_default { Kind::DefaultStatement } else { Kind::CaseStatement })
    }

    fn try_rest(&mut self) -> Option<()> {
        self.block()?;
        matches!(self.peek(), "catch" | "finally").then_some(())?;
        while self.peek() == "catch" {
            self.led(Kind::CatchClause, |this| {
                this.expect("(")?;
                this.node(Kind::Other, |this| this.separated("|", Self::name))?;
                this.if_next(VARIABLE, Self::variable)?;
                this.expect(")")?;
                this.block()
            })?;
        }
        self.if_next("finally", |this| this.led(Kind::FinallyClause, Self::block))
    }
}
