//! The JSON of Chevere's Schwager: paths with their endpoints, and schemas spelt out as Chevere's parameters.

mod parameter;

use indexmap::IndexMap;
use oa_openapi::operations::{self, Operation, Piece};
use oa_openapi::{Located, Object, Resolver, Syntax};
use serde_json::{Value, json};

use self::parameter::{any_array, member, parameter, regex_of};
use crate::reading;
use crate::sample::{self, Direction};

pub fn schwager(document: &Value) -> String {
    let resolver = Resolver::new(document);
    let mut routes: IndexMap<&str, Vec<Operation>> = IndexMap::new();
    operations::all(&resolver).into_iter().for_each(|it| routes.entry(it.path).or_default().push(it));
    let title = text(&document["info"]["title"]);
    let words: Vec<_> = title.split(|letter: char| !letter.is_alphanumeric()).filter(|it| !it.is_empty()).collect();
    let servers = resolver.root().items("servers");
    let servers = servers.map(|it| json!({ "url": text(&it.value["url"]), "description": description(it.value) }));
    let specification = json!({
        "api": document["info"]["x-api"].as_str().map_or_else(|| words.join("-").to_lowercase(), str::to_owned),
        "name": title,
        "version": document["info"]["version"],
        "servers": servers.collect::<Value>(),
        "paths": php_map(routes.into_iter().map(|(path, operations)| (path, route(&resolver, path, operations)))),
    });
    oa_openapi::to_text(&specification, Syntax::Json)
}

fn text(value: &Value) -> &str {
    value.as_str().unwrap_or_default()
}

fn description(object: &Value) -> &str {
    text(&object["description"])
}

/// Schwager writes its maps with PHP, for which an empty one is `[]`.
fn php_map<K: ToString>(entries: impl IntoIterator<Item = (K, Value)>) -> Value {
    let map: Object = entries.into_iter().map(|(key, value)| (key.to_string(), value)).collect();
    if map.is_empty() { json!([]) } else { map.into() }
}

fn placed<'o, 'a>(operation: &'o Operation<'a>, place: &'o str) -> impl Iterator<Item = (&'a str, &'o Located<'a>)> {
    let here = operation.parameters.iter().filter(move |parameter| parameter.text("in") == Some(place));
    here.filter_map(|parameter| Some((parameter.text("name")?, parameter)))
}

fn route<'a>(resolver: &Resolver<'a>, path: &str, mut operations: Vec<Operation<'a>>) -> Value {
    let (mut variables, mut regex) = (Vec::new(), String::new());
    for piece in operations::pieces(path) {
        match piece {
            Piece::Text(literal) => regex.push_str(&parameter::quoted(literal)),
            Piece::Name(name) => {
                let declared = placed(&operations[0], "path").find(|(known, _)| *known == name).map(|(_, it)| it);
                let schema = declared.and_then(|it| resolver.follow(reading::schema_of(it)?));
                let matches = segment(schema.map_or(&Value::Null, |schema| schema.value));
                regex.push_str(&format!("({matches})"));
                let description = declared.map_or("", |it| description(it.value));
                let anchored = if matches.contains('|') { format!("^(?:{matches})$") } else { format!("^{matches}$") };
                let variable =
                    json!({ "required": true, "type": "string", "description": description, "regex": anchored });
                variables.push((name, variable));
            }
        }
    }
    variables.sort_by_key(|(name, _)| *name);
    let group = text(&operations[0].object.value["tags"][0]);
    operations.sort_by(|left, right| left.method.cmp(&right.method));
    json!({
        "name": path,
        "group": group,
        "regex": if variables.is_empty() { path.to_owned() } else { format!("^(?|{regex})$") },
        "variables": php_map(variables),
        "endpoints": php_map(operations.iter().map(|operation| (&operation.method, endpoint(resolver, operation)))),
    })
}

