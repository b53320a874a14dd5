//! An attribute with its arguments worked out, as PHP would build it.

mod subclass;

use indexmap::IndexMap;
use oa_api::{Code, Diagnostic, Json};
use oa_php::ast::{self, Arg, ClassRef, Expr, ExprKind, Member};
use oa_php::{Location, Name, short_name};

use crate::Context;

/// The namespaces of the tools' own attributes.
const TOOLS: [&str; 4] =
    ["OpenApi\\", "Nelmio\\ApiDocBundle\\", "Dedoc\\Scramble\\Attributes\\", "Knuckles\\Scribe\\Attributes\\"];

#[derive(Clone, Debug)]
pub(crate) enum Value<T> {
    Data(Json),
    /// An array that holds objects. One that holds none is `Data`.
    List(Vec<Value<T>>),
    Map(IndexMap<String, Value<T>>),
    Object(Box<T>),
}

impl<T> Value<T> {
    pub fn data(&self) -> Option<&Json> {
        match self {
            Self::Data(data) => Some(data),
            _ => None,
        }
    }

    /// A string, or an integer as PHP spells it in a key.
    pub fn text(&self) -> Option<String> {
        match self.data()? {
            Json::String(text) => Some(text.clone()),
            Json::Number(number) => Some(number.to_string()),
            _ => None,
        }
    }

    /// Keys that count up from 0 make a list.
    fn array(entries: IndexMap<String, Self>) -> Self {
        let is_list = entries.keys().enumerate().all(|(index, key)| *key == index.to_string());
        let data: Option<Vec<Json>> = entries.values().map(|value| value.data().cloned()).collect();
        match (data, is_list) {
            (Some(items), true) => Self::Data(items.into()),
            (Some(items), false) => Self::Data(Json::Object(entries.into_keys().zip(items).collect())),
            (None, true) => Self::List(entries.into_values().collect()),
            (None, false) => Self::Map(entries),
        }
    }
}

#[derive(Clone, Debug)]
pub(crate) struct Instance {
    /// A subclass of a tool's attribute is already replaced by that attribute.
    pub class: Name,
    /// One whose value is unknown keeps its position.
    pub arguments: Vec<(Option<Name>, Option<Value<Instance>>)>,
    pub location: Location,
}

impl Instance {
    /// Names the arguments. `signature` lists the parameters in order, with spaces between them.
    pub fn bind(self, signature: &str) -> Arguments {
        let mut positions = signature.split(' ');
        let named = self.arguments.into_iter().filter_map(|(name, value)| {
            let name = name.map(|name| name.as_str()).or_else(|| positions.next())?;
            Some((name.to_owned(), value?))
        });
        Arguments { values: named.collect(), location: self.location }
    }
}

pub(crate) struct Arguments {
    pub values: IndexMap<String, Value<Instance>>,
    pub location: Location,
}

impl Arguments {
    pub fn data(&self, name: &str) -> Option<&Json> {
        self.values.get(name)?.data()
    }

    /// Empty text counts as none.
    pub fn text(&self, name: &str) -> Option<String> {
        self.values.get(name)?.text().filter(|text| !text.is_empty())
    }

    pub fn flag(&self, name: &str) -> Option<bool> {
        self.data(name)?.as_bool()
    }
}

/// The tool's attribute that a class is or extends.
pub(crate) fn tool_class(class: Name, context: &Context) -> Option<Name> {
    let is_tools = |name: &Name| {
        TOOLS.iter().any(|tool| name.starts_with(tool))
            && name
                .split('\\')
                .rev()
                .nth(1)
                .is_some_and(|folder| folder.starts_with("Attribute") || folder.starts_with("Annotation"))
            && (!name.starts_with(TOOLS[0]) || name.matches('\\').count() == 2)
    };
    Some(class).filter(is_tools).or_else(|| context.project.class(class)?.ancestors().iter().copied().find(is_tools))
}

/// The attributes that belong to one tool, each with its short name.
pub(crate) fn read_attributes(
    attributes: &[ast::Attribute],
    namespace: &str,
    class: Option<Name>,
    context: &Context,
    diagnostics: &mut Vec<Diagnostic>,
) -> Vec<(&'static str, Instance)> {
    let is_wanted = |attribute: &&ast::Attribute| {
        tool_class(attribute.name, context).is_some_and(|name| name.starts_with(namespace))
    };
    let read = |attribute| Reader::new(class, false, context, diagnostics).read(attribute);
    let instances = attributes.iter().filter(is_wanted).map(read);
    instances.map(|instance| (short_name(instance.class.as_str()), instance)).collect()
}

pub(crate) struct Reader<'a> {
    context: &'a Context<'a>,
    diagnostics: &'a mut Vec<Diagnostic>,
    /// A docblock's annotation takes an array, so a subclass's constructor says nothing of its arguments.
    is_docblock: bool,
    frame: Frame,
    expansions: usize,
}

