<?php

namespace OaGen\Symfony;

use OaGen\Doctrine\Mapping;
use OaGen\Validation\Constraints;
use Symfony\Component\HttpFoundation\File\UploadedFile;
use Symfony\Component\HttpFoundation\Request;
use Symfony\Component\HttpKernel\Controller\ArgumentValueResolverInterface;
use Symfony\Component\HttpKernel\Controller\ValueResolverInterface;
use Symfony\Component\HttpKernel\ControllerMetadata\ArgumentMetadata;
use Symfony\Component\HttpKernel\Exception\BadRequestHttpException;
use Symfony\Component\HttpKernel\Exception\HttpException;
use Symfony\Component\HttpKernel\Exception\NotFoundHttpException;
use Symfony\Component\Uid\AbstractUid;
use Symfony\Component\Validator\ConstraintViolationList;
use Symfony\Component\Validator\Exception\ValidationFailedException;

use function OaGen\DI\implementations;
use function OaGen\Http\{consume, field};
use function OaGen\{anyString, assume, either, input, isKnown, listOf, mayThrow, parameters, withoutNull};

/** What the value resolvers pass to an action, and what that says of the request. */
final class Arguments
{
    const MAP = 'Symfony\Component\HttpKernel\Attribute\\';
    const CONVERTERS = 'Sensio\Bundle\FrameworkExtraBundle\Configuration\\';
    const MEDIA_TYPES = [
        'json' => 'application/json',
        'xml' => 'application/xml',
        'form' => 'application/x-www-form-urlencoded',
    ];

    private array $variables = [];

    public function __construct(private Endpoint $endpoint, private mixed $action, private CurrentRequest $request) {}

    /** By name. What is left out is a service. */
    public function resolve(array $variables): array
    {
        $this->variables = $variables;
        $place = $this->endpoint->route->oaPlace;
        $converters = [];
        foreach ($this->endpoint->notes([self::CONVERTERS . 'ParamConverter', self::CONVERTERS . 'Entity']) as $note) {
            $given = named($note, 'name', 'class', 'options');
            $converters[$given['name'] ?? $given['data'] ?? ''] = $given;
        }
        $arguments = Container::arguments($this->action);
        foreach (parameters($this->action) as $index => $parameter) {
            $parameter += ['index' => $index, 'converter' => $converters[$parameter['name']] ?? []];
            $values = at($place, fn (): array => $this->valueOf($parameter));
            if ($values !== []) {
                $arguments[$parameter['name']] = $values[0];
            }
        }

        return $arguments;
    }

    /** One value, or none. */
    private function valueOf(array $parameter): array
    {
        ['name' => $name, 'class' => $class] = $parameter;
        foreach ($parameter['attributes'] as $attribute) {
            $values = $this->mapped($attribute, $parameter);
            if ($values !== []) {
                return $values;
            }
        }
        if ($class === Request::class) {
            return [$this->request];
        }
        if (($parameter['converter']['converter'] ?? null) === 'fos_rest.request_body') {
            return [
                RestParameters::body(
                    $parameter['converter']['class'] ?? $class,
                    $parameter['converter']['options'] ?? []
                ),
            ];
        }
        if ($class === null) {
            return array_key_exists($name, $this->request->oaMatched) ? [$this->request->oaMatched[$name]] : [];
        }
        if (Mapping::isEntity($class) && $this->variables !== []) {
            $given = $parameter['converter'];

            return [$this->entity($parameter, ($given['options'] ?? []) + $given)];
        }
        if (in_array($name, $this->variables, true) && self::isScalarLike($class)) {
            field('path', $name, self::asText($class));
            mayThrow(new NotFoundHttpException(anyString()));

            return [assume($class)];
        }

        return Security::isUserInterface($class) ? [$this->user($parameter)] : $this->fromOwnResolvers($parameter);
    }

