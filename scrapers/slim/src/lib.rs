//! The Slim scraper, for versions 3 and 4. `stubs/` stands in for the framework, and `stubs/framework.php` is where it
//! starts. `stubs/natives.php` describes the functions that are written in Rust.

mod boot;
mod credentials;
mod pipeline;

use oa_infer::{Framework, Signs};

pub static SLIM: Framework = Framework {
    name: "slim",
    packages: &["slim/slim", "php-di/slim-bridge"],
    signs: Signs { relatives: &["slim/*"], ..Signs::NONE },
    class: "OaGen\\Slim\\Framework",
    stubs: &[oa_php::stubs!(), oa_shared::STUBS],
    separates_api_routes: false,
    extend: |runtime, settings| {
        oa_shared::extend(runtime, settings);
        runtime.define("OaGen\\Slim\\filesThatMakeAnApp", boot::files_that_make_an_app);
        runtime.define("OaGen\\Slim\\templateMethod", boot::template_method);
        runtime.define("OaGen\\Slim\\answer", pipeline::answer);
        runtime.define("OaGen\\Slim\\outermostFirst", pipeline::outermost_first);
        runtime.define("OaGen\\Slim\\rethrow", pipeline::rethrow);
    },
};
