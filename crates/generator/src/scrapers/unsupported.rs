//! Frameworks that have no scraper, so that an error can name them.

use std::path::Path;

use oa_php::{Composer, Project};

struct Unsupported {
    name: &'static str,
    /// Packages, or types of package.
    packages: &'static [&'static str],
    /// Any one of them tells it.
    files: &'static [&'static str],
}

const fn framework(
    name: &'static str,
    packages: &'static [&'static str],
    files: &'static [&'static str],
) -> Unsupported {
    Unsupported { name, packages, files }
}

const WORDPRESS: &str = "WordPress";

#[rustfmt::skip]
const UNSUPPORTED: &[Unsupported] = &[
    framework("CakePHP", &["cakephp/cakephp", "cakephp-plugin"], &["bin/cake.php", "app/Config/routes.php"]),
    framework(
        "CodeIgniter",
        &["codeigniter4/framework", "codeigniter4/codeigniter4", "codeigniter/framework"],
        &["spark", "system/core/CodeIgniter.php", "application/config/routes.php"],
    ),
    framework("Drupal", &["drupal/core", "drupal/core-recommended", "drupal-module"], &["core/lib/Drupal.php"]),
    framework("Fat-Free", &["bcosca/fatfree", "bcosca/fatfree-core"], &[]),
    framework("Flight", &["flightphp/core", "mikecao/flight"], &[]),
    framework("FuelPHP", &["fuel/core"], &["fuel/app/bootstrap.php"]),
    framework("Hyperf", &["hyperf/framework", "hyperf/http-server"], &["bin/hyperf.php"]),
    framework("Joomla", &["joomla/joomla-cms"], &["administrator/manifests/files/joomla.xml"]),
    framework("Mezzio", &["mezzio/mezzio", "zendframework/zend-expressive"], &[]),
    framework(
        "Laminas MVC",
        &["laminas/laminas-mvc", "laminas-api-tools/api-tools", "zendframework/zend-mvc", "zendframework/zendframework"],
        &[],
    ),
    framework("Leaf", &["leafs/leaf"], &[]),
    framework("Magento", &["magento/framework", "magento/product-community-edition", "magento2-module"], &["bin/magento"]),
    framework("Nette", &["nette/application"], &[]),
    framework("Nextcloud", &["nextcloud/ocp", "christophwurst/nextcloud"], &["appinfo/info.xml"]),
    framework("Phalcon", &["ext-phalcon", "phalcon/phalcon"], &[]),
    framework("Silex", &["silex/silex"], &[]),
    framework("Spiral", &["spiral/framework"], &[]),
    framework("ThinkPHP", &["topthink/framework"], &["think", "ThinkPHP/ThinkPHP.php", "thinkphp/base.php"]),
    framework("TYPO3", &["typo3/cms-core", "typo3-cms-extension"], &["ext_emconf.php"]),
    framework("Webman", &["workerman/webman-framework"], &[]),
    framework(
        WORDPRESS,
        &["wordpress-plugin", "wordpress-muplugin", "wordpress-theme", "roots/wordpress", "johnpbloch/wordpress"],
        &["wp-load.php", "wp-config.php"],
    ),
    framework("Yii 1", &["yiisoft/yii"], &["protected/yiic.php"]),
    framework("Yii 3", &["yiisoft/yii-http", "yiisoft/router"], &[]),
];

const API_PLATFORM: [&str; 4] =
    ["api-platform/core", "api-platform/symfony", "api-platform/laravel", "api-platform/api-pack"];

/// The one that composer.json or the project's layout tells.
pub(crate) fn declared(root: &Path, composer: &Composer) -> Option<&'static str> {
    let is_named = |package: &&str| composer.requires(package) || composer.json()["type"] == *package;
    let by_package = UNSUPPORTED.iter().find(|it| it.packages.iter().any(is_named));
    let by_file = || UNSUPPORTED.iter().find(|it| it.files.iter().any(|file| root.join(file).is_file()));
    by_package.or_else(by_file).map(|it| it.name)
}

/// Also one that comes through another package, and that of a plugin which has no manifest.
pub(crate) fn of(project: &Project) -> Option<&'static str> {
    let composer = project.composer();
    let locked = || UNSUPPORTED.iter().find(|it| it.packages.iter().any(|package| composer.locks(package)));
    let is_plugin =
        |file: &String| file.ends_with(".php") && project.read(file).is_some_and(|it| it.contains("Plugin Name:"));
    declared(project.root(), composer)
        .or_else(|| project.list("").iter().any(is_plugin).then_some(WORDPRESS))
        .or_else(|| locked().map(|it| it.name))
}

/// It runs on frameworks that have a scraper, but makes its routes by itself.
pub(crate) fn uses_api_platform(composer: &Composer) -> bool {
    API_PLATFORM.iter().any(|package| composer.requires(package))
}
