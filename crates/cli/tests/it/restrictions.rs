//! Wherever a partial tag stands, what it is about stays out of another customer's document, or the run is refused.
//!
//! In these sources `TAG` is a line with a tag for Office, `margin` is what only Office may see, and `weight` is open.

use std::process::Output;

use tempfile::TempDir;

use crate::cases::{laravel_project, run};

const IMPORTS: &str = "<?php namespace App; use OpenApi\\Attributes as OA; use Illuminate\\Http\\Request;
    use Illuminate\\Http\\Resources\\Json\\JsonResource; use Illuminate\\Foundation\\Http\\FormRequest;
    use Illuminate\\Database\\Eloquent\\Model;\n";

const ROUTES: &str = "use Illuminate\\Support\\Facades\\Route;
    /** @OA-Partial-Tags Shop Office */
    Route::get('ping', fn () => 1);
    Route::post('crates', [App\\Crates::class, 'show']);\n";

#[derive(Clone, Default)]
struct Project(Vec<(String, String)>);

/// The action `Crates::show` with this body.
fn action(body: &str) -> Project {
    controller(&format!("function show(Request $request) {{\n{body}\n}}"))
}

fn controller(members: &str) -> Project {
    Project::default().class("Crates", &format!("class Crates {{\n{members}\n}}"))
}

fn routes(code: &str) -> Project {
    action("return ['weight' => 1];").file("routes", code)
}

fn resource(items: &str) -> Project {
    let method = format!("function toArray($request) {{ return ['weight' => 1,\n{items}\n]; }}");
    action("return new Crate(1);").class("Crate", &format!("class Crate extends JsonResource {{ {method} }}"))
}

fn rules(items: &str) -> Project {
    let method = format!("function rules() {{ return ['weight' => 'int',\n{items}\n]; }}");
    controller("function show(Order $request) { return $request->validated(); }")
        .class("Order", &format!("class Order extends FormRequest {{ {method} }}"))
}

/// The action is given a class `Price` that has a tagged property.
fn with_price(body: &str) -> Project {
    action(body).class(
        "Price",
        "class Price { public int $weight = 1; TAG public int $margin = 2;
         function toArray() { return ['weight' => $this->weight, 'margin' => $this->margin]; } }",
    )
}

fn header(parts: &str) -> Project {
    let parts =
        parts.replace("TAGS", "x-oa-partial-tags: [Office]").replace("DONE", "responses: {204: {description: Done}}");
    let text = format!("openapi: 3.1.0\n{parts}");
    routes("").file("oa-gen.yaml", "header: header.yaml").file("header.yaml", &text)
}

/// A header with an operation that answers with this Media Type Object.
fn answer(media: &str, more: &str) -> Project {
    let media = media.replace("PRICE", "properties: {id: {}, margin: {TAGS}}");
    header(&format!(
        "paths: {{/own: {{get: {{responses: {{200: {{description: Found, content: {{application/json: {media}}}}}}}}}}}}}\n{more}"
    ))
}

impl Project {
    fn file(mut self, name: &str, text: &str) -> Self {
        self.0.push((name.to_owned(), text.replace("TAG ", "\n// @OA-Partial-Tags Office\n")));
        self
    }

    fn class(self, name: &str, code: &str) -> Self {
        self.file(&format!("app/{name}.php"), &format!("{IMPORTS}{code}"))
    }

    fn folder(&self) -> TempDir {
        let own = self.0.iter().filter(|(name, _)| name == "routes").map(|(_, code)| code.as_str());
        let files = self.0.iter().filter(|(name, _)| name != "routes").cloned();
        laravel_project(&(ROUTES.to_owned() + &own.collect::<String>()), files)
    }

    fn run(&self, command: &str) -> (Option<i32>, String, String) {
        let Output { status, stdout, stderr } = run(command, self.folder().path());
        (status.code(), String::from_utf8(stdout).unwrap(), String::from_utf8(stderr).unwrap())
    }
}

