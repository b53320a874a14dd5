//! One OpenAPI document: its operations and components, with the header over them.

mod borrowing;
mod completing;
mod default_responses;
mod header;
mod operation;
mod path_items;
mod responses;
mod sources;

use std::collections::BTreeMap;
use std::path::PathBuf;

use oa_annotations::Endpoint;
use oa_api::{Code, Diagnostic, Json, Method};
use oa_openapi::{Finding, METHODS, Object, Version, pointer};
use oa_php::Location;
use rustc_hash::FxHashMap;
use serde_json::json;

pub use self::default_responses::DefaultResponses;
pub(crate) use self::header::Header;
pub(crate) use self::responses::describe_status;
use self::sources::Sources;
use crate::audience::Audience;
use crate::merge::{merge, order_keys};
use crate::partition::{self, each_reference};
use crate::schemas::{REFERENCE_PREFIX, SchemaWriter};
use crate::{Analysis, Assessment, Specification, Tally, completeness};

const KEY_ORDER: [&str; 10] = [
    "openapi",
    "$self",
    "info",
    "jsonSchemaDialect",
    "externalDocs",
    "servers",
    "security",
    "tags",
    "paths",
    "webhooks",
];

#[derive(Debug)]
pub struct Document {
    /// That of its specification or module, or else `api`.
    pub name: String,
    /// The partial tags that it is for. With none, it is the full document.
    pub tags: Vec<String>,
    /// The folder of its specification's templates.
    pub templates: Option<PathBuf>,
    pub value: Json,
    pub counts: Counts,
    pub assessments: Vec<Assessment>,
}

#[derive(Clone, Copy, Debug, Default)]
pub struct Counts {
    pub operations: usize,
    pub components: usize,
    pub states: Tally,
}

/// Checks a finished document.
pub(crate) type Reviewer = fn(&Json) -> Vec<Finding>;

/// What a reviewer found, with the value that it is about, and where a person wrote that.
pub struct Remark {
    pub finding: Finding,
    pub value: Json,
    pub written: Option<Location>,
}

/// What a document is to be made from.
pub(crate) struct Draft<'a> {
    pub analysis: &'a Analysis,
    pub specification: &'a Specification,
    pub header: &'a Header,
    pub name: String,
    pub audience: Audience,
    /// Only those that the audience may see.
    pub endpoints: Vec<&'a Endpoint>,
}

impl<'a> Draft<'a> {
    pub fn build(self) -> (Document, Vec<Diagnostic>) {
        let (document, diagnostics, _) = self.build_and_review(|_| Vec::new());
        (document, diagnostics)
    }

    /// Where the document is that of one module, what the module says of itself.
    fn describe_module(&self, document: &mut Json) {
        let mut names = self.endpoints.iter().map(|endpoint| endpoint.route.module.as_ref());
        let only = names.next().flatten().filter(|first| names.all(|name| name == Some(first)));
        let modules = self.analysis.survey.application.modules();
        let Some(module) = modules.iter().find(|module| Some(&module.name) == only) else { return };
        if let Some(description) = &module.description {
            document["info"]["description"] = description.as_str().into();
        }
        if let Some(url) = &module.docs {
            document["externalDocs"] = json!({ "url": url });
        }
    }

