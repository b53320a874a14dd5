//! What `oa-gen serve` answers. Every answer is made from memory, so no path of a request reaches the disk.
//!
//! `/` is a bar around a frame. The frame shows a page exactly as `--format html` writes it, so a customer's page
//! holds not even the names of the others.

mod findings;
pub mod http;

use std::hash::{BuildHasher, BuildHasherDefault, DefaultHasher, Hash};

use anyhow::Result;
use oa_api::Json;
use oa_generator::{Document, Failure, Format};
use oa_render::{Template, template};
use serde_json::json;

use self::findings::Findings;
use self::http::Response;
use crate::watch::Round;

const FRAME: &str = include_str!("../../../templates/serve/frame.html");
const FRAME_SCRIPT: &str = include_str!("../../../templates/serve/frame.js");
const DIAGNOSTICS: Template = template!("serve/diagnostics.html.hbs", Html);

const HTML: &str = "text/html";
const JSON: &str = "application/json";

#[derive(Default)]
pub struct Site {
    /// Of the last good round, each with its revision.
    documents: Vec<(Document, String)>,
    findings: Findings,
    is_broken: bool,
}

impl Site {
    /// Whether a document changed.
    pub fn update(&mut self, round: Round) -> bool {
        self.is_broken = matches!(round, Round::Broken { .. });
        match round {
            Round::Broken { analysis, diagnostics, error } => {
                self.findings.problems = findings::problems(analysis, diagnostics, error);
                false
            }
            Round::Good { analysis, generation } => {
                let problems = findings::problems(Some(analysis), &generation.diagnostics, None);
                self.findings = Findings { problems, gaps: findings::gaps(&generation.documents) };
                let documents = generation.documents.into_iter().map(|document| {
                    // The user's templates are part of what is seen.
                    let page = document.templates.as_ref().map(|_| Format::Html.render(&document).ok());
                    let revision = revision(&(document.value.to_string(), page));
                    (document, revision)
                });
                let earlier = std::mem::replace(&mut self.documents, documents.collect());
                !earlier.iter().map(|(_, revision)| revision).eq(self.documents.iter().map(|(_, revision)| revision))
            }
        }
    }

    pub fn answer(&self, path: &str) -> Response {
        let found = match path {
            "/" => Some((HTML, Ok(FRAME.to_owned()))),
            "/frame.js" => Some(("text/javascript", Ok(FRAME_SCRIPT.to_owned()))),
            "/state" => Some((JSON, Ok(self.state().to_string()))),
            "/diagnostics" => Some((HTML, DIAGNOSTICS.render(None, &json!(self.findings)).map_err(Failure::from))),
            _ => self.document(path),
        };
        match found {
            Some((media_type, Ok(body))) => Response { status: "200 OK", media_type, body },
            Some((_, Err(failure))) => Response::refusal("500 Internal Server Error", &failure.to_string()),
            None => Response::refusal(
                "404 Not Found",
                "oa-gen has generated nothing of this name. `--server URL` names the API.",
            ),
        }
    }

    fn document(&self, path: &str) -> Option<(&'static str, Result<String, Failure>)> {
        let (name, ending) = path.strip_prefix("/documents/")?.rsplit_once('.')?;
        let (document, _) = self.documents.iter().find(|(document, _)| document.file_stem() == name)?;
        let (format, media_type) = match ending {
            "html" => (Format::Html, HTML),
            "json" => (Format::Json, JSON),
            "yaml" => (Format::Yaml, "text/plain"),
            _ => return None,
        };
        Some((media_type, format.render(document)))
    }

    fn state(&self) -> Json {
        let entry = |(document, revision): &(Document, String)| {
            let audience =
                if document.tags.is_empty() { String::new() } else { format!(": {}", document.tags.join(", ")) };
            json!({ "name": document.file_stem(), "label": document.name.clone() + &audience, "revision": revision })
        };
        let notice = match self.documents.is_empty() {
            true => "There is no document yet. The diagnostics say why.",
            false => "The source has a problem, so this is the last good document. The diagnostics say more.",
        };
        json!({
            "documents": self.documents.iter().map(entry).collect::<Json>(),
            "summary": self.findings.summary(),
            "notice": self.is_broken.then_some(notice),
            "revision": revision(&self.findings),
        })
    }
}

fn revision(content: &impl Hash) -> String {
    format!("{:x}", BuildHasherDefault::<DefaultHasher>::default().hash_one(content))
}
