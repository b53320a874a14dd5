//! An application after its boot.

use std::sync::Arc;

use oa_api::{Application, Diagnostic, Identity, Json, Module, Omission, Operation, Route, Schema, Settings};
use oa_eval::{Machine, ObjectRef, Runtime, Snapshot, TypeScope, Value, name};
use oa_php::ast::Expr;
use oa_php::{Location, Name, Revision, Sharing, Type};

use crate::inputs::Inputs;
use crate::revision::{self, Operations};
use crate::routes::Registration;
use crate::schema::Converter;
use crate::{describe, handed_over, obstacles, routes, types, warnings};

pub(crate) struct Booted {
    class: Name,
    runtime: Runtime,
    settings: Arc<Settings>,
    snapshot: Snapshot,
    routes: Vec<Route>,
    /// The `Endpoint` of each route.
    endpoints: Vec<ObjectRef>,
    modules: Vec<Module>,
    diagnostics: Vec<Diagnostic>,
    /// Those that no `Endpoint` stands for.
    omissions: Vec<Omission>,
    obstacle: Option<Diagnostic>,
    /// Before any endpoint was prepared.
    unprepared: Snapshot,
    registrations: Vec<Registration>,
    last_wins: bool,
    operations: Operations,
}

impl Booted {
    pub fn new(class: Name, runtime: Runtime, settings: Arc<Settings>) -> Self {
        let mut machine = Machine::new(&runtime);
        let sharing = Sharing::begin();
        machine.attempt(|machine| machine.call_static(class, name!("boot"), []));
        let last_wins = machine.class_constant(class, name!("LAST_ROUTE_WINS")).truth() == Some(true);
        drop(sharing);
        let unprepared = machine.snapshot();
        let registrations = routes::registrations(&mut machine);
        let (routes, endpoints) = routes::table(&registrations, last_wins);
        let mut diagnostics = warnings::of_boot(&machine.record);
        diagnostics.extend(handed_over::warnings(&mut machine, &routes));
        let omissions = warnings::omissions(&machine.record);
        let unread = routes::omissions(&registrations);
        let problems = unread.iter().chain(&omissions).map(|it| &it.problem).chain(&diagnostics);
        let obstacle = routes.is_empty().then(|| obstacles::likeliest(&machine, problems)).flatten();
        let modules = routes::modules(&machine.record.events);
        let snapshot = machine.snapshot();
        runtime.booted.get_or_init(|| snapshot.clone());
        drop(machine);
        let operations = Operations::default();
        Self {
            class,
            runtime,
            settings,
            snapshot,
            routes,
            endpoints,
            modules,
            diagnostics,
            omissions,
            obstacle,
            unprepared,
            registrations,
            last_wins,
            operations,
        }
    }

    fn machine(&self, origin: Location) -> Machine<'_> {
        let mut machine = Machine::resume(&self.runtime, &self.snapshot);
        machine.set_origin(origin);
        machine
    }
}

impl Application for Booted {
    fn routes(&self) -> &[Route] {
        &self.routes
    }

    fn modules(&self) -> &[Module] {
        &self.modules
    }

    fn diagnostics(&self) -> Vec<Diagnostic> {
        self.diagnostics.clone()
    }

    fn omissions(&self) -> Vec<Omission> {
        [routes::omissions(&self.registrations), self.omissions.clone()].concat()
    }

    fn obstacle(&self) -> Option<Diagnostic> {
        self.obstacle.clone()
    }

    fn describe(&self, index: usize) -> Operation {
        let (route, endpoint) = (&self.routes[index], self.endpoints[index]);
        let describe = || describe::operation(&mut self.machine(route.origin), route, endpoint, &self.settings);
        self.operations.get_or(&self.runtime, (route, endpoint), describe)
    }

    fn revise(&mut self, revision: &Revision) -> bool {
        let is_applied =
            revision::apply(revision, &self.runtime, &self.unprepared, &mut self.registrations, &mut self.operations);
        (self.routes, self.endpoints) = routes::table(&self.registrations, self.last_wins);
        is_applied
    }

    fn schema_of(&self, ty: &Type, class: Option<Name>, origin: Location) -> Schema {
        types::schema_of(&mut self.machine(origin), ty, &TypeScope::of_class(class), &self.settings)
    }

