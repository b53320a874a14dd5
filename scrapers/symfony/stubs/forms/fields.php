<?php

namespace OaGen\Symfony {
    use OaGen\Doctrine\Mapping;
    use OaGen\Validation\Constraints;
    use Symfony\Component\Form\Extension\Core\Type\TextType;
    use Symfony\Component\Form\Form;
    use Symfony\Component\HttpFoundation\File\UploadedFile;

    use function OaGen\{anyBool, anyFloat, anyInt, anyString, assume, eachCase, either, getProperty, isConstant};
    use function OaGen\{isKnown, listOf, unknown, withoutNull};
    use function OaGen\Support\{mapEach, surely};

    /** Declares the input that a form takes. */
    final class FormFields
    {
        const DEPTH = 6;
        /** What Nelmio's `documentation` option may say without changing which values are taken. */
        const PROSE = ['description', 'title', 'format', 'example', 'default', 'deprecated'];
        const BUTTONS = ['SubmitType', 'ButtonType', 'ResetType'];
        const DATES = ['DateType', 'BirthdayType', 'DateTimeType', 'TimeType'];
        const TEXTS = [
            'TextType', 'TextareaType', 'PasswordType', 'SearchType', 'TelType', 'ColorType', 'HiddenType', 'UrlType',
            'CountryType', 'CurrencyType', 'LanguageType', 'LocaleType', 'TimezoneType', 'UlidType', 'WeekType',
        ];

        public function __construct(private string $source, private array $groups, private bool $clearsMissing) {}

        public function children(Form $form, array $path, int $depth, ?string $class = null): void
        {
            $data = withoutNull($form->oaOptions['data'] ?? null);
            $class = $form->oaOptions['data_class'] ?? (surely(is_object($data)) ? $data::class : $class);
            $declareChild = function (mixed $child, mixed $name) use ($path, $depth, $class, $data): void {
                $declare = fn (Form $one) => $this->field($one->oaBuild(), [...$path, $name], $depth, $class, $data);
                eachCase($child, static fn (Form $one) => at($one->oaPlace, static fn () => $declare($one)));
            };
            // A large form is more than the evaluator unrolls a loop for.
            mapEach($depth < self::DEPTH ? $form->oaChildren : [], $declareChild);
        }

        private function field(Form $form, array $path, int $depth, ?string $class, mixed $data): void
        {
            $options = $form->oaOptions;
            if (in_array($form->oaKind, self::BUTTONS, true) || surely($options['disabled'])) {
                return;
            }
            $property = isConstant($class) && $class !== null && $options['mapped']
                ? $options['property_path'] ?? $form->getName()
                : null;
            $ofProperty = $property ? Rules::ofProperty($class, $property) : [];
            $constraints = [...Rules::listed($options['constraints']), ...$ofProperty];
            $rules = self::documented($options['documentation'] ?? null);
            $rules->like = $form->oaType === null && $property ? self::guessed($class, $property) : self::sentAs($form);
            $column = $property ? once([Mapping::class, 'field'], $class, $property) : null;
            $rules->isNullable = surely($options['required'] === false || ($column['nullable'] ?? false))
                && $form->oaKind !== 'CheckboxType';
            $choices = self::choices($form);
            if (!surely($options['multiple'])) {
                $rules->choices($choices);
            }
            // A missing field keeps the value that the object has, unless missing fields are cleared.
            $held = match (true) {
                !$property => null,
                surely($data === null) => properties($class)[$property]['default'] ?? null,
                default => getProperty($data, $property),
            };
            $groups = $property ? Rules::forClass($class, $this->groups) : $this->groups;
            // The field's own constraints are checked only if it is submitted.
            $keeps = !$this->clearsMissing
                && (!surely($held === null || $held === '') || !Rules::refuseNull($ofProperty, $groups));
            $hasValue = $keeps || $form->oaKind === 'CheckboxType'
                || surely(is_scalar($options['empty_data'] ?? null) && $options['empty_data'] !== '');
            Rules::declare($this->source, $path, $rules, $constraints, $groups, $hasValue);
            // A compound field that is missing is submitted as empty, so what it needs makes it needed too.
            for (
                $length = count($path) - 1; $length > 0 && $rules->isRequired && $path[$length - 1] !== '*'; $length--
            ) {
                \OaGen\Http\field(
                    $this->source,
                    array_slice($path, 0, $length),
                    null,
                    [],
                    $depth === 0 || $this->clearsMissing
                );
            }
            if ($form->oaKind === 'CollectionType') {
                $entry = $form->create('*', $options['entry_type'] ?? TextType::class, $options['entry_options'] ?? []);
                $this->field($entry->oaBuild(), [...$path, '*'], $depth + 1, null, null);
            } elseif ($form->oaKind === 'RepeatedType') {
                foreach ([$options['first_name'] ?? 'first', $options['second_name'] ?? 'second'] as $name) {
                    $half = $form->create($name, $options['type'] ?? TextType::class, ['constraints' => $constraints]);
                    $this->field($half->oaBuild(), [...$path, $name], $depth + 1, null, null);
                }
            } elseif ($form->oaKind === 'FormType') {
                $this->children($form, $path, $depth + 1, ($options['inherit_data'] ?? false) ? $class : null);
            } elseif ($choices !== null && surely($options['multiple'])) {
                $item = new Constraints();
                $item->choices($choices);
                $item->declare($this->source, [...$path, '*']);
            }
        }

