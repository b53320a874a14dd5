//! A syntax tree as compact PHP, with every operation in brackets and every name resolved.

use std::sync::Arc;

use oa_php::ast::*;
use oa_php::{Doc, Type};

fn list<T>(items: impl IntoIterator<Item = T>, separator: &str, show: impl Fn(T) -> String) -> String {
    items.into_iter().map(show).collect::<Vec<_>>().join(separator)
}

fn maybe<T>(item: Option<T>, show: impl Fn(T) -> String) -> String {
    item.map(show).unwrap_or_default()
}

fn flag(is_set: bool, text: &str) -> &str {
    if is_set { text } else { "" }
}

pub fn file(file: &File) -> String {
    let constants = file.constants.iter().map(constant);
    let classes = file.classes.iter().map(|declared| class(declared, "\n"));
    let functions = file.functions.iter().map(|declared| function(declared));
    list(constants.chain(classes).chain(functions).chain(file.statements.iter().map(statement)), "\n", |line| line)
}

fn doc(doc: &Option<Arc<Doc>>) -> String {
    maybe(doc.as_ref(), |doc| format!("/* {} */ ", list(doc.lines(), " ", |(_, line)| line.to_owned())))
}

fn head(comment: &Option<Arc<Doc>>, attributes: &[Attribute]) -> String {
    doc(comment) + &list(attributes, "", |attribute| format!("#[{}({})] ", attribute.name, args(&attribute.args)))
}

fn typed(ty: &Option<Type>) -> String {
    maybe(ty.as_ref(), |ty| match ty {
        Type::Named { resolved, .. } => format!(": {resolved}"),
        _ => format!(": {ty}"),
    })
}

fn valued(value: Option<&Expr>) -> String {
    maybe(value, |value| format!(" = {}", expr(value)))
}

fn modifiers(visibility: Visibility, is_static: bool) -> String {
    let visibility = match visibility {
        Visibility::Public => "",
        Visibility::Protected => "protected ",
        Visibility::Private => "private ",
    };
    format!("{visibility}{}", flag(is_static, "static "))
}

fn constant(constant: &Constant) -> String {
    format!("{}const {} = {};", head(&constant.doc, &constant.attributes), constant.name, expr(&constant.value))
}

fn class(class: &Class, line_break: &str) -> String {
    let mut members: Vec<_> = class.traits.iter().map(|name| format!("use {name};")).collect();
    members.extend(class.trait_rules.iter().map(|rule| match rule {
        TraitRule::Alias { source, method, alias, visibility } => {
            let source = maybe(*source, |source| format!("{source}::"));
            format!(
                "{source}{method} as {}{};",
                maybe(*visibility, |to| modifiers(to, false)),
                alias.unwrap_or_default()
            )
        }
        TraitRule::InsteadOf { source, method, excluded } => {
            format!("{source}::{method} insteadof {};", list(excluded, ", ", ToString::to_string))
        }
    }));
    let cases = class.cases.iter();
    members.extend(cases.map(|case| {
        format!("{}case {}{};", head(&case.doc, &case.attributes), case.name, valued(case.value.as_ref()))
    }));
    members.extend(class.constants.iter().map(constant));
    members.extend(class.properties.iter().map(|declared| property(declared)));
    members.extend(class.methods.iter().map(|method| function(method)));
    format!(
        "{}{}{} {}{}{}{} {{{}{line_break}}}",
        head(&class.doc, &class.attributes),
        flag(class.is_abstract, "abstract "),
        format!("{:?}", class.kind).to_lowercase(),
        class.name,
        typed(&class.backing),
        maybe(class.parent, |parent| format!(" extends {parent}")),
        list(&class.interfaces, "", |name| format!(" implements {name}")),
        list(members, "", |member| format!("{}{member}", line_break.replace('\n', "\n  "))),
    )
}

fn property(property: &Property) -> String {
    format!(
        "{}{}{}${}{}{}{};",
        head(&property.doc, &property.attributes),
        modifiers(property.visibility, property.is_static),
        flag(property.is_promoted, "promoted "),
        property.name,
        typed(&property.native_type),
        valued(property.default.as_ref()),
        maybe(property.getter.as_deref(), |getter| format!(" {}", function(getter))),
    )
}

fn function(function: &Function) -> String {
    let params = list(&function.params, ", ", |param| {
        let prefix = head(&param.doc, &param.attributes) + flag(param.by_ref, "&") + flag(param.variadic, "...");
        format!("{prefix}${}{}{}", param.name, typed(&param.native_type), valued(param.default.as_deref()))
    });
    let captures = list(&function.captures, "", |used| format!(" use {}${}", flag(used.by_ref, "&"), used.name));
    let body = function.body.as_ref().map_or(";".to_owned(), |body| {
        format!(" {}{}", flag(body.is_generator(), "generator "), block(body.statements()))
    });
    let prefix = head(&function.doc, &function.attributes) + &modifiers(function.visibility, function.is_static);
    let keyword = if function.is_arrow { "fn" } else { "function" };
    format!("{prefix}{keyword} {}({params}){captures}{}{body}", function.name, typed(&function.return_type))
}

