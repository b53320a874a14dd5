<?php

namespace OaGen\Custom;

use function OaGen\emit;
use function OaGen\isConstant;
use function OaGen\isKnown;

/** Runs the scraper's rules, and calls `Framework::add()` for each route. Written in Rust. */
function findRoutes(): void {}

/** Whether a rule is about this method. Written in Rust. */
function isIntercepted(mixed $receiver, string $method): bool {}

/** The status, body and headers that `responses` gives for an object, or null. Written in Rust. */
function describedResponse(object $object): ?array {}

/** `Base` extends the class of the scraper that `extends` names. */
class Framework extends Base
{
    public static function boot(): void
    {
        \OaGen\attempt(fn (): mixed => parent::boot());
        findRoutes();
    }

    public static function add(array $methods, string $path, mixed $handler, array $details): void
    {
        $endpoint = static::route($methods, $path, $handler, $details);
        \OaGen\Http\register($endpoint ?? new Endpoint($methods, $path, $handler, $details));
    }
}

/** A closure or `[class, method]`, from any of the ways in which routers name an action. */
function handler(mixed $action, string $namespace): mixed
{
    $unknown = fn (): mixed => \OaGen\unknown('the action of the route is not known');
    if (!isKnown($action) || $action === null || (is_string($action) && !isConstant($action))) {
        return $unknown;
    }
    if (is_object($action)) {
        return $action instanceof \Closure ? $action : [$action, '__invoke'];
    }
    if (is_string($action) && function_exists($action)) {
        return \OaGen\closure($action);
    }
    $parts = is_array($action) ? array_values($action) : preg_split('/::|->|[@:#]/', $action);
    $class = $parts[0];
    if (is_string($class) && $namespace !== '' && (class_exists("$namespace\\$class") || !class_exists($class))) {
        $class = "$namespace\\$class";
    }

    return [$class, $parts[1] ?? '__invoke'];
}

/** What a call that declares a route or a group gives, for the calls that are chained to it. */
final class Handle
{
    const CHANGES = [
        'middleware' => 'middleware', 'middlewares' => 'middleware', 'addMiddleware' => 'middleware',
        'withMiddleware' => 'middleware', 'before' => 'middleware', 'add' => 'middleware',
        'name' => 'name', 'setName' => 'name', 'named' => 'name', 'where' => 'patterns',
    ];

    /** Their ids, from the outermost. */
    public static $openGroups = [];

    /** @param ?array $groups Those around the calls that follow, where this is a group without a closure. */
    public function __construct(private int $id, private mixed $receiver, private ?array $groups = null) {}

    public static function ofRoute(int $id, mixed $receiver): self
    {
        return new self($id, $receiver);
    }

    public static function ofGroup(int $id, mixed $receiver, mixed $body): self
    {
        $groups = [...self::$openGroups, $id];
        if ($body === null) {
            return new self($id, $receiver, $groups);
        }
        self::within($groups, fn (): mixed => $body($receiver));

        return new self($id, $receiver);
    }

    private static function within(array $groups, \Closure $work): mixed
    {
        [$outer, self::$openGroups] = [self::$openGroups, $groups];
        $result = \OaGen\attempt($work);
        self::$openGroups = $outer;

        return $result;
    }

    public function __call(string $name, array $arguments): mixed
    {
        $field = self::CHANGES[$name] ?? null;
        // `add()` declares a route in some routers, and gives it middleware in others.
        $mayDeclare = $field === null || $this->groups !== null || ($name === 'add' && count($arguments) > 1);
        if ($mayDeclare && isIntercepted($this->receiver, $name)) {
            $callable = [$this->receiver, $name];

            return self::within($this->groups ?? self::$openGroups, fn (): mixed => $callable(...$arguments));
        }
        if ($field !== null) {
            emit('custom-change', [$field => match (true) {
                count($arguments) === 1 => $arguments[0],
                $field === 'patterns' => [$arguments[0] => $arguments[1]],
                default => $arguments,
            }], $this->id);
        }

        return $this;
    }
}
