<?php

// A constraint only keeps its arguments. `rules.php` says what they mean.

namespace Symfony\Component\Validator\Constraints;

use Symfony\Component\Validator\Constraint;

abstract class Compound extends Constraint
{
    public function oaConstraints(): array
    {
        return $this->getConstraints([]);
    }
}

class All extends Constraint {}
class AtLeastOneOf extends Constraint {}
class Bic extends Constraint {}
class Blank extends Constraint {}
class Callback extends Constraint {}
class Choice extends Constraint {}
class Cidr extends Constraint {}
class Collection extends Constraint {}
class Count extends Constraint {}
class Country extends Constraint {}
class CssColor extends Constraint {}
class Currency extends Constraint {}
class Date extends Constraint {}
class DateTime extends Constraint {}
class DivisibleBy extends Constraint {}
class Email extends Constraint {}
class EqualTo extends Constraint {}
class Expression extends Constraint {}
class File extends Constraint {}
class GreaterThan extends Constraint {}
class GreaterThanOrEqual extends Constraint {}
class GroupSequence extends Constraint {}
class Hostname extends Constraint {}
class Iban extends Constraint {}
class IdenticalTo extends Constraint {}
class Image extends Constraint {}
class Ip extends Constraint {}
class IsFalse extends Constraint {}
class IsNull extends Constraint {}
class IsTrue extends Constraint {}
class Isbn extends Constraint {}
class Issn extends Constraint {}
class Json extends Constraint {}
class Language extends Constraint {}
class Length extends Constraint {}
class LessThan extends Constraint {}
class LessThanOrEqual extends Constraint {}
class Locale extends Constraint {}
class Negative extends Constraint {}
class NegativeOrZero extends Constraint {}
class NotBlank extends Constraint {}
class NotCompromisedPassword extends Constraint {}
class NotEqualTo extends Constraint {}
class NotNull extends Constraint {}
class Optional extends Constraint {}
class PasswordStrength extends Constraint {}
class Positive extends Constraint {}
class PositiveOrZero extends Constraint {}
class Range extends Constraint {}
class Regex extends Constraint {}
class Required extends Constraint {}
class Sequentially extends Constraint {}
class Time extends Constraint {}
class Timezone extends Constraint {}
class Type extends Constraint {}
class Ulid extends Constraint {}
class Unique extends Constraint {}
class Url extends Constraint {}
class Uuid extends Constraint {}
class Valid extends Constraint {}
class When extends Constraint {}