        private static function documented(mixed $documentation): Constraints
        {
            $rules = new Constraints();
            foreach (self::PROSE as $keyword) {
                $value = isKnown($documentation) ? $documentation[$keyword] ?? null : null;
                if (isConstant($value) && $value !== null) {
                    $keyword === 'example' ? $rules->keyword('examples', [$value]) : $rules->keyword($keyword, $value);
                }
            }

            return $rules;
        }

        /** Any value that a client may send for it. Null where its fields or constraints have to say. */
        private static function sentAs(Form $form): mixed
        {
            [$kind, $options] = [$form->oaKind, $form->oaOptions];
            $choices = self::choices($form);
            $one = match (true) {
                $form->oaType === null, in_array($kind, self::TEXTS, true) => anyString(),
                in_array($kind, self::DATES, true) => self::date($kind, $options),
                $choices !== null => \OaGen\generalize(\OaGen\anyValue($choices)),
                default => match ($kind) {
                    'ChoiceType' => anyString(),
                    'EmailType' => anyString('email'),
                    'UuidType' => anyString('uuid'),
                    'FileType' => anyString('binary'),
                    'IntegerType' => anyInt(),
                    'NumberType', 'MoneyType', 'PercentType', 'RangeType' => anyFloat(),
                    'CheckboxType', 'RadioType' => anyBool(),
                    'EnumType' => assume($options['class']),
                    'EntityType' => isset($options['choice_value']) ? anyString() : Mapping::anyId($options['class']),
                    'CollectionType' => listOf(unknown('its entries have no type')),
                    default => null,
                },
            };

            return surely($options['multiple']) ? listOf($one ?? unknown('its choices are not known')) : $one;
        }

        private static function date(string $kind, array $options): mixed
        {
            $usual = \OaGen\packageVersion('symfony/framework-bundle') >= 7 ? 'single_text' : 'choice';
            if (surely(($options['widget'] ?? $usual) === 'single_text')) {
                $isDay = $kind !== 'DateTimeType' && $kind !== 'TimeType';

                return anyString(
                    surely($isDay && ($options['format'] ?? 'yyyy-MM-dd') === 'yyyy-MM-dd') ? 'date' : null
                );
            }
            $day = ['year' => anyInt(), 'month' => anyInt(), 'day' => anyInt()];
            $time = ['hour' => anyInt(), 'minute' => anyInt()];

            return ['DateTimeType' => ['date' => $day, 'time' => $time], 'TimeType' => $time][$kind] ?? $day;
        }

        private static function choices(Form $form): ?array
        {
            $given = $form->oaKind === 'ChoiceType' && !isset($form->oaOptions['choice_value'])
                ? $form->oaOptions['choices'] ?? null
                : null;
            if (!isConstant($given) || !is_array($given)) {
                return null;
            }
            $choices = [];
            foreach ($given as $choice) {
                $choices = [...$choices, ...array_values(is_array($choice) ? $choice : [$choice])];
            }
            $choices = array_filter($choices, static fn (mixed $it): bool => is_string($it) || is_int($it));

            return $choices ?: null;
        }

