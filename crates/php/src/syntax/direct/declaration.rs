//! Classes, their members, and functions of each kind.

use super::{Kind, Mark, NAME, Parser, VARIABLE};

impl Parser<'_> {
    /// One that stands among statements.
    pub(super) fn declaration(&mut self) -> Option<()> {
        let start = self.head()?;
        let kind = match self.peek() {
            "const" => return self.constants(start),
            "function" => {
                self.signature(true)?;
                self.block()?;
                return self.close(start, Kind::FunctionDefinition);
            }
            "class" => Kind::ClassDeclaration,
            "interface" => Kind::InterfaceDeclaration,
            "trait" => Kind::TraitDeclaration,
            "enum" => Kind::EnumDeclaration,
            _ => return None,
        };
        self.at += 1;
        self.name()?;
        if kind == Kind::EnumDeclaration {
            self.if_after(":", |this| this.leaf(Kind::PrimitiveType, "int"))?;
        }
        self.class_rest(start, kind)
    }

    pub(super) fn anonymous_class(&mut self) -> Option<()> {
        let start = self.head()?;
        self.expect("class")?;
        self.if_next("(", Self::arguments)?;
        self.class_rest(start, Kind::AnonymousClass)
    }

    pub(super) fn closure(&mut self) -> Option<()> {
        let start = self.head()?;
        let keyword = self.peek();
        matches!(keyword, "fn" | "function").then_some(())?;
        self.signature(false)?;
        if keyword == "fn" {
            self.expect("=>")?;
            self.expression()?;
        } else {
            self.block()?;
        }
        self.close(start, if keyword == "fn" { Kind::ArrowFunction } else { Kind::AnonymousFunction })
    }

    pub(super) fn variable_with_default(&mut self) -> Option<()> {
        self.variable()?;
        self.if_after("=", Self::expression)
    }

    /// Reads attributes and modifiers, and gives their start.
    fn head(&mut self) -> Option<Mark> {
        let start = self.mark();
        while self.peek() == "#[" {
            self.led(Kind::Other, |this| this.list("]", |this| this.node(Kind::Other, Self::attribute)))?;
        }
        if self.at as u32 > start.token {
            self.close(start, Kind::AttributeList)?;
        }
        while let modifier @ ("public" | "static" | "abstract" | "final") = self.peek() {
            self.leaf(Kind::Modifier, modifier)?;
        }
        Some(start)
    }

    fn attribute(&mut self) -> Option<()> {
        self.name()?;
        self.if_next("(", Self::arguments)
    }

    fn class_rest(&mut self, start: Mark, kind: Kind) -> Option<()> {
        for (keyword, clause) in [("extends", Kind::BaseClause), ("implements", Kind::ClassInterfaceClause)] {
            self.if_next(keyword, |this| this.led(clause, |this| this.separated(",", Self::name)))?;
        }
        self.in_braces(Kind::DeclarationList, Self::member)?;
        self.close(start, kind)
    }

    fn member(&mut self) -> Option<()> {
        if self.peek() == "use" {
            return self.simple(Kind::UseDeclaration, |this| this.separated(",", Self::name));
        }
        let start = self.head()?;
        let has_modifier = self.at as u32 > start.token && self.closed.last()?.kind == Kind::Modifier;
        let kind = match self.peek() {
            "const" => return self.constants(start),
            "function" => {
                self.signature(true)?;
                if !self.eat(";") {
                    self.block()?;
                }
                return self.close(start, Kind::MethodDeclaration);
            }
            "case" => {
                self.at += 1;
                self.name()?;
                self.if_after("=", Self::expression)?;
                Kind::EnumCase
            }
            _ if has_modifier => {
                self.optional_type()?;
                self.separated(",", |this| this.node(Kind::PropertyElement, Self::variable_with_default))?;
                Kind::PropertyDeclaration
            }
            _ => return None,
        };
        self.expect(";")?;
        self.close(start, kind)
    }

    fn constants(&mut self, start: Mark) -> Option<()> {
        self.expect("const")?;
        if self.ahead(1) != "=" {
            self.declared_type()?;
        }
        self.separated(",", |this| {
            this.node(Kind::ConstElement, |this| {
                this.name()?;
                this.expect("=")?;
                this.expression()
            })
        })?;
        self.expect(";")?;
        self.close(start, Kind::ConstDeclaration)
    }

    /// From `function` or `fn` to the return type.
    fn signature(&mut self, is_named: bool) -> Option<()> {
        self.at += 1;
        self.eat("&");
        if is_named {
            self.name()?;
        }
        self.node(Kind::FormalParameters, |this| this.round_list(Self::parameter))?;
        if !is_named && self.peek() == "use" {
            self.led(Kind::AnonymousFunctionUseClause, |this| {
                this.round_list(|this| {
                    if this.peek() == "&" { this.led(Kind::ByRef, Self::variable) } else { this.variable() }
                })
            })?;
        }
        self.if_after(":", Self::declared_type)
    }

    fn parameter(&mut self) -> Option<()> {
        let start = self.head()?;
        let is_promoted = self.at as u32 > start.token && self.closed.last()?.kind == Kind::Modifier;
        self.optional_type()?;
        self.if_next("&", |this| this.leaf(Kind::ReferenceModifier, "&"))?;
        let plain_kind = if self.eat("...") { Kind::VariadicParameter } else { Kind::Other };
        self.variable_with_default()?;
        self.close(start, if is_promoted { Kind::PropertyPromotionParameter } else { plain_kind })
    }

    fn optional_type(&mut self) -> Option<()> {
        if matches!(self.peek(), VARIABLE | "&" | "...") { Some(()) } else { self.declared_type() }
    }

    fn declared_type(&mut self) -> Option<()> {
        let named = |this: &mut Self| this.leaf(Kind::NamedType, NAME);
        match [self.peek(), self.ahead(1), self.ahead(2)] {
            ["?", ..] => self.led(Kind::OptionalType, named),
            [_, "|", _] => self.node(Kind::UnionType, |this| this.separated("|", named)),
            [_, "&", NAME] => self.node(Kind::IntersectionType, |this| this.separated("&", named)),
            _ => named(self),
        }
    }
}