/// Where an expression stands: at the attribute, or in the constructor of a subclass.
#[derive(Default)]
struct Frame {
    class: Option<Name>,
    /// The class of `$this`.
    object: Option<Name>,
    file: Name,
    variables: IndexMap<String, Value<Instance>>,
    depth: usize,
}

impl<'a> Reader<'a> {
    pub fn new(
        class: Option<Name>,
        is_docblock: bool,
        context: &'a Context<'a>,
        diagnostics: &'a mut Vec<Diagnostic>,
    ) -> Self {
        Self { context, diagnostics, is_docblock, frame: Frame { class, ..Frame::default() }, expansions: 0 }
    }

    pub fn read(mut self, attribute: &ast::Attribute) -> Instance {
        self.frame.file = attribute.location.file;
        self.instance(attribute.name, attribute.name, &attribute.args, attribute.location.line)
    }

    pub fn read_value(mut self, expression: &Expr, file: Name) -> Option<Value<Instance>> {
        self.frame.file = file;
        self.value(expression)
    }

    /// What the constructor of `class` makes of an `object`, which is of that class or of a subclass.
    fn instance(&mut self, class: Name, object: Name, args: &[Arg], line: u32) -> Instance {
        let arguments = args.iter().map(|arg| (arg.name, self.value(&arg.value))).collect();
        let instance = Instance { class, arguments, location: Location { file: self.frame.file, line } };
        match tool_class(class, self.context).filter(|base| *base != class) {
            Some(base) => self.expand(instance, object, base),
            None => instance,
        }
    }

    fn value(&mut self, expression: &Expr) -> Option<Value<Instance>> {
        let data = match &expression.kind {
            ExprKind::Null => Json::Null,
            ExprKind::Bool(value) => (*value).into(),
            ExprKind::Int(value) => (*value).into(),
            ExprKind::Float(value) => (*value).into(),
            ExprKind::String(value) => (**value).into(),
            ExprKind::ClassName(ClassRef::Named(class)) => class.as_str().into(),
            ExprKind::Array(items) => return Some(self.array(items)),
            ExprKind::New { class: ClassRef::Named(class), .. } if class.eq_ignore_ascii_case("stdClass") => {
                Json::Object(serde_json::Map::new())
            }
            ExprKind::New { class: ClassRef::Named(class), args } => {
                return Some(Value::Object(Box::new(self.instance(*class, *class, args, expression.line))));
            }
            // swagger-php's own mark for an argument that was not given.
            ExprKind::ClassConstant { name: Member::Named(name), .. } if *name == "UNDEFINED" => return None,
            ExprKind::Variable(name) => return self.frame.variables.get(name.as_str()).cloned(),
            // Taken apart, so that each side may be a constant that only the tool defines.
            ExprKind::Binary { op: ast::BinaryOp::Concat, .. } => return self.computed(expression),
            _ if self.frame.depth > 0 => return self.computed(expression),
            _ => self.constant(expression)?,
        };
        Some(Value::Data(data))
    }

    fn array(&mut self, items: &[ast::ArrayItem]) -> Value<Instance> {
        let mut entries = IndexMap::new();
        let mut next_index = 0_i64;
        let mut add = |key: Option<String>, value| {
            let key = key.unwrap_or_else(|| next_index.to_string());
            next_index = key.parse::<i64>().map_or(next_index, |index| next_index.max(index.saturating_add(1)));
            entries.insert(key, value);
        };
        for item in items {
            let key = match &item.key {
                Some(key) => self.value(key).and_then(|key| key.text()).map(Some),
                None => Some(None),
            };
            match (key, self.value(&item.value)) {
                (Some(_), Some(Value::Data(Json::Array(spread)))) if item.spread => {
                    spread.into_iter().for_each(|value| add(None, Value::Data(value)));
                }
                (Some(_), Some(Value::Data(Json::Object(spread)))) if item.spread => {
                    spread.into_iter().for_each(|(key, value)| add(Some(key), Value::Data(value)));
                }
                (Some(_), Some(Value::List(spread))) if item.spread => {
                    spread.into_iter().for_each(|value| add(None, value));
                }
                (Some(key), Some(value)) => add(key, value),
                _ => {}
            }
        }
        Value::array(entries)
    }

    fn constant(&mut self, expression: &Expr) -> Option<Json> {
        let value = self.context.application.constant(expression, self.frame.class, self.frame.file);
        let value = value.or_else(|| crate::swagger::tool_constant(expression, self.context));
        if value.is_none() {
            let what = match &expression.kind {
                ExprKind::Constant(constant) => format!("`{}`", short_name(&constant.name)),
                ExprKind::ClassConstant { class: ClassRef::Named(class), name: Member::Named(name) } => {
                    format!("`{}::{name}`", short_name(class))
                }
                _ => "this expression".to_owned(),
            };
            let message = format!("the value of {what} is not in the source, so it is left out");
            let problem = Diagnostic::warning(Code::UnknownConstant, message);
            let location = Location { file: self.frame.file, line: expression.line };
            self.diagnostics.push(problem.at(location).remedy("check its name and import, or write the value itself"));
        }
        value
    }
}