        /** What the type guessers choose for a field without a type. */
        private static function guessed(string $class, string $property): mixed
        {
            $value = withoutNull(getProperty(assume($class), $property));

            return isKnown($value) && $value !== null ? self::inForm($value) : anyString();
        }

        private static function inForm(mixed $value): mixed
        {
            return mapObjects($value, static fn (object $it): mixed => match (true) {
                Mapping::isEntity($it::class) => Mapping::anyId($it::class),
                surely($it instanceof \Traversable) => listOf(self::inForm(\OaGen\anyValue($it))),
                default => unknown('the form guesses the type of this field'),
            });
        }

        /** What `getData()` gives once it is submitted. */
        public static function dataOf(Form $form): mixed
        {
            [$kind, $options] = [$form->oaKind, $form->oaOptions];
            if (isset($options['data_class'])) {
                return assume($options['data_class']);
            }
            if ($kind === 'FormType' && $form->oaChildren !== []) {
                return array_map(static fn (Form $child): mixed => $child->getData(), $form->oaChildren);
            }
            $one = match (true) {
                $kind === 'EntityType' => assume($options['class']),
                $kind === 'FileType' => assume(UploadedFile::class),
                in_array($kind, self::DATES, true) => assume(\DateTime::class),
                default => null,
            };
            if ($one !== null) {
                return surely($options['multiple']) ? listOf($one) : either($one, null);
            }
            $value = self::sentAs($form) ?? unknown('it is the data of a form');

            return surely($options['required']) ? $value : either($value, null);
        }

        public static function hasFile(Form $form): bool
        {
            foreach ($form->all() as $child) {
                $has = ($has ?? false) || !surely($child->oaBuild()->oaKind !== 'FileType');
            }

            return !surely(!($has ?? false));
        }
    }
}

namespace Symfony\Component\Form\Extension\Core\Type {
    class DateType
    {
        const HTML5_FORMAT = 'yyyy-MM-dd';
    }

    class DateTimeType
    {
        const HTML5_FORMAT = "yyyy-MM-dd'T'HH:mm:ss";
    }
}

namespace Symfony\Component\OptionsResolver {
    use Closure;

    interface Options extends \ArrayAccess {}

    class OptionsResolver implements Options
    {
        private array $values = [];

        /** Defaults that are computed from other options. */
        private array $lazy = [];

        public function setDefault(string $option, mixed $value): static
        {
            $isLazy = \OaGen\isKnown($value) && $value instanceof Closure
                && (\OaGen\parameters($value)[0]['class'] ?? null) === Options::class;
            if ($isLazy) {
                $this->lazy[$option] = $value;
            } else {
                unset($this->lazy[$option]);
                $this->values[$option] = $value;
            }

            return $this;
        }

        public function setDefaults(array $defaults): static
        {
            foreach ($defaults as $option => $value) {
                $this->setDefault($option, $value);
            }

            return $this;
        }

        public function setRequired(string|array $names): static
        {
            $this->values += array_fill_keys((array) $names, \OaGen\unknown('it is an option that is not given'));

            return $this;
        }

        public function resolve(array $options = []): array
        {
            $resolved = clone $this;
            $resolved->values = $options + $this->values;
            foreach (array_diff_key($this->lazy, $options) as $option => $compute) {
                // A query builder does not bear on what may be sent, and is costly to follow.
                $resolved->values[$option] = $option === 'query_builder'
                    ? null
                    : \OaGen\attempt(static fn () => $compute($resolved, $resolved[$option]));
            }

            return $resolved->values;
        }

        public function offsetGet(mixed $option): mixed
        {
            return $this->values[$option] ?? null;
        }

        public function offsetExists(mixed $option): bool
        {
            return isset($this->values[$option]);
        }

        /** The other methods check or normalize the options. */
        public function __call(string $method, array $arguments): static
        {
            return $this;
        }
    }
}
