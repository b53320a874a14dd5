//! Docblocks against the PHP below them.

mod classes;
mod constants;
mod types;
mod values;

use oa_api::{Code, Diagnostic};
use oa_php::ast::{self, Callee, ExprKind, Function, walk};
use oa_php::{Doc, Location, Name, Project, Type, TypedTag, short_name};
use oa_text::nearest;

use self::types::Types;

pub(crate) fn check(path: &str, project: &Project) -> Vec<Diagnostic> {
    let Some(file) = project.file(path) else { return Vec::new() };
    let mut findings = Vec::new();
    for class in &file.classes {
        let mut checker = Checker { project, class: Some(class), findings: &mut findings };
        checker.class(class);
    }
    let mut checker = Checker { project, class: None, findings: &mut findings };
    file.functions.iter().for_each(|function| checker.function(function));
    checker.calls(&file.statements, None, file.path);
    findings
}

struct Checker<'a> {
    project: &'a Project,
    class: Option<&'a ast::Class>,
    findings: &'a mut Vec<Diagnostic>,
}

fn at(doc: &Doc, tag: &TypedTag) -> Location {
    Location { line: tag.line, ..doc.location }
}

impl<'a> Checker<'a> {
    fn types(&self, doc: Option<&Doc>) -> Types<'a> {
        Types::new(self.project, self.class, doc)
    }

    fn class(&mut self, class: &ast::Class) {
        if let Some(doc) = &class.doc {
            doc.properties().iter().for_each(|tag| self.classes_of_tag(doc, tag));
        }
        for property in class.properties.iter().filter(|property| !property.is_promoted) {
            self.property(property);
        }
        class.methods.iter().for_each(|method| self.function(method));
    }

    fn property(&mut self, property: &ast::Property) {
        property.native_type.iter().for_each(|ty| self.classes_in(ty, None, property.location));
        let Some(doc) = &property.doc else { return };
        // One docblock may stand above `public $a, $b;`.
        for tag in doc.vars().iter().filter(|tag| tag.variable.is_none_or(|name| name == property.name)) {
            self.classes_of_tag(doc, tag);
            let subject = format!("`${}`", property.name);
            if !self.contradicts(doc, tag, property.native_type.as_ref(), &subject, property.location) {
                // A property that starts as null is too common an idiom to be called wrong.
                let default = property.default.as_ref().filter(|value| !matches!(value.kind, ExprKind::Null));
                default.into_iter().for_each(|value| self.default_value(value, doc, tag, property.name));
            }
        }
    }

    fn function(&mut self, function: &Function) {
        for param in &function.params {
            let location = Location { line: param.line, ..function.location };
            param.native_type.iter().for_each(|ty| self.classes_in(ty, None, location));
        }
        function.return_type.iter().for_each(|ty| self.classes_in(ty, None, function.location));
        if let Some(doc) = function.doc.as_deref().filter(|doc| doc.is_docblock()) {
            doc.params().iter().for_each(|tag| self.param(function, doc, tag));
            doc.throws().iter().for_each(|tag| self.classes_of_tag(doc, tag));
            if let Some(tag) = doc.returns() {
                self.classes_of_tag(doc, tag);
                let subject = format!("the result of `{}()`", short_name(&function.name));
                if !self.contradicts(doc, tag, function.return_type.as_ref(), &subject, function.location) {
                    self.returned_values(function, doc, tag);
                }
            }
        }
        if let Some(body) = &function.body {
            self.calls(body.statements(), Some(function), function.location.file);
        }
    }

    fn param(&mut self, function: &Function, doc: &Doc, tag: &TypedTag) {
        let Some(name) = tag.variable else { return };
        self.classes_of_tag(doc, tag);
        let Some(param) = function.params.iter().find(|param| param.name == name) else {
            return self.unknown_param(function, doc, tag, name);
        };
        // `array $items` is an old way to document `string ...$items`.
        if param.variadic && matches!(tag.ty, Some(Type::Array { .. } | Type::List(_))) {
            return;
        }
        let is_null = |value: &ast::Expr| matches!(value.kind, ExprKind::Null);
        let native = match (&param.native_type, param.default.as_deref().is_some_and(is_null)) {
            (Some(ty), true) => Some(Type::Union(vec![ty.clone(), Type::Null])),
            (ty, _) => ty.clone(),
        };
        let location = Location { line: param.line, ..function.location };
        if !self.contradicts(doc, tag, native.as_ref(), &format!("`${name}`"), location) {
            param
                .default
                .iter()
                .filter(|value| !is_null(value))
                .for_each(|value| self.default_value(value, doc, tag, name));
        }
    }

    fn unknown_param(&mut self, function: &Function, doc: &Doc, tag: &TypedTag, name: Name) {
        let mut takes_more = function.params.iter().any(|param| param.variadic);
        walk::expressions(function.body.as_ref().map_or(&[], |body| body.statements()), &mut |expression| {
            if let ExprKind::Call { callee: Callee::Function(called), .. } = &expression.kind {
                takes_more |= short_name(&called.name).starts_with("func_get_arg");
            }
        });
        if takes_more {
            return;
        }
        let undocumented = function.params.iter().filter(|param| doc.param(param.name).is_none());
        let undocumented: Vec<&str> = undocumented.map(|param| param.name.as_str()).collect();
        let remedy = match nearest(&name, undocumented.iter().copied())
            .or(undocumented.first().copied().filter(|_| undocumented.len() == 1))
        {
            Some(meant) => format!("did you mean `${meant}`?"),
            None => "remove the tag, or give it the name of an argument".to_owned(),
        };
        let message =
            format!("`@{}` names `${name}`, which is no argument of `{}()`", tag.tag, short_name(&function.name));
        self.findings.push(Diagnostic::warning(Code::UnknownArgument, message).at(at(doc, tag)).remedy(remedy));
    }

    /// Reports a tag that allows what the native type rules out.
    fn contradicts(
        &mut self,
        doc: &Doc,
        tag: &TypedTag,
        native: Option<&Type>,
        subject: &str,
        declared: Location,
    ) -> bool {
        let (Some(documented), Some(native)) = (&tag.ty, native) else { return false };
        let Some(impossible) = self.types(Some(doc)).ruled_out(documented, native) else { return false };
        let message = match impossible == documented {
            true => format!("`@{}` says that {subject} is `{documented}`, but it is declared `{native}`", tag.tag),
            false => format!("`@{}` says that {subject} may be `{impossible}`, but it is declared `{native}`", tag.tag),
        };
        let finding =
            Diagnostic::warning(Code::DocblockType, message).at(at(doc, tag)).related(declared, "declared here");
        self.findings.push(finding.remedy("correct the tag's type, or the declaration"));
        true
    }
}
