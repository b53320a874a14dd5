//! A partial specification holds no word that is only for others, and every word that is for its audience.

use std::collections::BTreeSet;
use std::fmt::Write;

use oa_api::{Code, Json, Kind, Operation, Property, Schema, Security};
use oa_generator::{Config, Untagged};
use proptest::prelude::*;
use serde_json::json;

use crate::scripted::*;

const AUDIENCES: [&str; 3] = ["Acme", "Birch", "Cedar"];
const MODELS: usize = 4;
const FIELDS: usize = 3;

type Tags = Vec<&'static str>;

/// Every name and text of a model, field or action holds its own word, such as `wm1x`, `wm1f2x` or `wa3x`.
#[derive(Clone, Debug)]
struct Model {
    tags: Tags,
    /// By `@OA-*` blocks, or else it is inferred.
    is_declared: bool,
    /// Each may hold another model.
    fields: Vec<(Tags, Option<usize>)>,
}

#[derive(Clone, Debug)]
struct Action {
    tags: Tags,
    class_tags: Tags,
    is_routed: bool,
    model: usize,
}

fn tags(share: f64) -> impl Strategy<Value = Tags> {
    prop::option::weighted(share, prop::sample::subsequence(&AUDIENCES[..], 1..3)).prop_map(Option::unwrap_or_default)
}

fn any_model() -> impl Strategy<Value = Model> {
    let fields = prop::collection::vec((tags(0.5), prop::option::weighted(0.3, 0..MODELS)), FIELDS);
    (tags(0.2), any::<bool>(), fields).prop_map(|(tags, is_declared, fields)| Model { tags, is_declared, fields })
}

fn any_action() -> impl Strategy<Value = Action> {
    (tags(0.5), tags(0.3), any::<bool>(), 0..MODELS).prop_map(|(tags, class_tags, is_routed, model)| Action {
        tags,
        class_tags,
        is_routed,
        model,
    })
}

fn comment(tags: &Tags, lines: &[String]) -> String {
    let tag = (!tags.is_empty()).then(|| format!("@OA-Partial-Tags {}", tags.join(" ")));
    format!("/**\n{} */\n", lines.iter().chain(&tag).fold(String::new(), |text, line| text + " * " + line + "\n"))
}

fn block(subject: &str, value: Json) -> Vec<String> {
    vec![format!("@OA-{subject}-Begin"), value.to_string(), format!("@OA-{subject}-End")]
}

fn reference(model: usize) -> Json {
    json!({ "$ref": format!("#/components/schemas/Wm{model}x") })
}

fn example(models: &[Model], index: usize, depth: usize) -> Json {
    let fields = models[index].fields.iter().enumerate().map(|(field, (_, held))| {
        let value = match held {
            Some(held) if depth > 0 => example(models, *held, depth - 1),
            Some(_) => json!({}),
            None => json!(format!("sample of wm{index}f{field}x")),
        };
        (format!("wm{index}f{field}x"), value)
    });
    fields.collect()
}

fn inferred(models: &[Model], index: usize, enclosing: &[usize]) -> Schema {
    let class = format!("Wm{index}x");
    if enclosing.contains(&index) {
        return Kind::Ref(class.as_str().into()).into();
    }
    let fields = models[index].fields.iter().enumerate().map(|(field, (tags, held))| {
        let schema = held.map_or_else(string, |held| inferred(models, held, &[enclosing, &[index]].concat()));
        let schema = Schema { description: Some(format!("About wm{index}f{field}x")), ..schema };
        // A declared model's tags are on its properties' comments alone.
        let audiences = tags.iter().filter(|_| !models[index].is_declared).map(|tag| tag.to_string()).collect();
        (format!("wm{index}f{field}x"), Property { audiences, ..Property::new(schema, true) })
    });
    Schema { kind: Schema::object(fields).kind, ..shape(&class, []) }
}

fn model_source(models: &[Model], index: usize) -> String {
    let model = &models[index];
    if !model.is_declared {
        return format!("{}class Wm{index}x {{}}\n", comment(&model.tags, &[]));
    }
    let required: Vec<String> = (0..FIELDS).map(|field| format!("wm{index}f{field}x")).collect();
    let component = json!({ "type": "object", "required": required, "example": example(models, index, 2) });
    let mut source = format!("{}class Wm{index}x {{\n", comment(&model.tags, &block("Component", component)));
    for (name, (tags, held)) in required.iter().zip(&model.fields) {
        let schema =
            held.map_or_else(|| json!({ "type": "string", "description": format!("About {name}") }), reference);
        writeln!(source, "{}public ${name};", comment(tags, &block("Property", json!({ name: schema })))).unwrap();
    }
    source + "}\n"
}

