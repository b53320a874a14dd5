<?php

namespace OaGen\Symfony;

use FOS\RestBundle\Serializer\Normalizer\FlattenExceptionHandler;
use Lexik\Bundle\JWTAuthenticationBundle\Security\Http\Authentication as Lexik;
use Symfony\Component\DependencyInjection\Attribute as Wiring;

use function OaGen\DI\implementations;
use function OaGen\DI\soleImplementation;
use function OaGen\{allocate, assume, attempt, invoke, isConstant, lazy, parameters, unknown};
use function OaGen\Support\baseName;

/** Services by id. What no file defines is autowired by the evaluator. */
final class Container
{
    const BUILT_IN = [
        'doctrine' => \Doctrine\Bundle\DoctrineBundle\Registry::class,
        'doctrine.orm.entity_manager' => \Doctrine\ORM\EntityManager::class,
        'doctrine.orm.default_entity_manager' => \Doctrine\ORM\EntityManager::class,
        'event_dispatcher' => \Symfony\Component\EventDispatcher\EventDispatcher::class,
        'form.factory' => \Symfony\Component\Form\FormFactory::class,
        'fos_rest.view_handler' => \FOS\RestBundle\View\ViewHandler::class,
        'fos_rest.view_handler.default' => \FOS\RestBundle\View\ViewHandler::class,
        'fos_rest.serializer.flatten_exception_handler' => FlattenExceptionHandler::class,
        'jms_serializer' => \JMS\Serializer\Serializer::class,
        'lexik_jwt_authentication.handler.authentication_failure' => Lexik\AuthenticationFailureHandler::class,
        'lexik_jwt_authentication.handler.authentication_success' => Lexik\AuthenticationSuccessHandler::class,
        'parameter_bag' => \Symfony\Component\DependencyInjection\ParameterBag\ParameterBag::class,
        'request_stack' => \Symfony\Component\HttpFoundation\RequestStack::class,
        'router' => \Symfony\Component\Routing\Router::class,
        'security.authorization_checker' => \Symfony\Bundle\SecurityBundle\Security::class,
        'security.helper' => \Symfony\Bundle\SecurityBundle\Security::class,
        'security.token_storage' => \Symfony\Component\Security\Core\Authentication\Token\Storage\TokenStorage::class,
        'serializer' => \Symfony\Component\Serializer\Serializer::class,
        'serializer.normalizer.object' => \Symfony\Component\Serializer\Normalizer\ObjectNormalizer::class,
        'service_container' => \Symfony\Component\DependencyInjection\Container::class,
        'translator' => \Symfony\Component\Translation\Translator::class,
        'twig' => \Twig\Environment::class,
        'validator' => \Symfony\Component\Validator\Validator\RecursiveValidator::class,
    ];

    /** As a YAML file writes them. */
    public static $definitions = [];

    public static $bindings = [];

    /** What `_instanceof` says of each class or interface. */
    private static $byType = [];

    /** The outermost decorator of each id. */
    private static $decorators = [];

    /** What `CompilerPasses::calls()` gives. */
    private static $addedCalls = [];

    /** The ids that are being made. */
    private static $open = [];

    public static function define(array $services): void
    {
        foreach ($services as $id => $definition) {
            $definition = is_string($definition) ? ['alias' => ltrim($definition, '@')] : $definition ?? [];
            if ($id === '_defaults' || str_ends_with($id, '\\')) {
                self::$bindings = ($definition['bind'] ?? []) + self::$bindings;
            } elseif ($id === '_instanceof') {
                self::$byType += $definition;
            } else {
                self::$definitions[$id] = isset($definition[0]) ? ['arguments' => $definition] : $definition;
            }
        }
    }

