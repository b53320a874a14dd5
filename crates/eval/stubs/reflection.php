<?php

class ReflectionClass
{
    public string $name;

    public function __construct(object|string $objectOrClass)
    {
        $this->name = is_object($objectOrClass) ? get_class($objectOrClass) : (string) $objectOrClass;
    }

    public function getName(): string
    {
        return $this->name;
    }

    public function getShortName(): string
    {
        return basename(strtr($this->name, '\\', '/'));
    }

    public function getNamespaceName(): string
    {
        return substr($this->name, 0, (int) strrpos($this->name, '\\'));
    }

    public function getFileName(): string
    {
        return OaGen\reflect($this->name)['file'];
    }

    public function getDocComment(): string|false {}

    public function getParentClass(): self|false
    {
        return ($parent = get_parent_class($this->name)) ? new self($parent) : false;
    }

    public function getInterfaceNames(): array
    {
        return array_values(class_implements($this->name));
    }

    public function getTraitNames(): array
    {
        return array_values(class_uses($this->name));
    }

    public function isSubclassOf(self|string $class): bool
    {
        return is_subclass_of($this->name, $class->name ?? $class);
    }

    public function implementsInterface(self|string $interface): bool
    {
        return is_a($this->name, $interface->name ?? $interface, true);
    }

    public function isAbstract(): bool
    {
        return OaGen\reflect($this->name)['abstract'];
    }

    public function isInterface(): bool
    {
        return interface_exists($this->name);
    }

    public function isTrait(): bool
    {
        return trait_exists($this->name);
    }

    public function isEnum(): bool
    {
        return enum_exists($this->name);
    }

    public function isInstantiable(): bool
    {
        return class_exists($this->name) && !$this->isEnum() && !$this->isAbstract();
    }

    public function newInstance(mixed ...$args): mixed
    {
        return new $this->name(...$args);
    }

    public function newInstanceArgs(array $args = []): mixed
    {
        return new $this->name(...$args);
    }

    public function newInstanceWithoutConstructor(): mixed
    {
        return OaGen\allocate($this->name);
    }

    public function getConstants(): array
    {
        $constants = [];
        foreach (OaGen\reflect($this->name)['constants'] as $name) {
            $constants[$name] = $this->getConstant($name);
        }

        return $constants;
    }

    public function getConstant(string $name): mixed
    {
        return constant("$this->name::$name");
    }

    public function hasConstant(string $name): bool
    {
        return defined("$this->name::$name");
    }

    public function hasProperty(string $name): bool
    {
        return property_exists($this->name, $name);
    }

    public function getProperty(string $name): ReflectionProperty
    {
        return new ReflectionProperty($this->name, $name);
    }

    public function getProperties(?int $filter = null): array
    {
        return $this->members('properties', ReflectionProperty::class, $filter);
    }

    public function hasMethod(string $name): bool
    {
        return method_exists($this->name, $name);
    }

    public function getMethod(string $name): ReflectionMethod
    {
        return new ReflectionMethod($this->name, $name);
    }

    public function getMethods(?int $filter = null): array
    {
        return $this->members('methods', ReflectionMethod::class, $filter);
    }

    public function getConstructor(): ?ReflectionMethod
    {
        return $this->hasMethod('__construct') ? $this->getMethod('__construct') : null;
    }

    public function getAttributes(?string $name = null, int $flags = 0): array
    {
        return ReflectionAttribute::of($this->name, null, $name, $flags);
    }

    private function members(string $kind, string $class, ?int $filter): array
    {
        $members = [];
        foreach (OaGen\reflect($this->name)[$kind] as $name => $member) {
            if ($member['modifiers'] & ($filter ?? -1)) {
                $members[] = new $class($this->name, $name, $member);
            }
        }

        return $members;
    }
}

class ReflectionObject extends ReflectionClass {}
class ReflectionEnum extends ReflectionClass {}

abstract class OaGenReflectionMember
{
    public const IS_PUBLIC = 1;
    public const IS_PROTECTED = 2;
    public const IS_PRIVATE = 4;
    public const IS_STATIC = 16;

    public string $name;
    public string $class;
    protected array $member;

    public function __construct(object|string $class, string $name, ?array $member = null)
    {
        $this->name = $name;
        $this->member = $member ?? OaGen\reflect($class)[static::KIND][$name];
        $this->class = $this->member['class'];
    }

