<?php

// What friendsofsymfony/rest-bundle does before and after an action.

namespace OaGen\Symfony;

use FOS\RestBundle\Context\Context;
use FOS\RestBundle\View\View;
use JMS\Serializer\SerializationContext;
use OaGen\Validation\Constraints;
use Symfony\Component\ErrorHandler\Exception\FlattenException;
use Symfony\Component\HttpKernel\Exception\BadRequestHttpException;
use Throwable;

use function OaGen\{anyInt, anyString, either, input, isConstant, label, listOf, mapOf, mayThrow, optional};
use function OaGen\Support\surely;

final class RestView
{
    const ANNOTATIONS = 'FOS\RestBundle\Controller\Annotations\\';

    /** Null where the bundle leaves the action's result alone. */
    public static function answer(Endpoint $endpoint, mixed $result): mixed
    {
        $notes = $endpoint->notes(self::ANNOTATIONS . 'View');
        $listener = Config::get('fos_rest.view.view_response_listener');
        if (!$result instanceof View && $notes === [] && $listener !== 'force' && !($listener['force'] ?? false)) {
            return null;
        }
        $view = $result instanceof View ? $result : new View($result);
        $given = named(end($notes) ?: null);
        if (isset($given['statusCode']) && in_array($view->getStatusCode(), [null, 200], true)) {
            $view->setStatusCode($given['statusCode']);
        }
        if ($given['serializerGroups'] ?? false) {
            $view->getContext()->addGroups($given['serializerGroups']);
        }
        if ($given['serializerEnableMaxDepthChecks'] ?? false) {
            $view->getContext()->enableMaxDepth();
        }

        return Container::get('fos_rest.view_handler')->handle($view, CurrentRequest::get());
    }

    public static function serialize(mixed $data, Context $context): string
    {
        $groups = $context->getGroups() ?: Config::get('fos_rest.serializer.groups');
        $serializesNull = $context->oaSerializesNull ?? Config::get('fos_rest.serializer.serialize_null') ?? false;
        if (!self::usesJms()) {
            $own = $context->oaAttributes + ['oa_is_rest' => true, 'enable_max_depth' => $context->oaChecksDepth];
            $own += ($groups ? ['groups' => $groups] : [])
                + ($context->oaSerializesNull === false ? ['skip_null_values' => true] : []);

            return json_encode(
                $data instanceof FlattenException && !self::hasOwnErrors($data)
                    ? self::error()
                    : (new Normalization($own))->value($data)
            );
        }
        $groups = $groups ?: Config::get('jms_serializer.default_context.serialization.groups');
        $jms = SerializationContext::create()->setGroups($groups ?? [])->setSerializeNull($serializesNull);
        $jms->oaAttributes = $context->oaAttributes + ['oa_is_rest' => true];
        $jms->oaVersion = $context->oaVersion ?? Config::get('fos_rest.serializer.version');
        [$jms->oaStrategies, $jms->oaChecksDepth] = [$context->oaStrategies, $context->oaChecksDepth];

        return json_encode((new JmsWalk($jms))->value($data));
    }

    private static function hasOwnErrors(FlattenException $flat): bool
    {
        foreach (once([Normalization::class, 'ownNormalizers']) as $class) {
            if (Container::get($class)->supportsNormalization($flat, 'json', [])) {
                return true;
            }
        }

        return false;
    }

    public static function usesJms(): bool
    {
        return Framework::usesJms() && !str_contains(Config::get('fos_rest.service.serializer') ?? '', 'symfony');
    }

    public static function decodesBodies(): bool
    {
        return self::isOn('fos_rest.body_listener');
    }

    public static function rendersErrors(): bool
    {
        return self::isOn('fos_rest.exception') && Config::get('fos_rest.exception.serializer_error_renderer');
    }

    private static function isOn(string $key): bool
    {
        return Config::get($key) && Config::get("$key.enabled") !== false;
    }

    public static function statusOf(Throwable $exception): ?int
    {
        $codes = self::isOn('fos_rest.exception') ? Config::get('fos_rest.exception.codes') ?? [] : [];
        foreach ($codes as $class => $code) {
            if (is_a($exception::class, $class, true)) {
                return self::number($code);
            }
        }

        return null;
    }

    public static function code(string $key): ?int
    {
        return self::number(Config::get($key));
    }

    /** A status may be written as the name of its constant. */
    private static function number(mixed $code): ?int
    {
        return is_string($code) ? constant("Symfony\\Component\\HttpFoundation\\Response::$code") : $code;
    }

    public static function error(): array
    {
        return Config::get('fos_rest.exception.flatten_exception_format') === 'rfc7807'
            ? Errors::problem(null)
            : label(['code' => anyInt(), 'message' => anyString()], 'ErrorResponse');
    }

