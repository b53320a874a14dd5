//! The Yii2 scraper. `stubs/` stands in for the framework, and `stubs/scraper/framework.php` is where it starts.
//! `stubs/scraper/natives.php` describes the functions that are written in Rust.

mod control;
mod source;

use oa_infer::{Framework, Signs};

pub static YII2: Framework = Framework {
    name: "yii2",
    packages: &["yiisoft/yii2", "yiisoft/yii2-dev", "yii2-extension", "humhub-module"],
    signs: Signs {
        files: &[&["yii", "config/web.php"], &["init", "common/config/main.php"]],
        manifest_key: None,
        relatives: &["*/yii2-*"],
    },
    class: "OaGen\\Yii\\Framework",
    stubs: &[oa_php::stubs!(), oa_shared::STUBS],
    separates_api_routes: true,
    extend: |runtime, settings| {
        oa_shared::extend(runtime, settings);
        // `validate()` and `save()` tell by their result whether the model now has errors.
        runtime.parts_by_result = true;
        runtime.define_all("OaGen\\Yii", &[control::FUNCTIONS, source::FUNCTIONS]);
        let memo = control::Memo::default();
        runtime.define("OaGen\\Yii\\once", move |machine, args| memo.once(machine, args));
    },
};