    private function mapped(array $attribute, array $parameter): array
    {
        return match ($attribute['class']) {
            self::MAP . 'MapRequestPayload' => [$this->payload($parameter, named(
                $attribute,
                ...[
                    'acceptFormat', 'serializationContext', 'validationGroups', 'resolver',
                    'validationFailedStatusCode',
                ],
            ))],
            self::MAP . 'MapQueryString' => [$this->object('query', $parameter, 404, named(
                $attribute,
                ...['serializationContext', 'validationGroups', 'resolver', 'validationFailedStatusCode', 'key'],
            ))],
            self::MAP . 'MapQueryParameter' => [
                $this->queryParameter($parameter, named($attribute, 'name', 'filter', 'flags', 'options')),
            ],
            self::MAP . 'MapRequestHeader' => [$this->header($parameter, named($attribute, 'name'))],
            self::MAP . 'MapUploadedFile' => [$this->file($parameter, named($attribute, 'constraints', 'name'))],
            'Symfony\Bridge\Doctrine\Attribute\MapEntity' => [
                $this->entity($parameter, named($attribute, 'class', 'objectManager', 'expr', 'mapping')),
            ],
            'Symfony\Component\Security\Http\Attribute\CurrentUser' => [$this->user($parameter)],
            default => [],
        };
    }

    private function payload(array $parameter, array $given): mixed
    {
        foreach ((array) ($given['acceptFormat'] ?? []) as $format) {
            consume(self::MEDIA_TYPES[$format] ?? "application/$format");
        }
        if (isset($given['acceptFormat'])) {
            mayThrow(new HttpException(415, anyString()));
        }
        field('body', [], null, [], self::isNeeded($parameter));
        mayThrow(new BadRequestHttpException(anyString()));

        return $this->object('body', $parameter, 422, $given);
    }

    private function object(string $source, array $parameter, int $status, array $given): mixed
    {
        $class = $given['type'] ?? $parameter['class'];
        if ($class === null) {
            return input($source);
        }
        \OaGen\Http\noteInputClass($class);
        $path = isset($given['type']) ? ['*'] : (array) ($given['key'] ?? []);
        $groups = Rules::groups($given['validationGroups'] ?? null);
        $declaration = new Denormalization($source, $given['serializationContext'] ?? [], $groups);
        // Without any query string, such a parameter takes its default, so no field is needed.
        $declaration->requires = $source === 'body' || self::isNeeded($parameter);
        $declaration->object($class, $path);
        self::mayFail($given['validationFailedStatusCode'] ?? $status);
        $value = isset($given['type']) ? listOf(assume($class)) : assume($class);

        return $parameter['nullable'] ? either($value, null) : $value;
    }

    private static function mayFail(int $status): void
    {
        mayThrow(
            new HttpException($status, anyString(), new ValidationFailedException(null, new ConstraintViolationList()))
        );
    }

    private function queryParameter(array $parameter, array $given): mixed
    {
        $value = $this->declared($parameter);
        $options = $given['options'] ?? [];
        $rules = new Constraints();
        $rules->like = self::isScalarLike($parameter['class'] ?? '')
            ? self::asText($parameter['class'])
            : withoutNull($value);
        if ($parameter['type'] === 'array' && !isKnown(\OaGen\anyValue($value))) {
            $rules->like = listOf(($given['filter'] ?? null) === FILTER_VALIDATE_INT ? \OaGen\anyInt() : anyString());
        }
        $rules->isRequired = self::isNeeded($parameter);
        $rules->keyword('default', $parameter['default'] === [] ? null : $parameter['default']);
        $rules->keyword('minimum', $options['min_range'] ?? null);
        $rules->keyword('maximum', $options['max_range'] ?? null);
        $rules->keyword('pcre', $options['regexp'] ?? null);
        $rules->keyword(
            'format',
            [FILTER_VALIDATE_EMAIL => 'email', FILTER_VALIDATE_URL => 'uri'][$given['filter'] ?? 0] ?? null
        );
        $rules->declare('query', [$given['name'] ?? $parameter['name']]);
        $isChecked = isset($given['filter']) || !in_array($parameter['type'], ['string', 'array'], true);
        if ($rules->isRequired || ($isChecked && !(($given['flags'] ?? 0) & FILTER_NULL_ON_FAILURE))) {
            mayThrow(new HttpException($given['validationFailedStatusCode'] ?? 404, anyString()));
        }

        return $value;
    }

