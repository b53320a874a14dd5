//! The pipeline, driven by a scraper whose findings each test spells out.

mod components;
mod dialects;
mod operations;
mod partial;
mod scripted;
mod session;
