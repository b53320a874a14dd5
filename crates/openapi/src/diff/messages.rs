//! Parameters, bodies, statuses and headers.

use indexmap::IndexMap;

use super::{Comparison, Effect, Message, Side};
use crate::grammar::is_extension;
use crate::operations::{self, Operation};
use crate::{Located, Resolver};

type Named<'a> = IndexMap<String, Located<'a>>;

impl<'a> Comparison<'a> {
    pub(super) fn parameters(&mut self, old: &Operation<'a>, new: &Operation<'a>) {
        let subject = |_: &str, parameter: &Located<'_>| {
            let [place, name] = ["in", "name"].map(|key| parameter.text(key).unwrap_or_default());
            format!("the {place} parameter `{name}`")
        };
        self.named_values(&by_identity(old), &by_identity(new), Message::Request, &subject);
    }

    /// Parameters or headers.
    fn named_values(
        &mut self,
        old: &Named<'a>,
        new: &Named<'a>,
        message: Message,
        subject: &dyn Fn(&str, &Located<'_>) -> String,
    ) {
        // The path itself says whether a path parameter is there.
        let is_in_path = |value: &Located<'_>| value.text("in") == Some("path");
        for (key, before) in old {
            match new.get(key) {
                Some(after) => self.named_value(before, after, message, &subject(key, after)),
                None => {
                    let text = format!("{} was removed", subject(key, before));
                    self.note(!is_in_path(before), "parameter-removed", (Side::Old, &before.pointer), text);
                }
            }
        }
        for (key, added) in new.iter().filter(|(key, _)| !old.contains_key(*key)) {
            let is_required = added.flag("required") && !is_in_path(added);
            let text =
                format!("{} was added{}", subject(key, added), if is_required { " and is required" } else { "" });
            let breaking = is_required && self.breaks(Effect::Narrows, message);
            self.note(breaking, "parameter-added", (Side::New, &added.pointer), text);
        }
    }

    fn named_value(&mut self, old: &Located<'a>, new: &Located<'a>, message: Message, subject: &str) {
        let at = (Side::New, new.pointer.as_str());
        if new.text("in") != Some("path") {
            self.requirement(old, new, message, subject);
        } else if let Some(before) = old.text("name").filter(|before| Some(*before) != new.text("name")) {
            self.note(false, "parameter-renamed", at, format!("{subject} was renamed from `{before}`"));
        }
        if new.flag("deprecated") && !old.flag("deprecated") {
            self.note(false, "deprecated", at, format!("{subject} is now deprecated"));
        }
        let [before, after] = [old, new].map(spelling);
        let is_scalar = |schema: Option<Located<'_>>| {
            let name = schema.and_then(|schema| self.new.follow(schema)?.text("type"));
            name.is_some_and(|name| name != "array" && name != "object")
        };
        let differs_for_scalars =
            [&before, &after].iter().any(|how| ["label", "matrix", "/"].iter().any(|mark| how.contains(mark)));
        if before != after && (differs_for_scalars || !is_scalar(new.get("schema"))) {
            self.note(true, "style-changed", at, format!("{subject} is now written as {after}, not as {before}"));
        }
        let schema =
            |holder: &Located<'a>| holder.get("schema").or_else(|| holder.entries("content").next()?.1.get("schema"));
        self.schema(schema(old), schema(new), message, subject, &new.pointer);
    }

    fn requirement(&mut self, old: &Located<'a>, new: &Located<'a>, message: Message, subject: &str) {
        let (effect, code, state) = match (old.flag("required"), new.flag("required")) {
            (false, true) => (Effect::Narrows, "became-required", "required"),
            (true, false) => (Effect::Widens, "became-optional", "optional"),
            _ => return,
        };
        self.note(self.breaks(effect, message), code, (Side::New, &new.pointer), format!("{subject} is now {state}"));
    }

    pub(super) fn request_body(&mut self, old: &Located<'a>, new: &Located<'a>) {
        let body = |resolver: &Resolver<'a>, operation: &Located<'a>| resolver.follow(operation.get("requestBody")?);
        match (body(self.old, old), body(self.new, new)) {
            (Some(old), Some(new)) => {
                self.requirement(&old, &new, Message::Request, "the request body");
                self.content(&old, &new, Message::Request, "the request body");
            }
            (Some(old), None) => {
                self.note(true, "body-removed", (Side::Old, &old.pointer), "the request body was removed".into());
            }
            (None, Some(new)) => {
                let is_required = new.flag("required");
                let text = format!("a request body was added{}", if is_required { " and is required" } else { "" });
                let breaking = is_required && self.breaks(Effect::Narrows, Message::Request);
                self.note(breaking, "body-added", (Side::New, &new.pointer), text);
            }
            (None, None) => {}
        }
    }

    pub(super) fn responses(&mut self, old: &Located<'a>, new: &Located<'a>) {
        let (old, new) = (followed(self.old, old, "responses"), followed(self.new, new, "responses"));
        for (status, before) in old.iter().filter(|(status, _)| !is_extension(status)) {
            if let Some(after) = new.get(status).or_else(|| new.get(&range_of(status)?)) {
                self.response(before, after, status);
            } else if !new.keys().any(|other| range_of(other).as_ref() == Some(status)) {
                // A client can do without an error it was prepared for, but not without its answer.
                let breaking = status.starts_with(['2', '3']) || self.is_called_by_api;
                self.note(
                    breaking,
                    "status-removed",
                    (Side::Old, &before.pointer),
                    format!("the status {status} was removed"),
                );
            }
        }
        for (status, added) in new.iter().filter(|(status, _)| !old.contains_key(*status) && !is_extension(status)) {
            self.note(false, "status-added", (Side::New, &added.pointer), format!("the status {status} was added"));
            let fallback = || old.get("default").filter(|_| status.starts_with(['4', '5']));
            if let Some(before) = range_of(status).and_then(|range| old.get(&range)).or_else(fallback) {
                self.response(before, added, status);
            }
        }
    }

    fn response(&mut self, old: &Located<'a>, new: &Located<'a>, status: &str) {
        let headers = |resolver, response| -> Named<'a> {
            followed(resolver, response, "headers")
                .into_iter()
                .map(|(name, header)| (name.to_lowercase(), header))
                .collect()
        };
        let subject = |name: &str, _: &Located<'_>| format!("the header `{name}` of the {status} response");
        self.named_values(&headers(self.old, old), &headers(self.new, new), Message::Response, &subject);
        self.content(old, new, Message::Response, &format!("the {status} response"));
    }

    fn content(&mut self, old: &Located<'a>, new: &Located<'a>, message: Message, subject: &str) {
        let (old, new) = (followed(self.old, old, "content"), followed(self.new, new, "content"));
        for (media_type, before) in &old {
            let Some(after) = new.get(media_type).or_else(|| covering(&new, media_type)) else {
                let text = format!("{subject} is no longer available as `{media_type}`");
                self.note(true, "media-type-removed", (Side::Old, &before.pointer), text);
                continue;
            };
            for key in ["schema", "itemSchema"] {
                self.schema(before.get(key), after.get(key), message, subject, &after.pointer);
            }
        }
        for (media_type, added) in new.iter().filter(|(media_type, _)| !old.contains_key(*media_type)) {
            let text = format!("{subject} is now available as `{media_type}`");
            self.note(false, "media-type-added", (Side::New, &added.pointer), text);
        }
    }

    /// `holder` is where to point when the new schema is missing.
    fn schema(
        &mut self,
        old: Option<Located<'a>>,
        new: Option<Located<'a>>,
        message: Message,
        subject: &str,
        holder: &str,
    ) {
        for (path, difference) in self.schemas.differences(old, new, message) {
            let text = match path.as_str() {
                "" => format!("{subject} {}", difference.predicate),
                "[]" => format!("an item of {subject} {}", difference.predicate),
                _ => format!("`{path}` in {subject} {}", difference.predicate),
            };
            let at = difference.at.as_ref().map_or((Side::New, holder), |(side, at)| (*side, at.as_str()));
            self.note(self.breaks(difference.effect, message), difference.code, at, text);
        }
    }
}

