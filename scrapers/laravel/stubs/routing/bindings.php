<?php

namespace OaGen\Laravel;

use Illuminate\Database\Eloquent\Model;
use Illuminate\Database\Eloquent\ModelNotFoundException;
use Illuminate\Routing\Route;
use Illuminate\Support\Str;
use Symfony\Component\HttpKernel\Exception\NotFoundHttpException;

use function OaGen\anyBool;
use function OaGen\anyString;
use function OaGen\assume;
use function OaGen\attempt;
use function OaGen\generalize;
use function OaGen\Http\field;
use function OaGen\Http\missingAncestor;
use function OaGen\Http\noteInputClass;
use function OaGen\isKnown;
use function OaGen\isOwnMethod;
use function OaGen\mayThrow;
use function OaGen\parameters;
use function OaGen\withoutNull;

/** From a route's variables to an action's arguments. */
final class Bindings
{
    /** What `SubstituteBindings` does. */
    public static function substitute(Route $route, mixed $handler): void
    {
        if ($route->parameters === []) {
            return;
        }
        $binders = app('router')->binders;
        $open = $route->parameters;
        foreach ($open as $name => $value) {
            $binder = withoutNull($binders[$name] ?? null);
            if ($binder !== null) {
                $route->parameters[$name] = attempt(static fn () => $binder($value, $route));
                unset($open[$name]);
            }
        }
        foreach (parameters($handler) as ['name' => $name, 'class' => $class]) {
            $name = $class === null ? null : self::variableFor($name, $open);
            if ($name === null) {
                continue;
            }
            if (enum_exists($class)) {
                field('path', $name, $route->parameters[$name] = assume($class));
                mayThrow(new NotFoundHttpException(anyString()));
            } elseif (is_a($class, Model::class, true) || method_exists($class, 'resolveRouteBinding')) {
                $route->parameters[$name] = bindModel($class, $name, $open[$name], $route->bindingFieldFor($name));
            }
        }
    }

    private static function variableFor(string $parameter, array $variables): ?string
    {
        if (array_key_exists($parameter, $variables)) {
            return $parameter;
        }
        $snake = Str::snake($parameter);

        return array_key_exists($snake, $variables) ? $snake : null;
    }

    /** By parameter name. An object goes to the parameter of its class, and the rest go by position. */
    public static function arguments(Route $route, mixed $handler): array
    {
        $values = $route->parameters;
        $arguments = $plain = [];
        foreach (parameters($handler) as ['name' => $name, 'class' => $class, 'attributes' => $attributes]) {
            if ($class !== null && preg_match('/(Request|Data|Dto)$/i', missingAncestor($class) ?? '')) {
                noteInputClass($class);
            }
            if ($attributes !== [] && str_starts_with($attributes[0]['class'], 'Illuminate\Container\Attributes')) {
                $arguments[$name] = self::attributed(
                    $attributes[0]['class'],
                    array_values($attributes[0]['arguments'])
                );
            } elseif ($class === null) {
                $plain[] = $name;
            } elseif ($values !== []) {
                $key = self::holderOf($class, $name, $values);
                if ($key !== null) {
                    $arguments[$name] = self::asDeclared($values[$key], $class);
                    unset($values[$key]);
                }
            }
        }
        $isLumen = app('router')->isLumen;
        foreach ($plain as $name) {
            $key = $isLumen && array_key_exists($name, $values) ? $name : array_key_first($values);
            if ($key !== null) {
                $arguments[$name] = $values[$key];
                unset($values[$key]);
            }
        }

        return $arguments;
    }

    private static function holderOf(string $class, string $parameter, array $values): ?string
    {
        if (is_a($class, \Illuminate\Http\Request::class, true)) {
            return null;
        }
        $named = self::variableFor($parameter, $values);
        foreach ($named === null ? $values : [] as $key => $value) {
            if (isKnown($value) && withoutNull($value) instanceof $class) {
                return $key;
            }
        }

        return $named;
    }

    /** A binder of the application's own may fill a variable in a way that is not followed. */
    private static function asDeclared(mixed $value, string $class): mixed
    {
        if (!isKnown($value) || $value === null) {
            return assume($class);
        }

        return $value;
    }

    private static function attributed(string $attribute, array $arguments): mixed
    {
        return match (class_basename($attribute)) {
            'Authenticated', 'CurrentUser' => app('auth')->user(),
            'Config' => config(...$arguments),
            'RouteParameter' => app('router')->input($arguments[0]),
            'Give' => app($arguments[0]),
            'Auth' => app('auth')->guard(...$arguments),
            'Cache' => app('cache'),
            'DB', 'Database' => app('db')->connection(),
            'Log' => app('log'),
            'Storage' => app('filesystem'),
            'Tag' => app()->tagged($arguments[0]),
            default => \OaGen\unknown("the attribute `$attribute` fills this parameter"),
        };
    }

    /** All the arguments, in order, for a controller's own `callAction()`. */
    public static function injected(array $handler, array $arguments): array
    {
        $all = [];
        foreach (parameters($handler) as ['name' => $name, 'class' => $class, 'default' => $default]) {
            $all[] = array_key_exists($name, $arguments)
                ? $arguments[$name]
                : ($class === null ? $default : app($class));
        }

        return $all;
    }
}

function bindModel(string $class, string $variable, mixed $value, ?string $column): mixed
{
    $isPlain = is_subclass_of($class, Model::class) && !isOwnMethod($class, 'resolveRouteBinding')
        && !isOwnMethod($class, 'resolveRouteBindingQuery');
    $model = $isPlain ? \OaGen\Eloquent\blank($class)->newQuery()->oaOne() : assume($class);
    $key = withoutNull(generalize($model->{$column ?? $model->getRouteKeyName()}));
    if (isOwnMethod($class, 'resolveRouteBinding') || isOwnMethod($class, 'resolveRouteBindingQuery')) {
        attempt(static fn () => $model->resolveRouteBinding($value, $column));
    } elseif (isKnown($key) && $key !== null) {
        field('path', $variable, $key);
    }
    $missing = app('router')->current()->action['missing'] ?? null;
    if ($missing === null) {
        mayThrow((new ModelNotFoundException())->setModel($class));
    } elseif (anyBool()) {
        reply($missing(app('request')));
        \OaGen\stop();
    }

    return $model;
}
