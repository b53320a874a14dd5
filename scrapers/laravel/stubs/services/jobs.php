<?php

// Jobs, events and pipelines. What is queued runs outside the request, so only synchronous work is followed.

namespace Illuminate\Contracts\Queue {
    interface ShouldQueue {}

    interface ShouldBeUnique {}

    interface ShouldQueueAfterCommit extends ShouldQueue {}
}

namespace Illuminate\Contracts\Bus {
    interface Dispatcher {}

    interface QueueingDispatcher extends Dispatcher {}
}

namespace Illuminate\Bus {
    use Illuminate\Contracts\Queue\ShouldQueue;
    use OaGen\Laravel\SilentService;

    use function OaGen\invoke;
    use function OaGen\isKnown;

    class Dispatcher implements \Illuminate\Contracts\Bus\QueueingDispatcher
    {
        public function dispatch(mixed $command): mixed
        {
            return !isKnown($command) || $command instanceof ShouldQueue || $command instanceof \Closure
                ? \OaGen\unknown('the job is queued')
                : $this->dispatchNow($command);
        }

        public function dispatchSync(mixed $command): mixed
        {
            return $this->dispatchNow($command);
        }

        public function dispatchNow(mixed $command): mixed
        {
            return invoke([$command, method_exists($command, 'handle') ? 'handle' : '__invoke']);
        }

        public function batch(mixed $jobs): PendingBatch {}

        public function findBatch(string $batchId): ?Batch {}

        public function __call(string $method, array $arguments): SilentService {}
    }

    class PendingBatch extends SilentService
    {
        public function dispatch(): Batch {}
    }

    class Batch
    {
        public string $id;
        public string $name;
        public int $totalJobs;
        public int $pendingJobs;
        public int $failedJobs;

        public function progress(): int {}

        public function processedJobs(): int {}

        public function finished(): bool {}

        public function cancelled(): bool {}

        public function hasFailures(): bool {}
    }

    trait Batchable
    {
        public function batch(): ?Batch {}
    }

    trait Queueable
    {
        public function onConnection(mixed $connection): static {}

        public function onQueue(mixed $queue): static {}

        public function delay(mixed $delay): static {}

        public function afterCommit(): static {}

        public function chain(array $chain): static {}
    }
}

namespace Illuminate\Queue {
    class QueueManager extends \OaGen\Laravel\SilentService
    {
        public function size(?string $queue = null): int {}
    }

    trait InteractsWithQueue
    {
        public function attempts(): int {}

        public function delete(): void {}

        public function fail(mixed $exception = null): void {}

        public function release(mixed $delay = 0): void {}
    }

    trait SerializesModels {}
}

namespace Illuminate\Foundation\Queue {
    trait Queueable
    {
        use \Illuminate\Bus\Queueable;
        use \Illuminate\Foundation\Bus\Dispatchable;
        use \Illuminate\Queue\InteractsWithQueue;
    }
}

namespace Illuminate\Foundation\Bus {
    use Illuminate\Contracts\Queue\ShouldQueue;

    class PendingDispatch extends \OaGen\Laravel\SilentService {}

    trait Dispatchable
    {
        public static function dispatch(mixed ...$arguments): PendingDispatch
        {
            return is_subclass_of(static::class, ShouldQueue::class)
                ? new PendingDispatch()
                : dispatch(new static(...$arguments));
        }

        public static function dispatchSync(mixed ...$arguments): mixed
        {
            return dispatch_sync(new static(...$arguments));
        }

        public static function dispatchNow(mixed ...$arguments): mixed
        {
            return dispatch_sync(new static(...$arguments));
        }

        public static function dispatchIf(mixed $boolean, mixed ...$arguments): PendingDispatch {}

        public static function dispatchUnless(mixed $boolean, mixed ...$arguments): PendingDispatch {}

        public static function dispatchAfterResponse(mixed ...$arguments): PendingDispatch {}

        public static function withChain(array $chain): PendingDispatch {}
    }

    trait DispatchesJobs
    {
        protected function dispatch(mixed $job): mixed
        {
            return app(\Illuminate\Bus\Dispatcher::class)->dispatch($job);
        }

        public function dispatchSync(mixed $job): mixed
        {
            return dispatch_sync($job);
        }

        public function dispatchNow(mixed $job): mixed
        {
            return dispatch_sync($job);
        }
    }
}

namespace Illuminate\Contracts\Events {
    interface Dispatcher {}
}

namespace Illuminate\Events {
    class Dispatcher implements \Illuminate\Contracts\Events\Dispatcher
    {
        public function hasListeners(string $eventName): bool {}

        public function __call(string $method, array $arguments): mixed
        {
            return \OaGen\unknown('listeners are not followed');
        }
    }
}

namespace Illuminate\Foundation\Events {
    trait Dispatchable
    {
        public static function dispatch(mixed ...$arguments): void {}

        public static function dispatchIf(mixed $boolean, mixed ...$arguments): void {}

        public static function dispatchUnless(mixed $boolean, mixed ...$arguments): void {}

        public static function broadcast(mixed ...$arguments): \OaGen\Laravel\SilentService {}
    }
}

namespace Illuminate\Broadcasting {
    trait InteractsWithSockets {}
}

namespace Illuminate\Pipeline {
    use Closure;

    use function OaGen\attempt;
    use function OaGen\eachCase;
    use function OaGen\isKnown;

    /** The pipes run one after the other, each with a `$next` that gives back what it is given. */
    class Pipeline
    {
        protected $passable;
        protected $pipes = [];
        protected $method = 'handle';

        public function send(mixed $passable): static
        {
            $this->passable = $passable;

            return $this;
        }

        public function through(mixed ...$pipes): static
        {
            $this->pipes = [];

            return $this->pipe(...$pipes);
        }

        public function pipe(mixed ...$pipes): static
        {
            $this->pipes = [...$this->pipes, ...(is_array($pipes[0]) ? $pipes[0] : $pipes)];

            return $this;
        }

        public function via(string $method): static
        {
            $this->method = $method;

            return $this;
        }

        public function then(Closure $destination): mixed
        {
            return $destination($this->thenReturn());
        }

        public function thenReturn(): mixed
        {
            $passable = $this->passable;
            foreach ($this->pipes as $pipes) {
                $result = attempt(fn () => eachCase($pipes, fn (mixed $pipe) => $this->run($pipe, $passable)));
                $passable = isKnown($result) ? \OaGen\withoutNull($result) ?? $passable : $passable;
            }

            return $passable;
        }

        private function run(mixed $pipe, mixed $passable): mixed
        {
            $pipe = is_string($pipe) ? app(explode(':', $pipe)[0]) : $pipe;
            $next = static fn (mixed $passed) => $passed;

            return method_exists($pipe, $this->method)
                ? $pipe->{$this->method}($passable, $next)
                : $pipe($passable, $next);
        }

        public function __call(string $method, array $arguments): static
        {
            return $this;
        }
    }
}