fn block(statements: &[Stmt]) -> String {
    format!("{{{} }}", list(statements, "", |inner| format!(" {}", statement(inner))))
}

fn statement(statement: &Stmt) -> String {
    let text = match &statement.kind {
        StmtKind::Expr(value) => format!("{};", expr(value)),
        StmtKind::Echo(values) => format!("echo {};", exprs(values)),
        StmtKind::Return(value) => format!("return{};", maybe(value.as_ref(), |value| format!(" {}", expr(value)))),
        StmtKind::If { branches, otherwise } => {
            let branches = list(branches, " else", |(test, body)| format!("if {} {}", expr(test), block(body)));
            branches + flag(!otherwise.is_empty(), &format!(" else {}", block(otherwise)))
        }
        StmtKind::Foreach { subject, key, value, by_ref, body } => {
            format!(
                "foreach {} as {}{}{} {}",
                expr(subject),
                keyed(key.as_deref()),
                flag(*by_ref, "&"),
                expr(value),
                block(body)
            )
        }
        StmtKind::Loop { init, condition, step, body, body_first } => {
            let header = [exprs(init), maybe(condition.as_deref(), expr), exprs(step)].join("; ");
            format!("{}for ({header}) {}", flag(*body_first, "do "), block(body))
        }
        StmtKind::Switch { subject, cases } => {
            let label = |test: &Option<Expr>| test.as_ref().map_or("default".to_owned(), expr);
            format!(
                "switch {} {}",
                expr(subject),
                list(cases, " ", |(test, body)| format!("{}: {}", label(test), block(body)))
            )
        }
        StmtKind::Break(levels) => format!("break {levels};"),
        StmtKind::Continue(levels) => format!("continue {levels};"),
        StmtKind::Try { body, catches, finally } => {
            let catches = list(catches, "", |catch| {
                let variable = maybe(catch.variable, |name| format!(" ${name}"));
                format!(" catch {}{variable} {}", list(&catch.classes, "|", ToString::to_string), block(&catch.body))
            });
            format!("try {}{catches} finally {}", block(body), block(finally))
        }
        StmtKind::Block(body) => block(body),
        StmtKind::Unset(targets) => format!("unset({});", exprs(targets)),
        StmtKind::Global(names) => format!("global {};", list(names, ", ", |name| format!("${name}"))),
        StmtKind::Static(variables) => {
            format!("static {};", list(variables, ", ", |(name, value)| format!("${name}{}", valued(value.as_ref()))))
        }
    };
    doc(&statement.doc) + &text
}

fn exprs(values: &[Expr]) -> String {
    list(values, ", ", expr)
}

fn keyed(key: Option<&Expr>) -> String {
    maybe(key, |key| format!("{} => ", expr(key)))
}

fn args(args: &[Arg]) -> String {
    list(args, ", ", |arg| maybe(arg.name, |name| format!("{name}: ")) + flag(arg.spread, "...") + &expr(&arg.value))
}

fn global(name: &GlobalName) -> String {
    format!("{}{}", name.name, maybe(name.fallback, |fallback| format!("|{fallback}")))
}

fn class_ref(reference: &ClassRef) -> String {
    match reference {
        ClassRef::Named(name) => name.to_string(),
        ClassRef::SelfClass => "self".to_owned(),
        ClassRef::Static => "static".to_owned(),
        ClassRef::Parent => "parent".to_owned(),
        ClassRef::Dynamic(value) => format!("({})", expr(value)),
        ClassRef::Anonymous(declared) => class(declared, " "),
    }
}

fn member(member: &Member) -> String {
    match member {
        Member::Named(name) => name.to_string(),
        Member::Dynamic(name) => format!("{{{}}}", expr(name)),
    }
}

fn callee(callee: &Callee) -> String {
    match callee {
        Callee::Function(name) => global(name),
        Callee::Method { object, name, nullsafe } => {
            format!("{}{}->{}", expr(object), flag(*nullsafe, "?"), member(name))
        }
        Callee::Static { class, name } => format!("{}::{}", class_ref(class), member(name)),
        Callee::Value(value) => format!("({})", expr(value)),
    }
}

/// In the order of [`BinaryOp`].
const OPERATORS: &str = "+ - * / % ** . & | ^ << >> && || xor ?? == != === !== < <= > >= <=>";

