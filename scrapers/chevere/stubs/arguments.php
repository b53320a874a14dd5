<?php

// Values that have passed their parameters.

namespace Chevere\Parameter\Interfaces {
    interface ArgumentsInterface {}
    interface ArgumentsStringInterface {}
    interface CastInterface {}
    interface TypedInterface {}
}

namespace OaGen\Chevere {
    class Bag
    {
        public function __construct(protected mixed $values) {}

        public function has(string $name): bool
        {
            return isset($this->values[$name]);
        }

        public function get(string $name): mixed
        {
            return $this->values[$name];
        }

        public function getOrDefault(string $name, mixed $default = null): mixed
        {
            return $this->values[$name] ?? $default;
        }

        public function toArray(): mixed
        {
            return $this->values;
        }
    }
}

namespace Chevere\Parameter {
    use OaGen\Chevere\Bag;

    class Arguments extends Bag implements Interfaces\ArgumentsInterface
    {
        public function get(string $name): mixed
        {
            return $this->values[$name] ?? null;
        }

        public function required(string $name): mixed
        {
            return new Cast($this->values[$name]);
        }

        public function optional(string $name): mixed
        {
            return $this->has($name) ? $this->required($name) : null;
        }

        public function toArrayFill(mixed $fill): array
        {
            $filled = [];
            foreach (array_keys($this->values) as $name) {
                $filled[$name] = $this->values[$name] ?? $fill;
            }

            return $filled;
        }

        public function withPut(string $name, mixed $value): static
        {
            return new static([...$this->values, $name => $value]);
        }
    }

    class ArgumentsString extends Arguments implements Interfaces\ArgumentsStringInterface
    {
        public function required(string $name): string
        {
            return (string) $this->values[$name];
        }
    }

    class Cast implements Interfaces\CastInterface, Interfaces\TypedInterface
    {
        public function __construct(private mixed $value) {}

        public function int(): int
        {
            return (int) $this->value;
        }

        public function nullInt(): ?int
        {
            return $this->value === null ? null : (int) $this->value;
        }

        public function float(): float
        {
            return (float) $this->value;
        }

        public function nullFloat(): ?float
        {
            return $this->value === null ? null : (float) $this->value;
        }

        public function bool(): bool
        {
            return (bool) $this->value;
        }

        public function nullBool(): ?bool
        {
            return $this->value === null ? null : (bool) $this->value;
        }

        public function string(): string
        {
            return (string) $this->value;
        }

        public function nullString(): ?string
        {
            return $this->value === null ? null : (string) $this->value;
        }

        public function array(): array
        {
            return (array) $this->value;
        }

        public function nullArray(): ?array
        {
            return $this->value === null ? null : (array) $this->value;
        }

        public function integer(): int
        {
            return $this->int();
        }

        public function boolean(): bool
        {
            return $this->bool();
        }

        /** `mixed()`, `object()`, `iterable()`, and `data()` of an action's response. */
        public function __call(string $name, array $arguments): mixed
        {
            return $this->value;
        }
    }
}