    pub fn build_and_review(self, reviewer: Reviewer) -> (Document, Vec<Diagnostic>, Vec<Remark>) {
        let survey = &self.analysis.survey;
        let mut diagnostics = Vec::new();
        let mut writer = SchemaWriter::new(self.analysis, &self.audience);
        let (mut paths, operations) = path_items::write(&self.endpoints, &mut writer, &mut diagnostics);
        let overlay = self.header.overlay(&self);
        let mut published: Json = self.analysis.published.iter().map(|schema| writer.write(schema, false)).collect();
        borrowing::write_missing_shapes(&self, &overlay, &mut writer);
        let mut components = writer.finish(&mut [&mut paths, &mut published]);
        each_reference(&published, &mut |_, name| {
            components.inferred.remove(name.trim_start_matches(REFERENCE_PREFIX));
        });
        components.inferred.retain(|name| overlay["components"]["schemas"].get(name).is_none());
        components.schemas.sort_keys();

        // A header with an `info` of its own says all that should be said.
        let has_info = [self.header.value(), &survey.document].iter().any(|written| written.get("info").is_some());
        let composer = (!has_info).then(|| survey.project.composer());
        let mut value = json!({ "info": header::default_info(composer), "components": {} });
        value["paths"] = paths;
        self.describe_module(&mut value);
        value["components"]["schemas"] = std::mem::take(&mut components.schemas).into();
        merge(&mut value, &overlay);
        self.specification.default_responses.add_to(&mut value);
        completing::complete(&mut value, &operations, &mut diagnostics);

        let sources = Sources {
            header: self.header,
            operations: &operations,
            declared: &survey.components,
            annotated: &survey.document_sources,
            inferred: &components.origins,
        };
        diagnostics.extend(partition::misspelt_tags(&value).iter().map(|at| sources.misspelt_tags(at)));
        if self.audience.is_partial() {
            for ((path, method), endpoint) in &operations {
                let at = format!("{}/{method}", pointer::join("/paths", path));
                let hidden = endpoint.restricted.iter().filter(|it| !self.audience.sees(&it.audiences));
                hidden.for_each(|restricted| partition::mark(&mut value, &at, restricted));
            }
            let needs = partition::keep_for(&self.audience, &mut value, &components.inferred);
            diagnostics.extend(needs.iter().map(|need| sources.unmet(need, &self.audience)));
            let restrictions = &self.analysis.restrictions;
            diagnostics.extend(restrictions.leaks(&value, self.header.value(), &self.audience, &survey.project));
        } else {
            partition::keep_all(&mut value, &components.inferred);
        }
        let endpoint_at = |path: &str, method: Method| operations.get(&(path.to_owned(), method.key())).copied();
        let assessments = completeness::assess(&value, endpoint_at, survey);
        responses::share_errors(&mut value, &operations);
        tidy(&mut value);
        diagnostics.extend(self.header.repeated_prefix(&value));

        let version = self.specification.openapi.or(Version::of(&value)).unwrap_or(Version::V3_0);
        oa_annotations::settle(&mut value, version);
        // What another tool's annotations say from end to end is written as that tool would write it.
        let is_verbatim = self.endpoints.iter().all(|endpoint| endpoint.is_verbatim())
            && (!self.endpoints.is_empty() || survey.document.get("info").is_some());
        let convert = if is_verbatim { oa_openapi::convert_sparingly } else { oa_openapi::convert };
        diagnostics.extend(convert(&mut value, version).iter().filter_map(|loss| sources.loss(loss)));
        if !diagnostics.iter().any(|diagnostic| diagnostic.code == Code::HiddenComponent) {
            diagnostics.extend(oa_openapi::validate(&value).iter().map(|finding| sources.fault(finding)));
        }
        let remark = |finding: Finding| Remark {
            value: value.pointer(&finding.pointer).cloned().unwrap_or_default(),
            written: sources.written_exactly(&finding.pointer),
            finding,
        };
        let remarks = reviewer(&value).into_iter().map(remark).collect();
        let counts = Counts::of(&value, &assessments);
        let templates = self.specification.templates.clone();
        let document = Document { name: self.name, tags: self.audience.tags, templates, value, counts, assessments };
        (document, diagnostics, remarks)
    }
}

/// The endpoint behind each operation, by its path and method in the document.
type Operations<'a> = BTreeMap<(String, &'static str), &'a Endpoint>;

/// Each operation of `paths`, with its path and method.
pub(crate) fn operations_mut(paths: &mut Json) -> impl Iterator<Item = (&String, &'static str, &mut Json)> {
    paths.as_object_mut().into_iter().flatten().flat_map(|(path, item)| {
        item.as_object_mut().into_iter().flatten().filter_map(move |(key, operation)| {
            Some((path, *METHODS.iter().find(|method| *method == key)?, operation)).filter(|it| it.2.is_object())
        })
    })
}

fn tidy(document: &mut Json) {
    let Json::Object(root) = document else { return };
    let is_empty = |value: &Json| {
        value.is_null()
            || value.as_object().is_some_and(Object::is_empty)
            || value.as_array().is_some_and(Vec::is_empty)
    };
    if let Some(Json::Object(components)) = root.get_mut("components") {
        components.retain(|_, section| !is_empty(section));
        order_keys(components, &["schemas", "responses"]);
    }
    if root.contains_key("webhooks") && root.get("paths").is_some_and(is_empty) {
        root.shift_remove("paths");
    }
    root.retain(|key, value| !(matches!(key.as_str(), "components" | "tags" | "servers") && is_empty(value)));
    order_keys(root, &KEY_ORDER);
}

impl Counts {
    fn of(document: &Json, assessments: &[Assessment]) -> Self {
        let sections = document["components"].as_object().into_iter().flat_map(Object::values);
        let webhooks = document["webhooks"].as_object().into_iter().flat_map(Object::values);
        let hooks = webhooks.flat_map(|item| METHODS.iter().filter_map(|method| item.get(method))).count();
        Self {
            operations: assessments.len() + hooks,
            components: sections.filter_map(Json::as_object).map(Object::len).sum(),
            states: Tally::of(assessments),
        }
    }
}

type Origins = FxHashMap<String, oa_php::Location>;