/// Reports all the rows that fail, not only the first.
fn check<const N: usize>(rows: [(&str, Project); N], fault: impl Fn(&Project) -> Option<String>) {
    let faults: Vec<_> = rows.iter().filter_map(|(name, it)| Some(format!("### {name}: {}", fault(it)?))).collect();
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}

fn fails_to_hide(project: &Project) -> Option<String> {
    let (code, shop, said) = project.run("generate . - --tag Shop");
    let office = project.run("generate . - --tag Office").1.to_lowercase();
    let is_right = code == Some(0) && !shop.to_lowercase().contains("margin") && shop.contains("weight");
    (!is_right || !office.contains("margin"))
        .then(|| format!("Office sees it: {}\n{shop}{said}", office.contains("margin")))
}

fn fails_to_refuse(message: &str) -> impl Fn(&Project) -> Option<String> {
    move |project| {
        let (code, shop, said) = project.run("generate . - --tag Shop");
        let (full_code, _, warned) = project.run("generate . -");
        let is_refused = code == Some(2) && shop.is_empty() && said.contains(message);
        let is_warned = full_code == Some(0) && warned.contains("warning[unaccounted-tag]") && warned.contains(message);
        (!is_refused || !is_warned).then(|| format!("{shop}{said}{warned}"))
    }
}

#[test]
fn a_tag_restricts_operations() {
    let desk = |code: &str| routes("Route::get('margin', [App\\Desk::class, 'show']);").class("Desk", code);
    let rows = [
        ("a line comment on an action", desk("class Desk { TAG function show() {} }")),
        ("a line comment on a controller", desk("TAG class Desk { function show() {} }")),
        ("far above", desk("class Desk {\n# @OA-Partial-Tags Office\n\n/** Shows. */\n#[Pure]\nfunction show() {} }")),
        ("after the head", desk("class Desk {\nfunction show() { // @OA-Partial-Tags Office\nreturn 1; } }")),
        ("a trait", desk("class Desk { use Shows; }").class("Shows", "TAG trait Shows { function show() {} }")),
        (
            "an interface",
            desk("class Desk implements Inner { function show() {} }").class("Inner", "TAG interface Inner {}"),
        ),
        (
            "an overridden action",
            desk("class Desk extends Base { function show() {} }")
                .class("Base", "class Base { TAG function show() {} }"),
        ),
        ("after a missing semicolon", desk("class Desk { private $a TAG public function show() {} }")),
        ("a route", routes("TAG Route::get('margin', [App\\Crates::class, 'show'])\n->name('m');")),
        ("the end of a route's line", routes("Route::get('margin', fn () => 1); // @OA-Partial-Tags Office")),
        ("a resource route", routes("TAG Route::apiResource('margin', App\\Crates::class)->only('show');")),
        ("a group", routes("TAG Route::prefix('margin')->group(function () {\nRoute::get('a', fn () => 1);\n});")),
        (
            "a group around a wider action",
            routes("TAG Route::group([], function () {\nRoute::get('margin', [App\\Desk::class, 'show']);\n});")
                .class("Desk", "class Desk {\n/** @OA-Partial-Tags Shop Office */\nfunction show() {} }"),
        ),
    ];
    check(rows, fails_to_hide);
}

