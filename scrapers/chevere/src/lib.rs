//! The Chevere scraper, for each spelling that its packages have had since 2023. `stubs/` stands in for them, and
//! `stubs/framework.php` is where it starts. `stubs/natives.php` describes the functions that are written in Rust.

mod discovery;
mod origins;

use oa_infer::{Framework, Signs};

pub static CHEVERE: Framework = Framework {
    name: "chevere",
    packages: &["chevere/router", "chevere/http", "chevere/schwager", "chevere/chevere"],
    signs: Signs::NONE,
    class: "OaGen\\Chevere\\Framework",
    stubs: &[oa_php::stubs!(), oa_shared::STUBS],
    separates_api_routes: false,
    extend: |runtime, settings| {
        oa_shared::extend(runtime, settings);
        runtime.define("OaGen\\Chevere\\routeFiles", discovery::route_files);
        runtime.define("OaGen\\Chevere\\routeMakers", discovery::route_makers);
        runtime.define("OaGen\\Chevere\\hasRegistered", discovery::has_registered);
        runtime.define("OaGen\\Chevere\\placed", origins::placed);
        runtime.define("OaGen\\Chevere\\onBehalfOf", origins::on_behalf_of);
    },
};