    public static function formErrors(): array
    {
        return label(['code' => anyInt(), 'message' => anyString(), 'errors' => self::formTree()], 'FormErrors');
    }

    /** A field without errors is an empty object or an empty list, by the serializer. */
    public static function formTree(): array
    {
        $child = either(optional(['errors' => listOf(anyString())]), []);

        return optional(['errors' => listOf(anyString()), 'children' => mapOf($child)]);
    }
}

/** `QueryParam`, `RequestParam` and `FileParam`. */
final class RestParameters
{
    const SOURCES = ['QueryParam' => 'query', 'RequestParam' => 'body', 'FileParam' => 'file'];

    /** The source and options of each, by name. */
    public static $declared = [];

    public static function declare(Endpoint $endpoint): void
    {
        foreach ($endpoint->notes(RestView::ANNOTATIONS) as $note) {
            $source = self::SOURCES[$note['name']] ?? null;
            $given = named($note, 'name', 'key', 'requirements', 'default') + ['strict' => $source !== 'query'];
            if ($source !== null && isset($given['name'])) {
                self::$declared[$given['name']] = [$source, $given];
                at($note['place'], static fn () => self::declareOne($source, $given));
            }
        }
        if (
            Config::get('fos_rest.param_fetcher_listener') === 'force'
            || Config::get('fos_rest.param_fetcher_listener.force')
        ) {
            CurrentRequest::get()->oaMatched += (new \FOS\RestBundle\Request\ParamFetcher())->all();
        }
    }

    private static function declareOne(string $source, array $given): void
    {
        $path = [$given['key'] ?? $given['name']];
        $default = Config::resolve($given['default'] ?? null);
        $whole = new Constraints();
        $item = ($given['map'] ?? false) ? new Constraints() : $whole;
        $requirement = Config::resolve($given['requirements']['rule'] ?? $given['requirements'] ?? null);
        if (isConstant($requirement) && is_string($requirement)) {
            self::constrain($item, $requirement);
        }
        if ($source === 'query') {
            $item->usually('string');
        }
        $item->isFilled = !($given['allowBlank'] ?? true);
        $whole->isNullable = $given['nullable'] ?? false;
        $whole->isRequired = $given['strict'] && !$whole->isNullable && $default === null;
        $whole->keyword('description', ($given['description'] ?? '') ?: null);
        if ($item === $whole) {
            $whole->keyword('default', match (true) {
                surely(is_int($item->like)) => is_numeric($default) ? (int) $default : null,
                $default === null || $default === '' => null,
                default => (string) $default,
            });
        } else {
            $whole->type('array');
            $whole->declare($source, $path);
        }
        $constraints = is_array($requirement) ? Rules::listed($requirement) : [];
        Rules::declare($source, $item === $whole ? $path : [...$path, '*'], $item, $constraints, ['Default'], true);
    }

    private static function constrain(Constraints $rules, string $regex): void
    {
        $choices = explode('|', preg_replace('/^\((?:\?:)?(.*)\)$/', '$1', $regex));
        if (preg_match('/^(\\\\d|\[\\\\d\]|\[0-9\])\+$|^\[1-9\](\\\\d|\[0-9\])\*$/', $regex)) {
            $rules->like = anyInt();
            $rules->keyword('minimum', str_starts_with($regex, '[1') ? 1 : 0);
        } elseif (preg_grep('/^\d+$/', $choices) === $choices) {
            $rules->like = anyInt();
            $rules->choices(array_map(intval(...), $choices));
        } elseif (preg_grep('/^[\w-]+$/', $choices) === $choices) {
            $rules->choices($choices);
        } else {
            $rules->pattern("#^(?:$regex)$#");
        }
    }

    public static function fetch(mixed $name, ?bool $strict): mixed
    {
        [$source, $given] = isConstant($name) ? self::$declared[$name] ?? [null, []] : [null, []];
        if ($source === null) {
            return \OaGen\unknown('no annotation declares this parameter');
        }
        $isChecked = isset($given['requirements']) || !($given['nullable'] ?? false) || !($given['allowBlank'] ?? true);
        if (($strict ?? $given['strict']) && $isChecked) {
            mayThrow(new BadRequestHttpException(anyString()));
        }
        $value = input($source)[$given['key'] ?? $name];

        return $source === 'file' ? \OaGen\assume(\Symfony\Component\HttpFoundation\File\UploadedFile::class) : $value;
    }

    /** What the converter `fos_rest.request_body` gives. */
    public static function body(string $class, array $options): mixed
    {
        $object = Denormalization::run(
            input('body'),
            $class,
            $options['deserializationContext'] ?? [],
            RestView::usesJms()
        );
        if (Config::get('fos_rest.body_converter.validate')) {
            Denormalization::validated($class, Rules::groups($options['validator']['groups'] ?? null));
        }
        mayThrow(new BadRequestHttpException(anyString()));

        return $object;
    }
}
