//! The Laravel scraper. `stubs/` stands in for the framework, and `stubs/framework.php` is where it starts.

mod config;
mod container;
mod credentials;
mod data;
mod middleware;
mod request;
mod resources;
mod sources;
mod uri;
mod validation;

use oa_infer::{Framework, Signs};

pub static LARAVEL: Framework = Framework {
    name: "laravel",
    packages: &["laravel/framework", "laravel/lumen-framework"],
    signs: Signs {
        files: &[&["artisan", "bootstrap/app.php"]],
        manifest_key: Some("/extra/laravel"),
        relatives: &[
            "illuminate/support",
            "illuminate/contracts",
            "illuminate/routing",
            "illuminate/http",
            "laravel/*",
            "laravel-*",
        ],
    },
    class: "OaGen\\Laravel\\Framework",
    stubs: &[oa_php::stubs!(), oa_shared::STUBS],
    separates_api_routes: true,
    extend: |runtime, settings| {
        oa_shared::extend(runtime, settings);
        data::register(runtime);
        request::register(runtime);
        resources::register(runtime);
        validation::register(runtime);
        config::register(runtime);
        container::register(runtime);
        sources::register(runtime);
        credentials::register(runtime);
        middleware::register(runtime);
        uri::register(runtime);
    },
};