    fn constant(&self, expression: &Expr, class: Option<Name>, file: Name) -> Option<Json> {
        let mut machine = self.machine(Location { file, line: expression.line });
        let value = machine.temporary_expression(expression, class, file);
        crate::schema::literal(&mut machine, &value)
    }

    fn result_of(&self, class: Name, method: Name) -> Schema {
        let mut machine = self.machine(Location::default());
        let object = machine.assume(class, Vec::new());
        let Some(code) = machine.method(&object, method) else {
            return Schema::unknown(format!("`{class}::{method}` is not found"), None);
        };
        machine.set_origin(code.function.location);
        let arguments = (0..code.function.params.len())
            .map(|index| machine.assumed_argument(&code.function, index, &code.type_scope()))
            .take_while(|argument| !argument.is_never());
        let arguments: Vec<_> = arguments.collect();
        let result = machine.attempt(|machine| machine.call_method(&object, method, arguments));
        Converter::new(&mut machine, &self.settings).of_value(&result)
    }

    fn model(&self, class: Name, groups: &[&str]) -> Option<Schema> {
        let mut machine = self.machine(Location::default());
        let arguments = [class.into(), Value::list(groups.iter().map(|group| (*group).into()))];
        let shape = machine.attempt(|machine| machine.call_static(self.class, name!("model"), arguments));
        let record = std::mem::take(&mut machine.record);
        let mut converter = Converter::new(&mut machine, &self.settings);
        match shape {
            Value::Null | Value::Never => Inputs::declared_body(&record, &mut converter),
            shape => Some(converter.of_value(&shape)),
        }
    }

    fn input_model(&self, class: Name, groups: &[&str], options: &Json) -> Option<Schema> {
        let mut machine = self.machine(Location::default());
        let arguments = [class.into(), Value::list(groups.iter().map(|group| (*group).into())), options.into()];
        machine.attempt(|machine| machine.call_static(self.class, name!("inputModel"), arguments));
        let record = std::mem::take(&mut machine.record);
        Inputs::declared_body(&record, &mut Converter::new(&mut machine, &self.settings))
    }

    fn documentation(&self) -> Option<(Json, Location)> {
        let mut machine = self.machine(Location::default());
        let found = machine.attempt(|machine| machine.call_static(self.class, name!("documentation"), []));
        let file = Machine::project_path(found.as_array()?.get(1)?.as_str()?)?;
        Some((known_parts(found.as_array()?.get(0)?)?, Location { file: Name::from(file), line: 0 }))
    }

    fn published_schemas(&self) -> Vec<Schema> {
        // This is the last that an analysis asks.
        #[cfg(live_stubs)]
        oa_eval::write_profile();
        let mut machine = self.machine(Location::default());
        let published = machine.attempt(|machine| machine.call_static(self.class, name!("published"), []));
        let values: Vec<Value> = machine.elements(&published).values().cloned().collect();
        let models = machine.attempt(|machine| machine.call_static(self.class, name!("models"), []));
        let models = machine.elements(&models);
        let named = models.entries().iter().filter_map(|(key, entry)| {
            let names = entry.value.names();
            let (class, groups) = names.split_first()?;
            let mut schema = self.model(*class, &groups.iter().map(Name::as_str).collect::<Vec<_>>())?;
            schema.children_mut().into_iter().for_each(|child| redirect(child, *class, key.to_name()));
            Some(Schema { identity: Some(Identity { key: key.to_name(), class: Some(*class) }), ..schema })
        });
        let mut converter = Converter::new(&mut machine, &self.settings);
        let labelled = values.iter().map(|value| converter.of_value(value));
        labelled.filter(|schema| schema.identity.is_some()).chain(named).collect()
    }
}

/// Makes the references to an enclosing shape follow it to its new key.
fn redirect(schema: &mut Schema, from: Name, to: Name) {
    if schema.kind == oa_api::Kind::Ref(from) {
        schema.kind = oa_api::Kind::Ref(to);
    } else if schema.identity.is_none_or(|identity| identity.key != from) {
        schema.children_mut().into_iter().for_each(|child| redirect(child, from, to));
    }
}

/// What depends on the environment is left out.
fn known_parts(value: &Value) -> Option<Json> {
    let Some(array) = value.as_array() else { return value.to_literal() };
    let parts = array.entries().iter().filter_map(|(key, entry)| Some((key.to_string(), known_parts(&entry.value)?)));
    Some(if array.is_list() { parts.map(|(_, part)| part).collect() } else { parts.collect() })
}
