<?php

namespace Symfony\Component\Form;

use OaGen\Symfony\FormFields;
use Symfony\Component\OptionsResolver\OptionsResolver;

use function OaGen\Http\{consume, nameBody};
use function OaGen\Symfony\{here, snakeCase, sourceOf};
use function OaGen\{anyBool, assume, attempt, isConstant, isKnown};
use function OaGen\Support\{baseName, surely};

interface FormInterface extends \Traversable, \Countable, \ArrayAccess
{
    const OA_IMPLEMENTATION = Form::class;
}

interface FormBuilderInterface
{
    const OA_IMPLEMENTATION = Form::class;
}

/** It is its own builder. Its types are not asked for their fields until something needs those. */
class Form implements \IteratorAggregate, FormInterface, FormBuilderInterface
{
    const DEFAULTS = [
        'required' => true, 'mapped' => true, 'disabled' => false, 'multiple' => false, 'data_class' => null,
        'constraints' => [], 'method' => 'POST', 'attr' => [], 'label' => null, 'validation_groups' => null,
    ];

    /** The short name of the built-in type that its own types are built on. Null for another package's. */
    public $oaKind = 'FormType';

    public $oaOptions = [];
    public $oaChildren = [];
    public $oaPlace = null;
    private $isBuilt = true;
    private $isValid = null;
    private $wasSubmitted = false;
    private $hasUnnamedChildren = false;
    private $listeners = [];

    public function __construct(
        private string $name,
        public mixed $oaType,
        array $options,
        private ?self $parent = null
    ) {
        [$this->oaOptions, $this->oaPlace, $this->isBuilt] = [$options, here(), false];
    }

    public function oaBuild(): static
    {
        if ($this->isBuilt === true) {
            return $this;
        }
        $this->isBuilt = true;
        [$types, $class] = [[], $this->oaType];
        while (
            isConstant($class)
            && $class !== null
            && !self::isBuiltIn($class)
            && class_exists($class)
            && count($types) < 16
        ) {
            $types = [$type = \OaGen\Symfony\Container::get($class), ...$types];
            $class = $type->getParent();
        }
        if (isConstant($class) && $class !== null && !self::isBuiltIn($class) && str_contains($class, '\\')) {
            \OaGen\Http\noteInputClass($class);
        }
        $this->oaKind = isConstant($class) && self::isBuiltIn($class ?? '') ? baseName($class) : null;
        $resolver = (new OptionsResolver())->setDefaults(self::DEFAULTS);
        foreach ($types as $type) {
            attempt(static fn () => $type->configureOptions($resolver));
        }
        $options = $this->oaOptions = $resolver->resolve($this->oaOptions);
        foreach ($types as $type) {
            attempt(fn () => $type->buildForm($this, $options));
        }
        foreach ($this->listeners as $listener) {
            attempt(fn () => $listener(new FormEvent($this, $this->getData())));
        }

        return $this;
    }

    private static function isBuiltIn(string $class): bool
    {
        return str_starts_with($class, 'Symfony\\');
    }

    public function add(mixed $child, ?string $type = null, array $options = []): static
    {
        $name = is_object($child) ? $child->getName() : $child;
        if (isConstant($name)) {
            $this->oaBuild()->oaChildren[$name] = is_object($child) ? $child : $this->create($name, $type, $options);
        } else {
            $this->hasUnnamedChildren = true;
        }

        return $this;
    }

    public function create(string $name, ?string $type = null, array $options = []): self
    {
        return new self($name, $type, $options, $this);
    }

    public function remove(string $name): static
    {
        unset($this->oaBuild()->oaChildren[$name]);

        return $this;
    }

    public function has(string $name): bool
    {
        return isset($this->oaBuild()->oaChildren[$name]);
    }

    public function get(string $name): self
    {
        return \OaGen\withoutNull($this->all()[$name] ?? null) ?? assume(self::class);
    }

    public function offsetGet(mixed $name): self
    {
        return $this->get($name);
    }

    public function all(): array
    {
        return $this->oaBuild()->oaChildren;
    }

    public function getIterator(): array
    {
        return $this->all();
    }

    public function count(): int
    {
        return count($this->all());
    }

    public function getName(): string
    {
        return $this->name;
    }

    public function getParent(): ?self
    {
        return $this->parent;
    }

    public function getOptions(): array
    {
        return $this->oaBuild()->oaOptions;
    }

    public function getOption(string $name, mixed $default = null): mixed
    {
        return $this->getOptions()[$name] ?? $default;
    }

    public function setMethod(string $method): static
    {
        $this->oaOptions['method'] = $method;

        return $this;
    }

    public function addEventListener(string $eventName, callable $listener, int $priority = 0): static
    {
        if (surely($eventName === FormEvents::PRE_SET_DATA || $eventName === FormEvents::POST_SET_DATA)) {
            $this->listeners[] = $listener;
        }

        return $this;
    }

    public function addEventSubscriber(mixed $subscriber): static
    {
        $events = isKnown($subscriber) ? attempt(static fn () => $subscriber::getSubscribedEvents()) : null;
        foreach (isConstant($events) ? $events ?? [] : [] as $eventName => $calls) {
            $this->addEventListener($eventName, [$subscriber, ((array) $calls)[0]]);
        }

        return $this;
    }

    public function setData(mixed $data): static
    {
        $this->oaOptions['data'] = $data;

        return $this;
    }