#[test]
fn a_tag_restricts_fields() {
    let model = |members: &str| {
        let class = format!(
            "class Crate extends Model {{ protected $appends = ['weight', 'margin'];\nfunction getWeightAttribute() {{ return 1; }} {members} }}"
        );
        action("return Crate::first();").class("Crate", &class)
    };
    let rows = [
        ("a property", with_price("return response()->json(new Price);")),
        (
            "an overridden property",
            with_price("return response()->json(new Offer);")
                .class("Offer", "class Offer extends Price { public int $margin = 3; }"),
        ),
        ("the end of a key's line", resource("'margin' => 2, // @OA-Partial-Tags Office")),
        ("a blank line above a key", resource("TAG \n'margin' => 2")),
        ("an assignment", action("$row = ['weight' => 1]; TAG $row['margin'] = 2;\nreturn $row;")),
        ("an if", action("$row = ['weight' => 1]; TAG if ($request->user()) {\n$row['margin'] = 2;\n}\nreturn $row;")),
        ("mergeWhen", resource("TAG $this->mergeWhen($this->isOpen(), [\n'margin' => 2,\n])")),
        (
            "an accessor behind a resource",
            model("TAG function getMarginAttribute() { return 2; }")
                .class("Crates", "class Crates { function show() { return new Label(Crate::first()); } }")
                .class(
                    "Label",
                    "class Label extends JsonResource { function toArray($request) {
                     return ['weight' => 1, 'margin' => $this->margin]; } }",
                ),
        ),
        (
            "a trait of fields",
            action("return response()->json(new Price);")
                .class("Price", "class Price { use Earns; public $weight = 1; }")
                .class("Earns", "TAG trait Earns { public $margin = 2; }"),
        ),
        (
            "a Fractal include",
            action(
                "$manager = (new \\League\\Fractal\\Manager)->parseIncludes($request->query('include'));
                 return $manager->createData(new \\League\\Fractal\\Resource\\Item(1, new Shape))->toArray();",
            )
            .class(
                "Shape",
                "class Shape extends \\League\\Fractal\\TransformerAbstract {
                 protected array $availableIncludes = ['margin'];
                 function transform($crate) { return ['weight' => 1]; }
                 TAG function includeMargin($crate) { return $this->item($crate, fn () => ['least' => 1]); } }",
            ),
        ),
        ("a spread", resource("TAG ...['margin' => 2]")),
        ("an accessor", model("TAG function getMarginAttribute() { return 2; }")),
        ("a read of the query", action("TAG $least = $request->query('margin');\nreturn ['weight' => 1];")),
        ("a header", action("$reply = response(['weight' => 1]); TAG $reply->header('X-Margin', 2);\nreturn $reply;")),
        (
            "a response",
            action("TAG if ($request->user()) {\nreturn response(['margin' => 1], 202);\n}\nreturn ['weight' => 1];"),
        ),
        ("a key in a closure route", routes("Route::get('b', fn () => ['b' => 1, TAG 'margin' => 2]);")),
        (
            "a form request on GET",
            routes("Route::get('b', fn (App\\Search $request) => 1);").class(
                "Search",
                "TAG class Search extends FormRequest { function rules() { return ['margin' => 'int']; } }",
            ),
        ),
        (
            "an enum's case",
            action("return ['kind' => Kind::from($request->kind)];")
                .class("Kind", "enum Kind: string { case A = 'weight'; TAG /** By profit. */\ncase B = 'margin'; }"),
        ),
        ("a choice of a rule", rules("'sort' => [\\Illuminate\\Validation\\Rule::in(['age', TAG 'margin'])]")),
    ];
    check(rows, fails_to_hide);
}

#[test]
fn a_tag_restricts_symfonys_arguments_and_getters() {
    let symfony = |arguments: &str, members: &str| {
        let manifest = r#"{"require": {"symfony/framework-bundle": "^7.0", "symfony/serializer": "^7.0"},
            "autoload": {"psr-4": {"App\\": "app/"}}}"#;
        let controller = format!(
            "use Symfony\\Component\\HttpKernel\\Attribute\\MapQueryParameter;
            class Crates extends \\Symfony\\Bundle\\FrameworkBundle\\Controller\\AbstractController {{
            #[\\Symfony\\Component\\Routing\\Attribute\\Route('/api/crates', methods: ['GET'])]
            function show({arguments}) {{\nreturn $this->json(new Price); }} }}"
        );
        Project::default()
            .file("composer.json", manifest)
            .file("oa-gen.yaml", "customers: [Shop, Office]")
            .file("config/routes.yaml", "controllers: {resource: ../app/, type: attribute}")
            .class("Crates", &controller)
            .class("Price", &format!("class Price {{ public int $weight = 1;\n{members} }}"))
    };
    let getter = "function getMargin(): int { return $this->margin; }";
    let rows = [
        ("an argument", symfony("#[MapQueryParameter] int $page, TAG #[MapQueryParameter] int $margin", "")),
        ("a getter", symfony("", &format!("private int $margin = 2; TAG {getter}"))),
        ("the property behind a getter", symfony("", &format!("TAG private int $margin = 2;\n{getter}"))),
    ];
    check(rows, fails_to_hide);
}

