<?php

namespace OaGen\Symfony;

use Symfony\Component\HttpKernel\Kernel;

use function OaGen\DI\implementations;
use function OaGen\Http\{configOverrides, explainNoRoutes, warn};

/** Each kernel is an application of its own, and one of them is read. */
final class Kernels
{
    public static function choose(): string
    {
        $chosen = configOverrides()['symfony.kernel'] ?? null;
        if ($chosen !== null && is_a($chosen, Kernel::class, true)) {
            return $chosen;
        }
        if ($chosen !== null) {
            warn('unknown-class', "`$chosen` is not a kernel class of the project", 'mend `symfony.kernel`');
        }
        $usual = [...classesIn('src/Kernel.php'), ...classesIn('app/AppKernel.php')];
        $kernels = array_values(array_unique([...array_slice($usual, 0, 1), ...self::forProduction()]));
        if ($kernels === []) {
            $remedy = 'name the kernel in oa-gen.yaml: `config: {symfony.kernel: CLASS}`';
            explainNoRoutes('it has neither a kernel nor routes under `config/`', $remedy);
        } elseif (count($kernels) > 1) {
            $names = implode('`, `', array_slice($kernels, 1));
            warn(
                'unresolved-route',
                "the project has several kernels: `$kernels[0]` is read, and the routes of `$names` are left out",
                "choose one in oa-gen.yaml, such as `config: {symfony.kernel: $kernels[1]}`",
            );
        }

        return $kernels[0] ?? Kernel::class;
    }

    /** @return list<string> */
    private static function forProduction(): array
    {
        $isForTests = static fn (string $class): bool
            => preg_match('~/[Tt]ests?/|Test[A-Z]\w*\.php$~', (new \ReflectionClass($class))->getFileName()) === 1;

        return array_filter(implementations(Kernel::class), static fn (string $class): bool => !$isForTests($class));
    }
}
