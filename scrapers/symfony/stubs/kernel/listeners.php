<?php

namespace OaGen\Symfony;

use Symfony\Component\EventDispatcher\Attribute\AsEventListener;
use Symfony\Component\EventDispatcher\EventSubscriberInterface;
use Symfony\Component\HttpFoundation\Response;
use Symfony\Component\HttpKernel\Event;

use function OaGen\DI\implementations;
use function OaGen\Http\authenticate;
use function OaGen\{attempt, eachCase, isConstant, parameters, stop};

/** The application's listeners, as far as they decide a response. */
final class Listeners
{
    const EVENTS = [
        'kernel.request' => Event\RequestEvent::class,
        'kernel.controller' => Event\ControllerEvent::class,
        'kernel.controller_arguments' => Event\ControllerArgumentsEvent::class,
        'kernel.exception' => Event\ExceptionEvent::class,
        'kernel.view' => Event\ViewEvent::class,
        'kernel.response' => Event\ResponseEvent::class,
        'lexik_jwt_authentication.on_authentication_success'
            => \Lexik\Bundle\JWTAuthenticationBundle\Event\AuthenticationSuccessEvent::class,
    ];

    /** A listener of `kernel.response` whose file has none of these only adds headers. */
    const REWRITES = ['setResponse(', 'setContent(', 'setData(', 'setJson(', 'setStatusCode(', 'isNotModified('];

    /** Calls those in a range of priorities. Gives whether one has answered. */
    public static function notify(string $name, object $event, int $above = PHP_INT_MIN, int $upTo = PHP_INT_MAX): bool
    {
        foreach (self::within($name, $above, $upTo) as [, $id, $method]) {
            if (!$event->isPropagationStopped()) {
                attempt(static fn () => Container::get($id)->$method($event));
            }
        }

        return $event->isPropagationStopped();
    }

    /** Calls those that come before the action. The paths on which one answers or throws end here. */
    public static function pass(
        Endpoint $endpoint,
        string $name,
        object $event,
        int $above = PHP_INT_MIN,
        int $upTo = PHP_INT_MAX
    ): void {
        foreach (self::within($name, $above, $upTo) as [, $id, $method]) {
            $listen = static function () use ($id, $method, $event): void {
                $own = clone $event;
                $call = static fn () => self::call($id, $method, $own);
                $schemes = Firewall::withBasic(\OaGen\Http\credentialsReadBy($call)[1]);
                if ($schemes !== []) {
                    authenticate(ApiDoc::renamed($schemes));
                }
                if ($own instanceof Event\RequestEvent && $own->hasResponse()) {
                    stop();
                }
            };
            $endpoint->skipsBlockingLayers ? attempt($listen) : $listen();
        }
    }

    /** A `LogicException` is a fault, not a refusal, and no working application has one in every request. */
    private static function call(string $id, string $method, object $event): void
    {
        try {
            Container::get($id)->$method($event);
        } catch (\LogicException $fault) {
            \OaGen\mayThrow($fault);
        }
    }

    /** Sends a response as the listeners of `kernel.response` leave it. */
    public static function send(Response $response): void
    {
        $listeners = once([self::class, 'mentioning'], 'kernel.response', self::REWRITES) ?? [];
        if ($listeners === []) {
            $response->send();

            return;
        }
        $event = new Event\ResponseEvent(clone $response);
        foreach ($listeners as [, $id, $method]) {
            attempt(static fn () => Container::get($id)->$method($event));
        }
        eachCase($event->getResponse(), static fn (mixed $one) => $one->send());
    }

    /** Follows, for what they throw, those listeners of the application's own event that may refuse a request. */
    public static function consult(string $name, object $event): void
    {
        foreach (once([self::class, 'mentioning'], $name, ['throw ']) ?? [] as [, $id, $method]) {
            attempt(static function () use ($id, $method, $event): void {
                Container::get($id)->$method($event);
                stop();
            });
        }
    }

    /** Those of an event whose files hold one of the texts. */
    public static function mentioning(string $name, array $texts): array
    {
        $mentions = static function (array $listener) use ($texts): bool {
            $class = Container::classOf($listener[1]);

            return class_exists($class) && mentions($class, $texts);
        };

        return array_filter(self::of($name), $mentions);
    }

    private static function within(string $name, int $above, int $upTo): array
    {
        $isWithin = static fn (array $listener): bool => $listener[0] > $above && $listener[0] <= $upTo;

        return array_filter(once([self::class, 'of'], $name) ?? [], $isWithin);
    }

    /** @return list<array{int, string, string}> Priority, service and method, in the order of calling. */
    public static function of(string $name): array
    {
        $all = once([self::class, 'all']) ?? [];
        $found = [...$all[$name] ?? [], ...$all[self::EVENTS[$name] ?? ''] ?? []];
        usort($found, static fn (array $one, array $other): int => $other[0] <=> $one[0]);

        return $found;
    }

    /** By the name or class of the event. */
    public static function all(): array
    {
        $tags = Container::tagged('kernel.event_listener');
        foreach (classesMentioning('AsEventListener') as $class) {
            foreach (attributeTags($class, AsEventListener::class, 'event', 'method', 'priority') as $tag) {
                $tags[] = [$class, array_filter($tag)];
            }
        }
        $subscribed = array_map(self::subscriptions(...), implementations(EventSubscriberInterface::class));
        $tags = array_merge($tags, ...$subscribed);
        $all = [];
        foreach ($tags as [$id, $tag]) {
            $class = Container::classOf($id);
            $usual = 'on' . str_replace(['.', '_'], '', ucwords($tag['event'] ?? '', '._'));
            $method = $tag['method'] ?? (method_exists($class, $usual) ? $usual : '__invoke');
            $event = $tag['event'] ?? parameters([\OaGen\allocate($class), $method])[0]['class'] ?? null;
            if (isConstant([$event, $method]) && $event !== null) {
                $all[$event][] = [(int) ($tag['priority'] ?? 0), $id, $method];
            }
        }

        return $all;
    }

    /** As the tags that would say the same. */
    private static function subscriptions(string $class): array
    {
        $tags = [];
        foreach (attempt(static fn () => iterator_to_array($class::getSubscribedEvents())) ?? [] as $event => $calls) {
            $calls = isConstant([$event, $calls]) ? (array) $calls : [];
            foreach (is_string($calls[0] ?? null) ? [$calls] : $calls as $call) {
                $tags[] = [$class, ['event' => $event, 'method' => $call[0], 'priority' => $call[1] ?? 0]];
            }
        }

        return $tags;
    }
}