#[test]
fn a_tag_stays_on_its_field() {
    const ROW: &str = "['weight' => 1, TAG 'margin' => 2]";
    let described = |doc: &str| controller(&format!("{doc}\nfunction show() {{ return {ROW}; }}"));
    let rows = [
        ("toArray()", with_price("return (new Price)->toArray();")),
        (
            "a resource",
            with_price("return new Crate(new Price);").class(
                "Crate",
                "class Crate extends JsonResource { function toArray($request) {
                 return ['weight' => $this->weight, 'margin' => $this->margin]; } }",
            ),
        ),
        ("a loop", action(&format!("$row = {ROW};\nforeach ($row as $key => $value) {{ $copy[$key] = $value; }}\nreturn $copy;"))),
        ("mapWithKeys()", action(&format!("$row = {ROW};\nreturn collect($row)->mapWithKeys(fn ($it, $key) => [$key => $it]);"))),
        ("compact()", action("$weight = 1; TAG $margin = 2;\nreturn compact('weight', 'margin');")),
        ("validated()", rules("TAG 'margin' => 'int'")),
        ("@return", described("/** @return array{weight: int, margin: int} */")),
        ("@response", described("/** @response array{weight: int, margin: int} */")),
        ("a sample response", described("/**\n * @response {\"weight\": 1, \"margin\": 2}\n */")),
        (
            "swagger-php on the action",
            described(
                "#[OA\\Post(path: '/api/crates', responses: [new OA\\Response(response: 200, description: 'Found',
                 content: new OA\\JsonContent(properties: [new OA\\Property(property: 'weight'), new OA\\Property(property: 'margin')]))])]",
            ),
        ),
        (
            "swagger-php on the class",
            action("return response()->json(new Price);").class(
                "Price",
                "#[OA\\Schema(required: ['margin'])] class Price { #[OA\\Property] public int $weight = 1;
                 TAG #[OA\\Property(property: 'margin')] public int $profit = 2; }",
            ),
        ),
        (
            "the header",
            described("").file("oa-gen.yaml", "header: header.yaml").file(
                "header.yaml",
                "paths: {/api/crates: {post: {responses: {200: {content: {application/json: {schema: {$ref: '#/components/schemas/Row'}}}}}}}}\n\
                 components: {schemas: {Row: {required: [margin], properties: {weight: {}, margin: {}}}}}",
            ),
        ),
    ];
    check(rows, fails_to_hide);
}

