<?php

namespace OaGen\Yii;

use function OaGen\Http\{knownStart, remedyForPath, warnOfRoutes};

/** The rules and modules of one application that give no routes, and whether the API would have had those. */
final class LostRoutes
{
    const INSTALL = 'run `composer install`, so that `vendor/` has the package';

    public array $problems = [];

    public function missing(string $what, string $name, array $rule): void
    {
        $message = "a URL rule is left out: the $what `$name` does not exist";
        $this->add('missing-action', $message, "write the $what, or remove the rule", $rule);
    }

    public function inPackage(array $rule): void
    {
        $message = "a URL rule is left out: `{$rule['route']}` is answered by a package that is not installed";
        $this->add('unresolved-route', $message, self::INSTALL, $rule);
    }

    public function packageModule(string $id): void
    {
        $message = "the routes of the module `$id` are left out: its package is not installed";
        $this->add('unresolved-route', $message, self::INSTALL, ['path' => "$id/", 'route' => $id]);
    }

    public function unknownPath(array $rule): void
    {
        $message = 'a URL rule is left out: its path is only known at run time';
        $this->add('unresolved-route', $message, remedyForPath($rule['path']), $rule);
    }

    public function unknown(string $message, ?array $place): void
    {
        $remedy = 'add the routes in a custom scraper with `extends: yii2`, or, if they depend on a setting, give '
            . 'that under `env` or `config` in oa-gen.yaml';
        $this->add('unresolved-route', $message, $remedy, ['place' => $place]);
    }

    /** @param array{path?: string, route?: string, isRest?: bool, place?: ?array} $rule */
    private function add(string $code, string $message, string $remedy, array $rule): void
    {
        $rule += ['path' => '', 'route' => null, 'isRest' => false, 'place' => null];
        $rule['path'] = preg_replace('/[<{].*/', '', knownStart($rule['path']));
        $this->problems[implode(':', [$message, ...$rule['place'] ?? []])] ??= [$code, $message, $remedy, $rule];
    }

    /** @param array $rows The routes that were found. */
    public static function report(array $problems, array $rows, string $base): void
    {
        $apiRoutes = [];
        foreach ($rows as $key => $row) {
            if ($row['action']['isApi'] === true || self::isUnderApi("$base/{$row['path']}")) {
                $apiRoutes[$key] = $row['action']['route'];
            }
        }
        $isMostlyApi = count($apiRoutes) * 2 >= count($rows);
        foreach ($problems as [$code, $message, $remedy, $rule]) {
            $start = $base . $rule['path'];
            $isApi = $isMostlyApi || $rule['isRest'] || self::isUnderApi($start) || self::isNear($rule, $apiRoutes);
            at($rule['place'], fn (): mixed => warnOfRoutes($code, $message, $remedy, $start, $isApi));
        }
    }

    private static function isUnderApi(string $path): bool
    {
        return preg_match('~/(api|v\d+)/~', $path) === 1;
    }

    /** Whether its module or controller has routes of the API. A rule that is not known may lead to any. */
    private static function isNear(array $rule, array $apiRoutes): bool
    {
        $owner = $rule['route'] === null ? '' : explode('/', $rule['route'])[0] . '/';

        return array_filter($apiRoutes, fn (string $route): bool => str_starts_with($route, $owner)) !== [];
    }
}
