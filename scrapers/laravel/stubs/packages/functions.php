<?php

namespace {
    function fractal(mixed $data = null, mixed $transformer = null, mixed $serializer = null): Spatie\Fractal\Fractal
    {
        $class = OaGen\Laravel\setting('fractal.fractal_class') ?? Spatie\Fractal\Fractal::class;

        return $class::create($data, $transformer, $serializer);
    }
}

namespace OaGen\Laravel {
    use function OaGen\{anyString, isConstant, isKnown};
    use function OaGen\Http\field;

    /** A package's setting. Its default holds where the project has not published the package's config file. */
    function setting(string $key, mixed $default = null): mixed
    {
        $value = config()->stated($key, $default);

        return isKnown($value) ? $value : $default;
    }

    /** Declares a query parameter that holds some of the names, with commas between them. */
    function listParameter(string|array $path, string $purpose, array $names): void
    {
        $known = $names !== [] && isConstant($names) ? ': `' . implode('`, `', array_unique($names)) . '`' : '';
        field('query', $path, anyString(), ['description' => "$purpose, separated by commas$known."]);
    }
}