#[test]
fn what_is_derived_from_a_hidden_thing_is_hidden() {
    let rows = [
        ("a confirmation", rules("TAG 'margin' => 'required|confirmed'")),
        ("the items of a list", rules("TAG 'margin.*' => 'int'")),
        ("a list whose items are tagged", rules("'margin' => 'array', TAG 'margin.*' => 'int'")),
        ("the parent of a rule", rules("TAG 'margin.least' => 'int'")),
        ("a generated sentence", rules("'reason' => 'required_with:margin', TAG 'margin' => 'int'")),
        (
            "a member of allOf",
            answer(
                "{schema: {required: [margin], example: {margin: 1}, allOf: [{type: object}, {TAGS, properties: {margin: {}}}]}}",
                "",
            ),
        ),
        (
            "a mapping",
            answer(
                "{schema: {oneOf: [{$ref: '#/components/schemas/Net'}, {$ref: '#/components/schemas/Margin', TAGS}], discriminator: {propertyName: kind, mapping: {n: Net, m: Margin}}}}",
                "components: {schemas: {Net: {type: object}, Margin: {type: object}}}",
            ),
        ),
        ("an example in JSON text", answer(r#"{schema: {PRICE}, example: '{"id": 1, "margin": 2}'}"#, "")),
        ("an example in other text", answer("{schema: {PRICE}, example: 'id=1&margin=2'}", "")),
        ("x-examples", answer("{schema: {PRICE, x-examples: {first: {margin: 2}}}}", "")),
        ("patternProperties", answer("{schema: {patternProperties: {'^p': {PRICE}}}, example: {p: {margin: 2}}}", "")),
        ("a webhook", header("webhooks: {margin: {post: {TAGS, DONE}}}")),
        ("a callback", header("paths: {/own: {get: {DONE, callbacks: {margin: {'{$url}': {post: {TAGS, DONE}}}}}}}")),
        (
            "a shared path",
            header(
                "paths: {/margin: {$ref: '#/components/pathItems/One'}}\ncomponents: {pathItems: {One: {get: {TAGS, DONE}}}}",
            ),
        ),
        (
            "a link",
            header(
                "paths: {/own: {get: {operationId: own, parameters: [{name: margin, in: query, schema: {}, TAGS}], \
                 responses: {200: {description: Found, links: {next: {operationId: own, parameters: {query.margin: 1}}}}}}}}",
            ),
        ),
    ];
    check(rows, fails_to_hide);
}

#[test]
fn a_field_that_only_shares_the_name_stays() {
    let owner = "class Owner extends JsonResource { function toArray($request) { return ['total' => $this->total]; } }";
    let project = resource("TAG 'total' => 2,\n'owner' => new Owner(1)").class("Owner", owner);
    let project = project
        .class("Row", "class Row extends Model {}")
        .file("routes", "Route::get('all', fn () => App\\Crate::collection(App\\Row::paginate()));");
    let (_, text, said) = project.run("generate . - --tag Shop --format json");
    let document: serde_json::Value = serde_json::from_str(&text).expect(&said);
    let schemas = document["components"]["schemas"].as_object().unwrap();
    assert!(schemas["Crate"]["properties"].get("total").is_none(), "{text}");
    assert!(schemas["Owner"]["properties"].get("total").is_some(), "{text}");
    assert_eq!(text.matches("\"total\": {").count(), 2, "the page has its own: {text}");
}

#[test]
fn a_tag_that_restricts_nothing_refuses_the_run() {
    let rows = [
        ("a call", action("TAG $request->user();\nreturn ['weight' => 1];")),
        ("the end of a list", resource("'margin' => 2, TAG ")),
        (
            "an import",
            Project::default()
                .file("app/Crates.php", "<?php namespace App; TAG use Other;\nclass Crates { function show() {} }"),
        ),
        ("a constant", controller("TAG const LEAST = 1;\nfunction show() { return ['margin' => self::LEAST]; }")),
        ("a string", action("return ['margin' => '@OA-Partial-Tags Office @see'];")),
        (
            "a spread of a call",
            controller(
                "function show() { return [TAG ...$this->more()]; }\nfunction more() { return ['margin' => 1]; }",
            ),
        ),
        ("a path of the header", header("paths: {/crates: {TAGS}}")),
    ];
    check(rows, fails_to_refuse("this partial tag restricts nothing"));
}

#[test]
fn a_tag_that_covers_only_a_part_of_its_code_refuses_the_run() {
    let more = "function more() { return ['margin' => 1]; }";
    let rows = [
        (
            "a file of routes",
            routes(
                "TAG Route::group([], function () {\nRoute::get('a', fn () => 1);\nrequire __DIR__ . '/more.php';\n});",
            )
            .file("routes/more.php", "<?php Route::get('margin', fn () => 1);"),
        ),
        (
            "a class that registers routes",
            routes("TAG Route::group([], function () {\nRoute::get('a', fn () => 1);\nApp\\More::add();\n});")
                .class("More", "class More { static function add() { \\Route::get('margin', fn () => 1); } }"),
        ),
        (
            "merged fields",
            controller(&format!(
                "function show($a) {{ $row = []; TAG if ($a) {{\n$row['b'] = 1;\n$row += $this->more();\n}}\nreturn $row; }}\n{more}"
            )),
        ),
        ("a spread variable", action("$more = ['margin' => 1];\nreturn ['weight' => 1, TAG ...['b' => 1, ...$more]];")),
    ];
    check(rows, fails_to_refuse("does not reach"));
}

#[test]
fn a_misspelt_or_wordy_tag_refuses_the_run() {
    let on_action = |line: &str| controller(&format!("// {line}\nfunction show() {{ return ['margin' => 1]; }}"));
    let spellings =
        [("underscores", on_action("@OA_Partial_Tags Office")), ("no sign", on_action("OA-Partial-Tags Office"))];
    check(spellings, fails_to_refuse("gives no partial tags"));
    check([("prose", on_action("@OA-Partial-Tags Office not for Shop"))], fails_to_refuse("`not` is not one"));
}

#[test]
fn what_stands_between_a_tag_and_its_target_refuses_the_run() {
    let child = Project::default().class("Crates", "class Crates extends Middle { function show() {} }");
    let broken = child.clone().class("Middle", "TAG abstract clas Middle {}");
    check([("a broken head", broken)], fails_to_refuse("a syntax error hides"));
    let orphan = child.class("Base", "TAG class Base {}");
    check([("a missing parent", orphan)], fails_to_refuse("`App\\Middle`, which is not found"));
    let desk = "class Desk {\n/** @OA-Partial-Tags Shop */\nfunction show() {} }";
    let both = routes("TAG Route::get('margin', [App\\Desk::class, 'show']);").class("Desk", desk);
    check([("no name in common", both)], fails_to_refuse("have no name in common"));
}

#[test]
fn each_pattern_of_a_rule_must_match_a_route() {
    let rule = |rule: &str| {
        routes("Route::get('margin', fn () => 1)->middleware('can:audit')->name('office.margin');")
            .file("oa-gen.yaml", &format!("partial-tags: {{Office: {rule}}}"))
    };
    check([("right", rule("{paths: /api/margin, names: 'office.*', middleware: can}"))], fails_to_hide);
    let rows = [
        ("a path", rule("{paths: /margin}")),
        ("one name of two", rule("{names: ['office.*', 'ofice.*']}")),
        ("middleware", rule("{middleware: 'can:audi'}")),
        ("no pattern", rule("{}")),
    ];
    check(rows, fails_to_refuse("of the partial tag `Office` matches no route"));
}

#[test]
fn a_word_that_only_hidden_code_holds_refuses_the_run() {
    let project =
        action("$row = ['weight' => 1]; TAG $row['kind'] = $label = 'margin';\n$row['label'] = $label;\nreturn $row;");
    let (code, shop, said) = project.run("generate . - --tag Shop");
    assert_eq!((code, shop.as_str()), (Some(2), ""));
    assert!(said.contains("the specification for Shop would hold `margin`, which is only for Office"), "{said}");
}

#[test]
fn a_tag_that_no_document_reaches_is_let_be() {
    let rows = [
        ("an unused class", routes("").class("Old", "class Old { TAG const A = 1; function a() { TAG run(); } }")),
        (
            "an action with no route",
            controller("function show() {}\nTAG function old() { return [TAG 'margin' => 1]; }"),
        ),
        ("a route that is left out", routes("").file("routes/web.php", "<?php TAG Route::get('margin', fn () => 1);")),
        ("a key that is never sent", resource("TAG 'margin' => $this->when(false, 1)")),
        ("code of a restricted action", controller("TAG function show() { TAG run(); }")),
    ];
    check(rows, |project| {
        let (code, _, said) = project.run("generate . - --tag Shop --strict");
        (code != Some(0)).then_some(said)
    });
}

#[test]
fn only_declared_customers_may_be_named() {
    let declaring = |names: &str| resource("TAG 'margin' => 2").file("oa-gen.yaml", &format!("customers: [{names}]"));
    let (code, _, said) = declaring("Shop, Offices").run("generate . -");
    assert_eq!(code, Some(2));
    assert!(said.contains("unknown customer `Office`") && said.contains("did you mean `Offices`?"), "{said}");
    let project = declaring("Shop, Office, Newcomer");
    assert!(project.run("generate . - --tag Newcomr").2.contains("did you mean `Newcomer`?"));
    let (code, newcomer, _) = project.run("generate . - --tag Newcomer");
    assert!(code == Some(0) && newcomer.contains("weight") && !newcomer.contains("margin"), "{newcomer}");
}
