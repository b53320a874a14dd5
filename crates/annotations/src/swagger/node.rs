//! One annotation with its fields named and its nested annotations in their places.

use indexmap::IndexMap;
use oa_api::{Code, Diagnostic, Json};
use oa_php::{Location, short_name};

use super::vocabulary::{Kind, NELMIO, SWAGGER_PHP, Slot, Word};
use crate::instance::{Instance, Value};

/// Fields where null is a value. Elsewhere it is the same as leaving the field out.
const NULLABLE_FIELDS: [&str; 5] = ["example", "default", "description", "summary", "const"];

#[derive(Clone, Debug)]
pub(super) struct Node {
    pub word: &'static Word,
    pub fields: IndexMap<String, Value<Node>>,
    pub location: Location,
}

impl Node {
    pub fn new(kind: Kind, location: Location) -> Self {
        Self { word: Word::of(kind), fields: IndexMap::new(), location }
    }

    pub fn with(mut self, field: &str, value: impl Into<Json>) -> Self {
        self.set(field, value);
        self
    }

    pub fn kind(&self) -> Kind {
        self.word.kind
    }

    pub fn has(&self, field: &str) -> bool {
        self.fields.contains_key(field)
    }

    pub fn data(&self, field: &str) -> Option<&Json> {
        self.fields.get(field)?.data()
    }

    pub fn text(&self, field: &str) -> Option<String> {
        self.fields.get(field)?.text()
    }

    pub fn key(&self) -> Option<String> {
        self.text(self.kind().key_field()?)
    }

    pub fn set(&mut self, field: &str, value: impl Into<Json>) {
        self.fields.insert(field.to_owned(), Value::Data(value.into()));
    }

    /// Sets a field that the annotation leaves out.
    pub fn fill(&mut self, field: &str, value: impl Into<Json>) {
        if !self.has(field) {
            self.set(field, value);
        }
    }

    pub fn children(&self, field: &str) -> Vec<&Node> {
        self.fields.get(field).map(nodes_in).unwrap_or_default()
    }

    pub fn children_mut(&mut self, field: &str) -> Vec<&mut Node> {
        self.fields.get_mut(field).map(nodes_in_mut).unwrap_or_default()
    }

    /// Removes a field that holds annotations. One that holds plain data stays.
    pub fn take_children(&mut self, field: &str) -> Vec<Node> {
        let children: Vec<Node> = self.children(field).into_iter().cloned().collect();
        if !children.is_empty() {
            self.fields.shift_remove(field);
        }
        children
    }

    pub fn push(&mut self, field: &str, child: Node) {
        let value = self.fields.entry(field.to_owned()).or_insert(Value::List(Vec::new()));
        let mut items = match std::mem::replace(value, Value::Data(Json::Null)) {
            Value::List(items) => items,
            Value::Data(Json::Array(items)) => items.into_iter().map(Value::Data).collect(),
            other => vec![other],
        };
        items.push(Value::Object(Box::new(child)));
        *value = Value::List(items);
    }

    /// Puts a nested annotation in its place, or says why there is none.
    pub fn adopt(&mut self, child: Node) -> Result<(), Box<Diagnostic>> {
        let (name, parent) = (child.word.name, self.word.name);
        let field = match self.kind().slot(child.kind()) {
            Some(Slot::Many(field)) => {
                self.push(field, child);
                return Ok(());
            }
            Some(Slot::One(field)) => field.to_owned(),
            Some(Slot::Verb) => child.text("method").unwrap_or_default(),
            None => {
                let problem = invalid(format!("`{name}` cannot stand inside `{parent}`"), child.location);
                return Err(problem.remedy(where_it_belongs(child.kind())).into());
            }
        };
        if self.has(&field) {
            let problem = invalid(format!("`{parent}` has a second `{name}`, which is left out"), child.location);
            return Err(problem.remedy("keep one of them").into());
        }
        self.fields.insert(field, Value::Object(Box::new(child)));
        Ok(())
    }

    /// This annotation and all inside it.
    pub fn visit<'a>(&'a self, visitor: &mut dyn FnMut(&'a Node)) {
        self.fields.values().flat_map(nodes_in).for_each(|child| child.visit(visitor));
        visitor(self);
    }

    pub fn visit_mut(&mut self, visitor: &mut dyn FnMut(&mut Node)) {
        self.fields.values_mut().flat_map(nodes_in_mut).for_each(|child| child.visit_mut(visitor));
        visitor(self);
    }
}

fn nodes_in(value: &Value<Node>) -> Vec<&Node> {
    match value {
        Value::Data(_) => Vec::new(),
        Value::Object(node) => vec![node],
        Value::List(items) => items.iter().flat_map(nodes_in).collect(),
        Value::Map(entries) => entries.values().flat_map(nodes_in).collect(),
    }
}

fn nodes_in_mut(value: &mut Value<Node>) -> Vec<&mut Node> {
    match value {
        Value::Data(_) => Vec::new(),
        Value::Object(node) => vec![node],
        Value::List(items) => items.iter_mut().flat_map(nodes_in_mut).collect(),
        Value::Map(entries) => entries.values_mut().flat_map(nodes_in_mut).collect(),
    }
}

pub(super) fn invalid(message: String, location: Location) -> Diagnostic {
    Diagnostic::warning(Code::InvalidAnnotation, message).at(location)
}

