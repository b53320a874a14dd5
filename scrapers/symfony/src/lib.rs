//! The Symfony scraper, for versions 5.4 to 8. `stubs/` stands in for the framework and its usual bundles, and
//! `stubs/framework.php` is where it starts. `stubs/natives.php` describes the functions that are written in Rust.

mod files;
mod members;
mod notes;
mod objects;
mod reports;
mod yaml;

use oa_infer::{Framework, Signs};

pub static SYMFONY: Framework = Framework {
    name: "symfony",
    packages: &["symfony/framework-bundle", "symfony/symfony"],
    signs: Signs {
        files: &[&["config/bundles.php"], &["app/AppKernel.php"]],
        manifest_key: None,
        relatives: &["symfony-bundle", "symfony/*-bundle", "symfony/*-pack", "symfony/flex", "api-platform/*"],
    },
    class: "OaGen\\Symfony\\Framework",
    stubs: &[oa_php::stubs!(), oa_shared::STUBS],
    separates_api_routes: true,
    extend: |runtime, settings| {
        oa_shared::extend(runtime, settings);
        runtime.define_all(
            "OaGen\\Symfony",
            &[files::FUNCTIONS, members::FUNCTIONS, objects::FUNCTIONS, reports::FUNCTIONS],
        );
        notes::register(runtime);
        reports::register(runtime);
        runtime.mapped_property = Some(objects::mapped_property);
    },
};