fn operator(op: BinaryOp) -> &'static str {
    OPERATORS.split(' ').nth(op as usize).unwrap()
}

pub fn expr(value: &Expr) -> String {
    match &value.kind {
        ExprKind::Null => "null".to_owned(),
        ExprKind::Bool(value) => value.to_string(),
        ExprKind::Int(value) => value.to_string(),
        ExprKind::Float(value) => format!("{value:?}"),
        ExprKind::String(text) => format!("{:?}", text.as_str()),
        ExprKind::Interpolated(parts) => format!("concat({})", exprs(parts)),
        ExprKind::Array(items) => {
            let item = |item: &ArrayItem| {
                doc(&item.doc) + &keyed(item.key.as_ref()) + flag(item.spread, "...") + &expr(&item.value)
            };
            format!("[{}]", list(items, ", ", item))
        }
        ExprKind::This => "$this".to_owned(),
        ExprKind::Variable(name) => format!("${name}"),
        ExprKind::DynamicVariable(name) => format!("${{{}}}", expr(name)),
        ExprKind::Constant(name) => global(name),
        ExprKind::CurrentFile => "__FILE__".to_owned(),
        ExprKind::CurrentDir => "__DIR__".to_owned(),
        ExprKind::ClassName(class) => format!("{}::class", class_ref(class)),
        ExprKind::ClassConstant { class, name } => format!("{}::{}", class_ref(class), member(name)),
        ExprKind::StaticProperty { class, name } => format!("{}::${}", class_ref(class), member(name)),
        ExprKind::Property { object, name, nullsafe } => {
            format!("{}{}->{}", expr(object), flag(*nullsafe, "?"), member(name))
        }
        ExprKind::Index { base, index } => format!("{}[{}]", expr(base), maybe(index.as_deref(), expr)),
        ExprKind::Call { callee: called, args: given } => format!("{}({})", callee(called), args(given)),
        ExprKind::CallableRef(called) => format!("{}(...)", callee(called)),
        ExprKind::Isset(values) => format!("isset({})", exprs(values)),
        ExprKind::Empty(value) => format!("empty({})", expr(value)),
        ExprKind::Exit(status) => format!("exit({})", maybe(status.as_deref(), expr)),
        ExprKind::Opaque => "OPAQUE".to_owned(),
        operation => format!("({})", unbracketed(operation)),
    }
}

fn unbracketed(operation: &ExprKind) -> String {
    match operation {
        ExprKind::New { class, args: given } => format!("new {}({})", class_ref(class), args(given)),
        ExprKind::Closure(closure) => function(closure).replace(" {closure}", ""),
        ExprKind::Assign { target, value, by_ref } => {
            format!("{} ={} {}", expr(target), flag(*by_ref, "&"), expr(value))
        }
        ExprKind::CompoundAssign { op, target, value } => {
            format!("{} {}= {}", expr(target), operator(*op), expr(value))
        }
        ExprKind::Increment { target, by, prefix } => {
            let sign = if *by > 0 { "++" } else { "--" };
            format!("{}{}{}", flag(*prefix, sign), expr(target), flag(!prefix, sign))
        }
        ExprKind::Binary { op, left, right } => format!("{} {} {}", expr(left), operator(*op), expr(right)),
        ExprKind::Unary { op, operand } => format!("{}{}", ["!", "-", "+", "~"][*op as usize], expr(operand)),
        ExprKind::Cast { to, operand } => format!("({to:?}) ").to_lowercase() + &expr(operand),
        ExprKind::Ternary { condition, then, otherwise } => {
            format!(
                "{} ?{}: {}",
                expr(condition),
                maybe(then.as_deref(), |then| format!(" {} ", expr(then))),
                expr(otherwise)
            )
        }
        ExprKind::Match { subject, arms } => {
            let arm = |(tests, result): &(Vec<Expr>, Expr)| {
                exprs(tests) + flag(tests.is_empty(), "default") + " => " + &expr(result)
            };
            format!("match ({}) {{ {} }}", expr(subject), list(arms, ", ", arm))
        }
        ExprKind::InstanceOf { value, class } => format!("{} instanceof {}", expr(value), class_ref(class)),
        ExprKind::Clone(value) => format!("clone {}", expr(value)),
        ExprKind::Throw(value) => format!("throw {}", expr(value)),
        ExprKind::Print(value) => format!("print {}", expr(value)),
        ExprKind::Include { path, once } => format!("include{} {}", flag(*once, "_once"), expr(path)),
        ExprKind::Yield { key, value } => format!("yield {}{}", keyed(key.as_deref()), maybe(value.as_deref(), expr)),
        ExprKind::YieldFrom(source) => format!("yield from {}", expr(source)),
        other => unreachable!("{other:?} needs no brackets"),
    }
}