pub(super) fn where_it_belongs(kind: Kind) -> String {
    let mut parents: Vec<&Word> = SWAGGER_PHP.iter().filter(|word| word.kind.slot(kind).is_some()).collect();
    parents.dedup_by_key(|word| word.kind);
    let names: Vec<String> = parents.iter().take(4).map(|word| format!("`{}`", word.name)).collect();
    if names.is_empty() { "move it to the top level".to_owned() } else { format!("nest it in {}", names.join(" or ")) }
}

pub(super) struct Builder<'a> {
    /// In a docblock an argument without a name is a nested annotation. In an attribute it goes by its position.
    pub is_docblock: bool,
    pub diagnostics: &'a mut Vec<Diagnostic>,
}

impl Builder<'_> {
    pub fn node(&mut self, instance: Instance) -> Option<Node> {
        let word = self.word(&instance).filter(|word| word.kind != Kind::Ignored)?;
        let mut node = Node { word, fields: IndexMap::new(), location: instance.location };
        let mut positions = word.parameters();
        let mut nested = Vec::new();
        for (name, value) in instance.arguments {
            let name = name.map(|name| name.as_str()).or_else(|| positions.next().filter(|_| !self.is_docblock));
            let Some(value) = value.and_then(|value| self.value(value)) else { continue };
            match name.filter(|name| *name != "value" || word.kind == Kind::Examples) {
                None if value.data().is_some_and(|data| !data.is_array()) => {
                    let problem = invalid(format!("a value in `{}` has no name", word.name), node.location);
                    self.diagnostics.push(problem.remedy("write it as `name=value`"));
                }
                None => nested.extend(nodes_in(&value).into_iter().cloned()),
                Some("attachables") => nested.extend(nodes_in(&value).into_iter().cloned()),
                Some(name) if value.data() == Some(&Json::Null) && !NULLABLE_FIELDS.contains(&name) => {}
                Some(name) if self.is_field(name, &node) => drop(node.fields.insert(name.to_owned(), value)),
                Some(_) => {}
            }
        }
        if let Some((field, value)) = word.implies {
            node.fill(field, value);
        }
        if word.name == "PathParameter" {
            node.fill("required", true);
        }
        for child in nested {
            self.diagnostics.extend(node.adopt(child).err().map(|problem| *problem));
        }
        Some(node)
    }

    fn word(&mut self, instance: &Instance) -> Option<&'static Word> {
        let words = match instance.class.split('\\').next() {
            Some("OpenApi") => SWAGGER_PHP,
            Some("Nelmio") => NELMIO,
            _ => return None,
        };
        let name = short_name(&instance.class);
        let word = words.iter().find(|word| word.name.eq_ignore_ascii_case(name));
        if word.is_none() {
            let remedy = match oa_text::nearest(name, words.iter().map(|word| word.name)) {
                Some(meant) => format!("did you mean `{meant}`?"),
                None => "remove it, or check its import".to_owned(),
            };
            let problem = Diagnostic::warning(Code::UnknownAnnotation, format!("there is no annotation `{name}`"));
            self.diagnostics.push(problem.at(instance.location).remedy(remedy));
        }
        word
    }

    fn is_field(&mut self, name: &str, node: &Node) -> bool {
        let is_known = node.word.parameters().any(|field| field == name);
        if !is_known {
            let remedy = match oa_text::nearest(name, node.word.parameters()) {
                Some(meant) => format!("did you mean `{meant}`?"),
                None if node.kind() == Kind::Parameter => "a type and its limits go in a nested `Schema`".to_owned(),
                None => "remove it, or make it an extension under `x`".to_owned(),
            };
            let problem = invalid(format!("`{}` has no field `{name}`", node.word.name), node.location);
            self.diagnostics.push(problem.remedy(remedy));
        }
        is_known
    }

    fn value(&mut self, value: Value<Instance>) -> Option<Value<Node>> {
        Some(match value {
            Value::Data(data) => Value::Data(data),
            Value::Object(instance) => Value::Object(Box::new(self.node(*instance)?)),
            Value::List(items) => Value::List(items.into_iter().filter_map(|item| self.value(item)).collect()),
            Value::Map(entries) => {
                Value::Map(entries.into_iter().filter_map(|(key, item)| Some((key, self.value(item)?))).collect())
            }
        })
    }
}

/// Attributes side by side: each moves into every other that has a place for it. The rest stand alone.
pub(super) fn nest_siblings(siblings: Vec<Node>, diagnostics: &mut Vec<Diagnostic>) -> Vec<Node> {
    let mut order: Vec<usize> = (0..siblings.len()).collect();
    order.sort_by_key(|index| std::cmp::Reverse(siblings[*index].kind()));
    let mut siblings: Vec<Option<Node>> = siblings.into_iter().map(Some).collect();
    for index in order {
        let Some(child) = siblings[index].take() else { continue };
        let has_place = |kind: Kind| kind < child.kind() && kind.slot(child.kind()).is_some();
        // `Items` beside a `Schema` and a `Property` belongs to the property alone.
        let innermost = siblings.iter().flatten().map(Node::kind).filter(|kind| has_place(*kind)).max();
        for parent in siblings.iter_mut().flatten().filter(|parent| Some(parent.kind()) == innermost) {
            diagnostics.extend(parent.adopt(child.clone()).err().map(|problem| *problem));
        }
        if innermost.is_none() {
            siblings[index] = Some(child);
        }
    }
    siblings.into_iter().flatten().collect()
}
