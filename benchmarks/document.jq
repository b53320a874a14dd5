# An OpenAPI document with five operations and two schemas for each of $resources resources.

def schema($name): {"$ref": "#/components/schemas/\($name)"};
def json($schema): {content: {"application/json": {schema: $schema}}};
def operation($id; $status; $body): {
    operationId: $id,
    summary: "Runs \($id)",
    responses: {
        ($status): ({description: "Done"} + $body),
        "404": {"$ref": "#/components/responses/Problem"},
        "422": {"$ref": "#/components/responses/Problem"}
    }
};
def fields($number): {
    name: {type: "string", maxLength: 255, description: "What people call it"},
    state: {type: "string", enum: ["draft", "live", "archived"]},
    price: {type: ["number", "null"], minimum: 0},
    labels: {type: "array", items: {type: "string"}},
    address: {type: "object", properties: {street: {type: "string"}, city: {type: "string"}}},
    parent: {anyOf: [schema("Thing\($number / 2 | floor)"), {type: "null"}]}
};

[range($resources)] as $numbers | {
    openapi: "3.1.0",
    info: {title: "Things", version: "1"},
    servers: [{url: "/api"}],
    security: [{token: []}],
    paths: ($numbers | map(
        json(schema("Thing\(.)")) as $one | {requestBody: json(schema("NewThing\(.)"))} as $input | {
            "/things\(.)": {
                get: (operation("list\(.)"; "200"; json({type: "array", items: schema("Thing\(.)")})) + {
                    parameters: [("page", "size") | {name: ., in: "query", schema: {type: "integer", minimum: 1}}]
                }),
                post: (operation("create\(.)"; "201"; $one) + $input)
            },
            "/things\(.)/{id}": {
                parameters: [{name: "id", in: "path", required: true, schema: {type: "integer"}}],
                get: operation("show\(.)"; "200"; $one),
                put: (operation("update\(.)"; "200"; $one) + $input),
                delete: operation("delete\(.)"; "204"; {})
            }
        }
    ) | add),
    components: {
        securitySchemes: {token: {type: "http", scheme: "bearer"}},
        responses: {Problem: ({description: "Refused"} + json({type: "object"}))},
        schemas: ($numbers | map({
            "NewThing\(.)": {type: "object", required: ["name"], properties: fields(.)},
            "Thing\(.)": {allOf: [schema("NewThing\(.)"), {type: "object", properties: {id: {type: "integer"}}}]}
        }) | add)
    }
}