    public function getData(): mixed
    {
        $data = $this->oaOptions['data'] ?? null;
        if (is_object($data) || ($this->wasSubmitted === false && $this->parent === null)) {
            return $data;
        }

        return FormFields::dataOf($this->oaBuild());
    }

    public function submit(mixed $submittedData, bool $clearMissing = true): static
    {
        [$source, $path] = sourceOf($submittedData) ?? [null, []];
        if ($source !== null) {
            $this->oaDeclare($source, $path, surely($clearMissing));
        }
        $this->wasSubmitted = true;
        \OaGen\Doctrine\Mapping::refill($this->oaOptions['data'] ?? null);

        return $this;
    }

    public function handleRequest(mixed $request = null): static
    {
        [$method, $verb] = [strtoupper($this->getOption('method')), \OaGen\Symfony\CurrentRequest::get()->getMethod()];
        if ($method !== $verb) {
            return $this;
        }
        $input = \OaGen\input($method === 'GET' ? 'query' : 'body');
        if ($method !== 'GET' && !\OaGen\Symfony\RestView::decodesBodies()) {
            consume(FormFields::hasFile($this) ? 'multipart/form-data' : 'application/x-www-form-urlencoded');
        }
        $this->submit($this->name === '' ? $input : $input[$this->name], $method !== 'PATCH');
        $this->wasSubmitted = anyBool();

        return $this;
    }

    public function oaDeclare(string $source, array $path, bool $clearsMissing): void
    {
        $this->oaBuild();
        if ($source === 'body' && $path === [] && isConstant($this->oaType) && !self::isBuiltIn($this->oaType)) {
            nameBody($this->oaType);
        }
        if (!surely(!$this->hasUnnamedChildren)) {
            \OaGen\Http\gap('the form has fields whose names are computed', 'give `add()` each name as a constant');
        }
        $groups = $this->oaOptions['validation_groups'];
        $groups = \OaGen\Symfony\Rules::groups(surely($groups instanceof \Closure) ? $groups($this) : $groups);
        (new FormFields($source, $groups, $clearsMissing))->children($this, $path, 0);
    }

    /** A form is serialized for its errors. */
    public function oaFailed(): static
    {
        $copy = clone $this;
        [$copy->wasSubmitted, $copy->isValid] = [true, false];

        return $copy;
    }

    public function isSubmitted(): bool
    {
        return isKnown($this->oaType) && $this->parent === null ? $this->wasSubmitted : anyBool();
    }

    public function isValid(): bool
    {
        return $this->isValid ?? anyBool();
    }

    public function getErrors(bool $deep = false, bool $flatten = true): FormErrorIterator {}

    public function createView(): FormView {}

    public function isRoot(): bool {}

    public function isEmpty(): bool {}

    public function isClicked(): bool {}

    /** The other methods of a builder, and `getForm()` and `getConfig()`, give the same object. */
    public function __call(string $method, array $arguments): static
    {
        return $this;
    }
}

class FormView {}

class FormError
{
    public function getMessage(): string {}

    public function getMessageTemplate(): string {}

    /** @return array<string, string> */
    public function getMessageParameters(): array {}

    public function getOrigin(): Form {}

    public function getCause(): \Symfony\Component\Validator\ConstraintViolation {}
}

class FormErrorIterator implements \IteratorAggregate, \Countable
{
    /** @return list<FormError> */
    public function getIterator(): array {}

    public function current(): FormError {}

    public function offsetGet(mixed $position): FormError {}

    public function count(): int {}

    public function __toString(): string {}
}

final class FormEvents
{
    const PRE_SET_DATA = 'form.pre_set_data';
    const POST_SET_DATA = 'form.post_set_data';
    const PRE_SUBMIT = 'form.pre_submit';
    const SUBMIT = 'form.submit';
    const POST_SUBMIT = 'form.post_submit';
}

class FormEvent
{
    public function __construct(private Form $form, private mixed $data) {}

    public function getForm(): Form
    {
        return $this->form;
    }

    public function getData(): mixed
    {
        return $this->data;
    }

    public function setData(mixed $data): void {}
}

interface FormTypeInterface {}

abstract class AbstractType implements FormTypeInterface
{
    public function buildForm(FormBuilderInterface $builder, array $options): void {}

    public function configureOptions(OptionsResolver $resolver): void {}

    public function getParent(): ?string
    {
        return Extension\Core\Type\FormType::class;
    }

    public function getBlockPrefix(): string
    {
        return snakeCase(preg_replace('/(?<=.)Type$/', '', baseName(static::class)));
    }
}

interface FormFactoryInterface
{
    const OA_IMPLEMENTATION = FormFactory::class;
}

class FormFactory implements FormFactoryInterface
{
    const PLAIN = Extension\Core\Type\FormType::class;

    public function create(string $type = self::PLAIN, mixed $data = null, array $options = []): Form
    {
        $name = isConstant($type) && class_exists($type) ? \OaGen\lazy($type)->getBlockPrefix() : 'form';

        return $this->createNamed($name, $type, $data, $options);
    }

    public function createNamed(string $name, string $type = self::PLAIN, mixed $data = null, array $options = []): Form
    {
        return new Form($name, $type, surely($data === null) ? $options : $options + ['data' => $data]);
    }

    public function createBuilder(string $type = self::PLAIN, mixed $data = null, array $options = []): Form
    {
        return $this->create($type, $data, $options);
    }

    public function createNamedBuilder(
        string $name,
        string $type = self::PLAIN,
        mixed $data = null,
        array $options = []
    ): Form {
        return $this->createNamed($name, $type, $data, $options);
    }
}
