//! The examples at the end of each `--help`.

pub const OVERVIEW: &str = "Examples:
  oa-gen generate                  Write api_docs/api.yaml for the project in this folder
  oa-gen serve                     Read the documents in a browser while you edit
  oa-gen generate --check          Fail in CI if the committed documents are stale
  oa-gen gaps                      See what the documents lack, and how to add it
  oa-gen explain 'GET /api/users'  See where each fact comes from

Exit codes: 0 done, 1 could not run, 2 findings.";

pub const GENERATE: &str = "Examples:
  oa-gen generate                         Write api_docs/api.yaml
  oa-gen generate --format html,markdown  Write api_docs/api.html and api_docs/api.md
  oa-gen generate . openapi.json          Write one file
  oa-gen generate --filter /api/v2        Take only these routes
  oa-gen generate --split-by-tag          Write a document for each customer
  oa-gen generate --check                 Show what is stale, and write nothing";

pub const SERVE: &str = "Examples:
  oa-gen serve
  oa-gen serve --port 9000 --server http://localhost:8000";

pub const INIT: &str = "Examples:
  oa-gen init
  oa-gen init --templates openapi/templates";

pub const SCRAPE: &str = "Examples:
  oa-gen scrape
  oa-gen scrape --filter / --format json";

pub const EXPLAIN: &str = "Examples:
  oa-gen explain 'GET /api/users/{user}'
  oa-gen explain users.show";

pub const GAPS: &str = "Examples:
  oa-gen gaps
  oa-gen gaps --filter /api/v2 --format json
  oa-gen gaps --min-complete 90";

pub const AUDIENCE: &str = "Examples:
  oa-gen audience
  oa-gen audience --format json";

pub const LINT: &str = "Examples:
  oa-gen lint
  oa-gen lint --format github";

pub const VALIDATE: &str = "Example:
  oa-gen validate api_docs/api.yaml";

pub const CONVERT: &str = "Example:
  oa-gen convert api_docs/api.yaml api.json";

pub const INLINE: &str = "Example:
  oa-gen inline openapi/main.yaml whole.yaml";

pub const VERIFY: &str = "Example:
  oa-gen verify api_docs/api.yaml traffic.har";

pub const DIFF: &str = "Example:
  oa-gen diff released.yaml api_docs/api.yaml";

pub const SCHEMA: &str = "Example:
  oa-gen schema > openapi/oa-gen.schema.json";

pub const COMPLETIONS: &str = "Examples:
  source <(oa-gen completions bash)
  oa-gen completions fish > ~/.config/fish/completions/oa-gen.fish";