/// What a path variable matches, without anchors.
fn segment(schema: &Value) -> String {
    match regex_of(schema) {
        Some(regex) => {
            let bare = regex.strip_prefix('^').unwrap_or(&regex);
            bare.strip_suffix('$').unwrap_or(bare).to_owned()
        }
        None if reading::types(schema) == ["integer"] => "\\d+".to_owned(),
        None => "[^/]+".to_owned(),
    }
}

fn endpoint<'a>(resolver: &Resolver<'a>, operation: &Operation<'a>) -> Value {
    let prose: Vec<_> = ["summary", "description"].iter().filter_map(|key| operation.object.text(key)).collect();
    let body = reading::followed(resolver, &operation.object, "requestBody");
    let content = body.and_then(|body| body.entries("content").next());
    let mut headers = credentials(resolver, operation);
    headers.extend(content.iter().map(|(media_type, _)| format!("Content-Type: {media_type}")));
    headers.extend(placed(operation, "header").map(|(name, it)| header(resolver, name, it, Direction::Request)));
    let query = placed(operation, "query").map(|(name, it)| {
        let mut described = parameter(resolver, reading::schema_of(it));
        it.text("description").inspect(|text| described["description"] = (*text).into());
        (name, member(it.flag("required"), described))
    });
    let responses = reading::responses(resolver, operation);
    json!({
        "description": prose.join("\n\n"),
        "request": {
            "headers": headers,
            "query": php_map(query),
            "body": content.map_or_else(any_array, |(_, content)| parameter(resolver, content.get("schema"))),
        },
        "responses": php_map(responses.iter().map(|(status, response)| (status, answers(resolver, response)))),
    })
}

/// Schwager has no security schemes, so those of the first requirement become header lines.
fn credentials<'a>(resolver: &Resolver<'a>, operation: &Operation<'a>) -> Vec<String> {
    let first = operation.security.as_ref().and_then(|security| security.value[0].as_object());
    let line = |name: &String| {
        let scheme = resolver.follow(resolver.root().get("components")?.get("securitySchemes")?.get(name)?)?;
        match (scheme.text("type")?, scheme.text("scheme").map(str::to_lowercase).as_deref()) {
            ("apiKey", _) => {
                (scheme.text("in")? == "header").then(|| format!("{}: <key>", text(&scheme.value["name"])))
            }
            ("http", Some("bearer")) | ("oauth2" | "openIdConnect", _) => Some("Authorization: Bearer <token>".into()),
            ("http", Some("basic")) => Some("Authorization: Basic <credentials>".into()),
            ("http", Some(other)) => Some(format!("Authorization: {other} <credentials>")),
            _ => None,
        }
    };
    first.into_iter().flat_map(Object::keys).filter_map(line).collect()
}

fn header<'a>(resolver: &Resolver<'a>, name: &str, header: &Located<'a>, direction: Direction) -> String {
    match sample::of(resolver, header, direction) {
        Some(Value::String(value)) => format!("{name}: {value}"),
        Some(Value::Null) | None => format!("{name}: "),
        Some(value) => format!("{name}: {value}"),
    }
}

/// One for each media type.
fn answers<'a>(resolver: &Resolver<'a>, response: &Located<'a>) -> Value {
    let context = description(response.value);
    let headers = response.entries("headers").filter_map(|(name, it)| Some((name, resolver.follow(it)?)));
    let headers: Vec<_> = headers.map(|(name, it)| header(resolver, name, &it, Direction::Response)).collect();
    let with_body = response.entries("content").map(|(media_type, content)| {
        let headers = [&[format!("Content-Type: {media_type}")], &headers[..]].concat();
        json!({ "context": context, "headers": headers, "body": parameter(resolver, content.get("schema")) })
    });
    match with_body.collect::<Vec<_>>() {
        answers if !answers.is_empty() => answers.into(),
        _ if headers.is_empty() => json!([{ "context": context }]),
        _ => json!([{ "context": context, "headers": headers }]),
    }
}