    public function getName(): string
    {
        return $this->name;
    }

    public function getDeclaringClass(): ReflectionClass
    {
        return new ReflectionClass($this->class);
    }

    public function getDocComment(): string|false {}

    public function isPublic(): bool
    {
        return (bool) ($this->member['modifiers'] & self::IS_PUBLIC);
    }

    public function isProtected(): bool
    {
        return (bool) ($this->member['modifiers'] & self::IS_PROTECTED);
    }

    public function isPrivate(): bool
    {
        return (bool) ($this->member['modifiers'] & self::IS_PRIVATE);
    }

    public function isStatic(): bool
    {
        return (bool) ($this->member['modifiers'] & self::IS_STATIC);
    }

    public function setAccessible(bool $accessible): void {}
}

class ReflectionProperty extends OaGenReflectionMember
{
    protected const KIND = 'properties';

    public function getValue(?object $object = null): mixed
    {
        return $this->isStatic() ? $this->class::${$this->name} : OaGen\getProperty($object, $this->name);
    }

    public function setValue(mixed $objectOrValue, mixed $value = null): void
    {
        OaGen\setProperty($objectOrValue, $this->name, $value);
    }

    public function isInitialized(?object $object = null): bool
    {
        return isset($object->{$this->name}) || OaGen\anyBool();
    }

    public function getAttributes(?string $name = null, int $flags = 0): array
    {
        return ReflectionAttribute::of($this->class, '$' . $this->name, $name, $flags);
    }
}

class ReflectionMethod extends OaGenReflectionMember
{
    protected const KIND = 'methods';

    public function invoke(?object $object = null, mixed ...$args): mixed
    {
        return $this->invokeArgs($object, $args);
    }

    public function invokeArgs(?object $object = null, array $args = []): mixed
    {
        return OaGen\closure([$object ?? $this->class, $this->name])(...$args);
    }

    public function getParameters(): array
    {
        $parameters = OaGen\parameters([$this->class, $this->name]);

        return array_map(fn (array $parameter): object => new ReflectionParameter($parameter), $parameters);
    }

    public function getNumberOfParameters(): int
    {
        return count(OaGen\parameters([$this->class, $this->name]));
    }

    public function getAttributes(?string $name = null, int $flags = 0): array
    {
        return ReflectionAttribute::of($this->class, $this->name, $name, $flags);
    }
}

class ReflectionParameter
{
    public string $name;

    public function __construct(private array $parameter)
    {
        $this->name = $parameter['name'];
    }

    public function getName(): string
    {
        return $this->name;
    }

    public function getType(): ?ReflectionNamedType
    {
        return $this->parameter['type'] === null ? null : new ReflectionNamedType($this->parameter);
    }

    public function allowsNull(): bool
    {
        return $this->parameter['nullable'];
    }

    public function isOptional(): bool
    {
        return $this->parameter['optional'];
    }

    public function isDefaultValueAvailable(): bool
    {
        return $this->parameter['optional'];
    }

    public function getDefaultValue(): mixed
    {
        return $this->parameter['default'];
    }
}

class ReflectionNamedType
{
    public function __construct(private array $parameter) {}

    public function getName(): string
    {
        return $this->parameter['class'] ?? $this->parameter['type'];
    }

    public function isBuiltin(): bool
    {
        return $this->parameter['class'] === null;
    }

    public function allowsNull(): bool
    {
        return $this->parameter['nullable'];
    }
}

class ReflectionAttribute
{
    public const IS_INSTANCEOF = 2;

    public function __construct(private string $name, private array $arguments) {}

    public static function of(string $class, ?string $member, ?string $name, int $flags): array
    {
        if (!OaGen\isConstant([$class, $member])) {
            return OaGen\listOf(OaGen\unknown('it is not known whose attributes these are'));
        }
        $found = [];
        foreach (OaGen\attributes($class, $member) as ['class' => $own, 'arguments' => $arguments]) {
            if ($name === null || $own === $name || ($flags && is_a($own, $name, true))) {
                $found[] = new self($own, $arguments);
            }
        }

        return $found;
    }

    public function getName(): string
    {
        return $this->name;
    }

    public function getArguments(): array
    {
        return $this->arguments;
    }

    public function newInstance(): mixed
    {
        return new $this->name(...$this->arguments);
    }
}
