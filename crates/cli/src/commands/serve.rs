//! `oa-gen serve`: the documents in a browser, kept current.

use std::net::{Ipv4Addr, TcpListener};
use std::path::PathBuf;
use std::sync::{Arc, PoisonError, RwLock};
use std::thread;

use anyhow::{Context, Result};
use clap::Args;
use oa_generator::{Analysis, Config, Destination, Format};
use serde_json::json;

use super::Outcome;
use super::generate::Shaping;
use crate::project::{Choosing, Reading};
use crate::site::{Site, http};
use crate::{console, watch};

const DEFAULT_PORT: u16 = 8091;

#[derive(Args)]
pub struct Serve {
    /// The project's folder [default: .]
    root: Option<PathBuf>,
    /// On 127.0.0.1; 0 takes any that is free [default: 8091, or else a free one]
    #[arg(short, long)]
    port: Option<u16>,
    /// Where trying an operation sends its request, in place of the document's servers
    #[arg(long, value_name = "URL")]
    server: Option<String>,
    #[command(flatten)]
    reading: Reading,
    #[command(flatten)]
    choosing: Choosing,
    #[command(flatten)]
    shaping: Shaping,
}

impl Serve {
    pub fn run(self) -> Result<Outcome> {
        let root = self.config()?.root.join(".");
        root.read_dir()
            .with_context(|| format!("cannot open the project {}", root.components().as_path().display()))?;
        let listener = self.listen()?;
        let address = listener.local_addr()?;
        let site = Arc::new(RwLock::new(Site::default()));
        let shared = site.clone();
        let mut server = Some(move || {
            http::serve(&listener, |path| shared.read().unwrap_or_else(PoisonError::into_inner).answer(path));
        });
        let build = |analysis: &Analysis| {
            let generation = oa_generator::preview(analysis)?;
            // A mistake in the user's template should show as any other does.
            let mut templated = generation.documents.iter().filter(|document| document.templates.is_some());
            templated.try_for_each(|document| Format::Html.render(document).map(drop))?;
            Ok(generation)
        };
        watch::run(
            self.reading.config_files(self.root.as_deref()),
            || self.config(),
            build,
            |round| {
                let has_changed = site.write().unwrap_or_else(PoisonError::into_inner).update(round);
                if let Some(server) = server.take() {
                    thread::Builder::new().spawn(server)?;
                    console::print(&format!("Serving http://{address}/\n"))?;
                }
                Ok(has_changed)
            },
        )
    }

    fn config(&self) -> Result<Config> {
        let mut config = self.reading.config(self.root.as_deref())?;
        self.choosing.apply(&mut config)?;
        // Warnings are shown beside the documents, and hold nothing back.
        config.strict = false;
        for specification in &mut config.specifications {
            self.shaping.apply(specification);
            specification.out = Destination::default();
            self.server.iter().for_each(|url| specification.servers = vec![json!({ "url": url })]);
        }
        Ok(config)
    }

    fn listen(&self) -> Result<TcpListener> {
        let bind = |port: u16| TcpListener::bind((Ipv4Addr::LOCALHOST, port));
        match self.port {
            Some(port) => {
                bind(port).with_context(|| format!("cannot listen on port {port}; choose another with `--port`"))
            }
            None => bind(DEFAULT_PORT).or_else(|_| bind(0)).context("cannot listen on 127.0.0.1"),
        }
    }
}