fn project(models: &[Model], actions: &[Action]) -> (Scripted, Json) {
    let mut application = Scripted::default();
    let mut source: String = (0..MODELS).map(|index| model_source(models, index)).collect();
    let mut header = json!({ "tags": [], "paths": {} });
    for (index, action) in actions.iter().enumerate() {
        let word = format!("wa{index}x");
        let media = json!({ "schema": reference(action.model), "example": example(models, action.model, 2) });
        let link = json!({ "operationId": format!("wa{}x", (index + 1) % actions.len()) });
        let mut written = json!({ "operationId": word, "responses": { "200": { "links": { "next": link } } } });
        let mut lines = vec![format!("Does {word}")];
        if action.is_routed {
            let security = Security { scheme: word.clone(), scopes: Vec::new(), definition: None, origin: None };
            let operation =
                Operation { security: vec![vec![security]], ..returning(inferred(models, action.model, &[])) };
            application.add(&format!("GET /{word} Wa{index}x@run"), operation);
        } else {
            written["responses"]["200"]["content"] = json!({ "application/json": media });
            (written["tags"], written["security"]) = (json!([format!("Wa{index}x")]), json!([{ &word: [] }]));
            lines.extend(["@OA-Method GET".to_owned(), format!("@OA-Path /{word}")]);
        }
        lines.extend(block("Path", written));
        let (on_class, on_method) = (comment(&action.class_tags, &[]), comment(&action.tags, &lines));
        writeln!(source, "{on_class}class Wa{index}x {{ {on_method}function run() {{}} }}").unwrap();
        header["paths"][format!("/{word}")] = json!({ "summary": word, "get": { "description": word } });
        header["components"]["securitySchemes"][&word] = json!({ "type": "http", "scheme": "bearer" });
        header["tags"].as_array_mut().unwrap().push(json!({ "name": format!("Wa{index}x") }));
    }
    // Only for a fourth audience, and the one place where every model is sure to be inferred.
    let everything = (0..MODELS).map(|index| inferred(models, index, &[])).collect();
    application.add("GET /all Owner@run", returning(Kind::AllOf(everything).into()));
    header["x-known"] = json!([{ "x-oa-partial-tags": AUDIENCES }]);
    application
        .file("a.php", &format!("<?php {source} class Owner {{ /** @OA-Partial-Tags Owner */ function run() {{}} }}"));
    (application, header)
}

/// The words that the audience must see. Nothing if it would need a model that is for others.
fn expected_words(models: &[Model], actions: &[Action], own: &Tags, untagged: Untagged) -> Option<BTreeSet<String>> {
    let names = |tags: &Tags| tags.iter().any(|tag| own.contains(tag));
    let sees = |tags: &Tags| tags.is_empty() || names(tags);
    let mut words = BTreeSet::new();
    let mut waiting: Vec<usize> =
        (0..MODELS).filter(|it| models[*it].is_declared && names(&models[*it].tags)).collect();
    for (index, action) in actions.iter().enumerate() {
        let tags = if action.tags.is_empty() { &action.class_tags } else { &action.tags };
        if names(tags) || (tags.is_empty() && untagged == Untagged::Include) {
            words.insert(format!("wa{index}x"));
            waiting.push(action.model);
        }
    }
    while let Some(index) = waiting.pop() {
        sees(&models[index].tags).then_some(())?;
        if words.insert(format!("wm{index}x")) {
            for (field, (_, held)) in models[index].fields.iter().enumerate().filter(|(_, (tags, _))| sees(tags)) {
                words.insert(format!("wm{index}f{field}x"));
                waiting.extend(held);
            }
        }
    }
    Some(words)
}

proptest! {
    #![proptest_config(seeded(250))]

    #[test]
    fn holds_exactly_the_words_of_its_audience(
        models in prop::collection::vec(any_model(), MODELS),
        actions in prop::collection::vec(any_action(), 1..6),
        own in prop::sample::subsequence(&AUDIENCES[..], 1..3),
        untagged in prop::sample::select(vec![Untagged::Include, Untagged::Exclude]),
    ) {
        let (application, header) = project(&models, &actions);
        let file = tempfile::Builder::new().suffix(".json").tempfile().unwrap();
        std::fs::write(&file, header.to_string()).unwrap();
        let mut config = Config::new("");
        let specification = &mut config.specifications[0];
        specification.tags = own.iter().map(|tag| tag.to_string()).collect();
        (specification.header, specification.untagged) = (Some(file.path().to_owned()), untagged);
        let generation = application.generate(config).unwrap();
        let codes: BTreeSet<Code> = generation.diagnostics.iter().map(|diagnostic| diagnostic.code).collect();
        let Some(expected) = expected_words(&models, &actions, &own, untagged) else {
            prop_assert_eq!(codes, BTreeSet::from([Code::HiddenComponent]));
            return Ok(());
        };
        prop_assert_eq!(&generation.diagnostics, &[]);
        prop_assert_eq!(oa_openapi::validate(&generation.documents[0].value), []);
        let text = generation.files[0].text.to_lowercase();
        let word = regex::Regex::new(r"w[ma]\d(f\d)?x|acme|birch|cedar|owner|partial-tags").unwrap();
        let found: BTreeSet<String> = word.find_iter(&text).map(|word| word.as_str().to_owned()).collect();
        prop_assert_eq!(found, expected, "{}", text);
    }
}