    public static function compile(): void
    {
        foreach (classesMentioning(['AsAlias', 'AsDecorator']) as $class) {
            foreach (notes($class, null, [Wiring\AsAlias::class, Wiring\AsDecorator::class]) as $note) {
                if ($note['name'] === 'AsDecorator') {
                    self::$definitions[$class]['decorates'] = named($note, 'decorates')['decorates'] ?? '';
                } else {
                    $id = named($note, 'id')['id'] ?? array_key_first(class_implements($class));
                    self::$definitions[$id ?? ''] = ['alias' => $class];
                }
            }
        }
        foreach (self::$definitions as $id => $definition) {
            if (isset($definition['decorates'])) {
                self::$decorators[$definition['decorates']] = $id;
            }
        }
        self::$addedCalls = CompilerPasses::calls();
        $viewHandler = Config::get('fos_rest.service.view_handler');
        if ($viewHandler !== null) {
            self::$definitions['fos_rest.view_handler'] = ['alias' => $viewHandler];
        }
        self::$definitions += [
            \FOS\RestBundle\View\ViewHandlerInterface::class => ['alias' => 'fos_rest.view_handler'],
        ];
    }

    public static function get(mixed $id): mixed
    {
        if (!isConstant($id)) {
            return unknown('the id of the service is computed at run time');
        }

        return self::find($id) ?? match (true) {
            class_exists($id) => lazy($id),
            interface_exists($id) => assume($id),
            default => unknown('no config file defines this service'),
        };
    }

    /** Null where a new object of the class will do. */
    public static function find(string $id): mixed
    {
        $decorator = self::$decorators[$id] ?? null;
        if ($decorator !== null && !isset(self::$open[$decorator])) {
            return self::get($decorator);
        }
        if (isset(self::$open[$id])) {
            return null;
        }
        $isFilled = self::$addedCalls !== [] && isset(self::$addedCalls[baseName($id)]) && class_exists($id);
        $definition = self::$definitions[$id] ?? ($isFilled || isWired($id, array_keys(self::$bindings)) ? [] : null);
        if ($definition !== null) {
            self::$open[$id] = true;
            $service = attempt(static fn () => self::make($id, $definition));
            unset(self::$open[$id]);

            return $service;
        }
        if (isset(self::BUILT_IN[$id])) {
            return lazy(self::BUILT_IN[$id]);
        }
        if ($id === 'kernel' || Framework::$kernel instanceof $id) {
            return Framework::$kernel;
        }
        $sole = soleImplementation($id);

        return $sole === null ? null : self::get($sole);
    }

    /** The class that an id stands for, without making the service. */
    public static function classOf(string $id, int $depth = 0): string
    {
        $definition = self::$definitions[$id] ?? [];

        return isset($definition['alias']) && $depth < Config::DEPTH
            ? self::classOf($definition['alias'], $depth + 1)
            : ltrim(Config::resolve($definition['class'] ?? $id), '\\');
    }

    private static function make(string $id, array $definition): mixed
    {
        if (isset($definition['alias'])) {
            return self::get($definition['alias']);
        }
        $class = self::classOf($id);
        $inner = $definition['decorates'] ?? null;
        $given = $definition['arguments'] ?? [];
        $given += ($definition['bind'] ?? []) + (self::$definitions[$definition['parent'] ?? '']['arguments'] ?? []);
        if (isset($definition['factory'])) {
            $factory = self::factory($definition['factory'], $class);
            $made = invoke($factory, self::arguments($factory, $given, $inner));

            return \OaGen\isKnown($made) ? $made : assume($class);
        }
        if (!class_exists($class)) {
            return null;
        }
        $service = allocate($class);
        if (method_exists($class, '__construct')) {
            invoke([$service, '__construct'], self::arguments([$service, '__construct'], $given, $inner));
        }
        foreach (self::calls($class, $definition['calls'] ?? []) as $method => $arguments) {
            invoke([$service, $method], self::arguments([$service, $method], $arguments, $inner));
        }
        CompilerPasses::fill($service, self::$addedCalls[baseName($id)] ?? []);

        return $service;
    }