/// A path parameter is known by its position, since its name never reaches the wire.
fn by_identity<'a>(operation: &Operation<'a>) -> Named<'a> {
    let identity = |parameter: &Located<'_>| {
        let [place, name] = ["in", "name"].map(|key| parameter.text(key).unwrap_or_default());
        match (place, operations::template_names(operation.path).position(|other| other == name)) {
            ("path", Some(position)) => format!("path {position}"),
            ("header", _) => format!("header {}", name.to_lowercase()),
            _ => format!("{place} {name}"),
        }
    };
    operation.parameters.iter().map(|parameter| (identity(parameter), parameter.clone())).collect()
}

fn spelling(parameter: &Located<'_>) -> String {
    match (parameter.entries("content").next(), operations::serialization(parameter)) {
        (Some((media_type, _)), _) => format!("`{media_type}`"),
        (None, (style, true)) if style != "deepObject" => format!("exploded `{style}`"),
        (None, (style, _)) => format!("`{style}`"),
    }
}

fn followed<'a>(resolver: &Resolver<'a>, holder: &Located<'a>, key: &str) -> Named<'a> {
    let follow = |value: Located<'a>| resolver.follow(value.clone()).unwrap_or(value);
    holder.entries(key).map(|(name, value)| (name.to_owned(), follow(value))).collect()
}

/// `4XX` for `404`.
fn range_of(status: &str) -> Option<String> {
    status.parse::<u16>().ok().map(|status| format!("{}XX", status / 100))
}

/// The same media type with other parameters, or else a range that holds it.
fn covering<'n, 'a>(content: &'n Named<'a>, media_type: &str) -> Option<&'n Located<'a>> {
    let essence = |text: &str| text.split(';').next().unwrap_or_default().trim().to_lowercase();
    let wanted = essence(media_type);
    let range = format!("{}/*", wanted.split('/').next().unwrap_or_default());
    [wanted.as_str(), range.as_str(), "*/*"]
        .into_iter()
        .find_map(|wanted| content.iter().find(|(other, _)| essence(other) == wanted))
        .map(|(_, media)| media)
}