    private function header(array $parameter, array $given): mixed
    {
        $name = $given['name'] ?? strtr(snakeCase($parameter['name']), '_', '-');
        field('header', [$name], anyString(), [], self::isNeeded($parameter));
        if (self::isNeeded($parameter)) {
            mayThrow(new HttpException($given['validationFailedStatusCode'] ?? 400, anyString()));
        }

        return $this->declared($parameter);
    }

    private function declared(array $parameter): mixed
    {
        return is_array($this->endpoint->handler)
            ? parameterValue($this->endpoint->handler[0], $this->endpoint->handler[1], $parameter['index'])
            : \OaGen\unknown('it is a parameter of a closure');
    }

    private function file(array $parameter, array $given): mixed
    {
        $isList = $parameter['type'] === 'array';
        $like = $isList ? listOf(anyString('binary')) : null;
        field('file', [$given['name'] ?? $parameter['name']], $like, [], self::isNeeded($parameter));
        self::mayFail($given['validationFailedStatusCode'] ?? 422);

        return $isList ? listOf(assume(UploadedFile::class)) : assume(UploadedFile::class);
    }

    private function entity(array $parameter, array $given): mixed
    {
        $class = $given['class'] ?? $parameter['class'];
        if ($class === null) {
            return $this->declared($parameter);
        }
        $keys = isset($given['expr']) ? [] : $this->keysOf($class, $parameter['name'], $given);
        foreach ($keys as $variable => $property) {
            $key = withoutNull(\OaGen\getProperty(assume($class), $property));
            if (isKnown($key) && in_array($variable, $this->variables, true)) {
                $isRelation = is_object($key) && Mapping::isEntity($key::class);
                field('path', $variable, $isRelation ? Mapping::anyId($key::class) : $key);
            }
        }
        if (!self::isNeeded($parameter)) {
            return either(assume($class), null);
        }
        mayThrow(new NotFoundHttpException(anyString()));

        return assume($class);
    }

    /** The property that each path variable is looked up in. */
    private function keysOf(string $class, string $name, array $given): array
    {
        $keys = [];
        foreach ($given['mapping'] ?? [] as $variable => $property) {
            $keys[is_int($variable) ? $property : $variable] = $property;
        }
        foreach ($this->request->oaMatched['_route_mapping'] ?? [] as $variable => $target) {
            [$argument, $property] = explode('.', "$target.$variable");
            if ($argument === $name) {
                $keys[$variable] = $property;
            }
        }
        $ids = array_intersect([...(array) ($given['id'] ?? []), $name, 'id'], $this->variables);

        return match (true) {
            $keys !== [] => $keys,
            $ids !== [] => [reset($ids) => Mapping::idOf($class)],
            default => array_intersect_key(array_combine($this->variables, $this->variables), properties($class)),
        };
    }

    private function user(array $parameter): mixed
    {
        if (self::isNeeded($parameter)) {
            Security::requireLogin();
        }
        $class = $parameter['class'];

        return Security::user($class === null || interface_exists($class) ? null : $class);
    }

    private function fromOwnResolvers(array $parameter): array
    {
        foreach (once([self::class, 'ownResolvers']) as $class) {
            $resolver = Container::get($class);
            $metadata = new ArgumentMetadata($parameter);
            if (
                $resolver instanceof ArgumentValueResolverInterface
                && $resolver->supports($this->request, $metadata) !== true
            ) {
                continue;
            }
            $value = \OaGen\anyValue(\OaGen\attempt(fn () => $resolver->resolve($this->request, $metadata)) ?? []);
            if (withoutNull($value) !== null) {
                return [$value];
            }
        }

        return [];
    }

    public static function ownResolvers(): array
    {
        $all = [
            ...implementations(ValueResolverInterface::class),
            ...implementations(ArgumentValueResolverInterface::class),
        ];

        return array_unique($all);
    }

    private static function isNeeded(array $parameter): bool
    {
        return !$parameter['optional'] && !$parameter['nullable'];
    }

    private static function isScalarLike(string $class): bool
    {
        return enum_exists($class) || is_a($class, \DateTimeInterface::class, true)
            || is_a($class, AbstractUid::class, true);
    }

    private static function asText(string $class): mixed
    {
        return is_a($class, \DateTimeInterface::class, true) ? anyString() : assume($class);
    }
}