    private static function factory(mixed $written, string $class): mixed
    {
        if (is_string($written)) {
            return str_starts_with($written, '@') ? [self::value($written), '__invoke'] : $written;
        }

        return [self::value($written[0] ?? $class), $written[1]];
    }

    private static function calls(string $class, array $written): array
    {
        $calls = array_fill_keys(requiredSetters($class), []);
        foreach ($written as $call) {
            $name = $call['method'] ?? $call[0] ?? array_key_first($call);
            $calls[$name] = $call['arguments'] ?? $call[1] ?? $call[$name] ?? [];
        }

        return $calls;
    }

    /** What the config and attributes give for a callable's parameters, by name. */
    public static function arguments(mixed $callable, array $given = [], ?string $inner = null): array
    {
        $arguments = [];
        $given += self::$bindings;
        foreach (parameters($callable) as $index => $parameter) {
            ['name' => $name, 'class' => $class, 'type' => $type] = $parameter;
            $written = $given[$index] ?? $given["\$$name"] ?? $given[($class ?? $type) . " \$$name"]
                ?? $given[$class ?? ''] ?? self::asked($parameter['attributes']);
            if ($written !== null) {
                $arguments[$name] = self::value($written, $inner);
            }
        }

        return $arguments;
    }

    /** What a parameter's attribute asks for, as a YAML file would write it. */
    public static function asked(array $attributes): mixed
    {
        foreach ($attributes as $attribute) {
            $given = named($attribute, 'first');
            $written = match ($attribute['class']) {
                Wiring\Autowire::class => match (true) {
                    isset($given['service']) => '@' . $given['service'],
                    isset($given['param']) => "%{$given['param']}%",
                    isset($given['env']) => "%env({$given['env']})%",
                    default => $given['first'] ?? null,
                },
                Wiring\AutowireDecorated::class, Wiring\MapDecorated::class => '@.inner',
                Wiring\AutowireIterator::class, Wiring\TaggedIterator::class => [
                    '!tagged_iterator' => $given['first'] ?? $given['tag'] ?? '',
                ],
                default => null,
            };
            if ($written !== null) {
                return $written;
            }
        }

        return null;
    }

    private static function value(mixed $written, ?string $inner = null): mixed
    {
        if (is_array($written)) {
            $tag = $written['!tagged_iterator'] ?? $written['!tagged'] ?? null;

            return match (true) {
                $tag !== null => self::anyTagged($tag['tag'] ?? $tag),
                str_starts_with((string) array_key_first($written), '!') => unknown('the container makes it'),
                default => array_map(static fn (mixed $item): mixed => self::value($item, $inner), $written),
            };
        }
        if (!isConstant($written) || !is_string($written) || !str_starts_with($written, '@')) {
            return Config::resolve($written);
        }

        return self::get($inner !== null && str_ends_with($written, '.inner') ? $inner : ltrim($written, '@?'));
    }

    private static function anyTagged(string $tag): array
    {
        $classes = interface_exists($tag) ? implementations($tag) : array_column(self::tagged($tag), 0);
        foreach (self::typesTagged($tag) as $type) {
            $classes = [...$classes, ...implementations($type)];
        }

        return \OaGen\listOf($classes === [] ? unknown('it is a tagged service') : lazy(\OaGen\anyValue($classes)));
    }

    public static function typesTagged(string $name): array
    {
        return array_column(self::tagged($name, self::$byType), 0);
    }

    /** @return list<array{string, array}> The id of each service that a file gives the tag, and the tag's keys. */
    public static function tagged(string $name, ?array $definitions = null): array
    {
        $found = [];
        foreach ($definitions ?? self::$definitions as $id => $definition) {
            foreach ($definition['tags'] ?? [] as $tag) {
                $tag = is_string($tag) ? ['name' => $tag] : $tag;
                if (($tag['name'] ?? array_key_first($tag)) === $name) {
                    $found[] = [$id, $tag[$name] ?? $tag];
                }
            }
        }

        return $found;
    }
}
