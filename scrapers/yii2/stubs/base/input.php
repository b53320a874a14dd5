<?php

namespace yii\base;

use OaGen\Validation\Constraints;
use yii\web\UploadedFile;

use function OaGen\{either, inputPath, isConstant, isKnown, isOwnMethod, withoutNull};
use function OaGen\Eloquent\mayHold;
use function OaGen\Http\field;
use function OaGen\Support\{mapEach, mapKeys, surely};
use function OaGen\Yii\{inputIn, insist};

/**
 * How a model's rules describe the request. An attribute holds the piece of input itself until it is validated. Only
 * then is it required, since code may fill it in between, and from then on it holds any value that its rules allow.
 */
trait OaTakesInput
{
    /** What each attribute held before the input was loaded into it. */
    private $oaBefore = [];

    /** Whether every request gets to the loading. */
    private $oaIsAlwaysLoaded = null;

    /** The piece of input under the form's name. */
    private $oaForm = null;

    private $oaReshaped = [];

    protected function oaNoteLoad(mixed $form): void
    {
        $this->oaForm = $form;
    }

    public function setAttributes(mixed $values, bool $safeOnly = true): void
    {
        $input = inputIn($values);
        $isInput = inputPath($input) !== null;
        $rules = $isInput ? $this->oaConstraints(null) : [];
        $this->oaIsAlwaysLoaded = $isInput ? \OaGen\isCertain() : $this->oaIsAlwaysLoaded;
        if ($isInput && $safeOnly) {
            $this->oaNoteUnknownRules();
        }
        foreach ($this->oaAssignable($safeOnly) as $name => $_) {
            if (!isConstant($name)) {
                continue;
            }
            if (isKnown($values) && is_array($values) && mayHold($values, $name)) {
                $this->$name = array_key_exists($name, $values) ? $values[$name] : $this->$name;
            } elseif ($isInput) {
                $this->oaTake(
                    $name,
                    $input[$name],
                    $rules[$name] ?? $this->oaColumnConstraints($name, new Constraints())
                );
            } elseif (!isKnown($values)) {
                $this->$name = $values;
            }
        }
    }

    private function oaAssignable(bool $safeOnly): array
    {
        if ($safeOnly && !isOwnMethod($this, 'safeAttributes')) {
            return array_filter($this->oaInScenario(), fn (string $name): bool => $name[0] !== '!');
        }

        return mapKeys($safeOnly ? $this->safeAttributes() : $this->attributes(), fn (string $name): string => $name);
    }

    private function oaNoteUnknownRules(): void
    {
        foreach ($this->getValidators() as $validator) {
            foreach ($validator->attributes as $name) {
                if (!isConstant($name)) {
                    \OaGen\Http\gap('not all rules of this model are known, so an input may be missing');
                }
            }
        }
    }

    private function oaTake(string $name, mixed $input, Constraints $rules): void
    {
        $before = $this->oaBefore[$name] = $this->oaHeld($name);
        if (isConstant($before) && is_scalar($before) && $before !== '') {
            $rules->keyword('default', $before);
            $rules->usually(['double' => 'number'][gettype($before)] ?? gettype($before));
        }
        $rules->isRequired = false;
        $rules->report($input);
        $this->$name = $input;
        if (surely(property_exists($this, $name))) {
            \OaGen\setProperty($this, $name, $input);
        }
    }

    protected function oaHeld(string $name): mixed
    {
        return $this->canGetProperty($name) || $this instanceof DynamicModel ? $this->$name : null;
    }

    /** @return array<string, Constraints> */
    private function oaConstraints(mixed $only): array
    {
        $all = mapEach($this->oaInScenario(), fn (): Constraints => new Constraints());
        $all = $only !== null && isConstant($only) ? array_intersect_key($all, array_flip((array) $only)) : $all;
        foreach ($this->getValidators() as $validator) {
            foreach ($validator->isActive($this->getScenario()) ? $validator->getAttributeNames() : [] as $name) {
                if (isConstant($name) && mayHold($all, $name)) {
                    $validator->oaConstrain($all[$name]);
                    $this->oaReshaped[$name] = $this->oaIsReshaped($name) || $validator->oaMayReshape();
                }
            }
        }

        return mapEach(
            $all,
            fn (Constraints $rules, string $name): Constraints => $this->oaColumnConstraints($name, $rules)
        );
    }

    /** Whether a rule may give the attribute another type on its way from the request. */
    protected function oaIsReshaped(string $name): bool
    {
        return surely($this->oaReshaped[$name] ?? false);
    }

    /** Adds what a table says, where the rules are silent. */
    protected function oaColumnConstraints(string $name, Constraints $rules): Constraints
    {
        return $rules;
    }

    /** Gives whether any rule can fail. */
    protected function oaApplyRules(mixed $only): bool
    {
        $all = $this->oaConstraints($only);
        $inputs = mapEach(
            $all,
            fn (Constraints $rules, mixed $name): mixed => isConstant($name) ? $this->oaInputIn($name) : null
        );
        $mayFail = false;
        foreach ($this->getValidators() as $validator) {
            if ($validator->isActive($this->getScenario())) {
                $mayFail = $mayFail || $validator::OA_MAY_FAIL;
                $validator->oaApply($this, $inputs);
            }
        }
        foreach ($inputs as $name => $input) {
            if (inputPath($input) !== null) {
                $this->oaSettle($name, $input, $all[$name]);
            }
        }

        return $mayFail;
    }

    private function oaInputIn(string $name): mixed
    {
        $value = withoutNull($this->oaHeld($name));

        return isKnown($value) && surely($value instanceof UploadedFile) ? $value->oaInput() : $value;
    }

    private function oaSettle(string $name, mixed $input, Constraints $rules): void
    {
        $before = $this->oaBefore[$name] ?? null;
        $isFilled = surely($rules->isRequired) || surely($rules->hasDefault);
        $rules->isRequired = surely(
            $rules->isRequired && !$rules->hasDefault && in_array($before, [null, '', []], true)
        );
        $rules->isNullable = $rules->isNullable && !$isFilled;
        $report = function () use ($rules, $input): void {
            $rules->report($input);
            [$source, $path] = inputPath($this->oaForm) ?? [null, []];
            if ($source !== null && $rules->isRequired) {
                field($source, $path, null, [], true);
            }
        };
        $this->oaIsAlwaysLoaded === false ? $report() : insist($report);
        if (inputPath($this->oaHeld($name)) !== null) {
            $like = $rules->like();
            $this->oaHold($name, $like === null || is_array($like) ? null : $like, $isFilled, $before);
        }
    }

    /** @param mixed $like Any value that the rules allow, or null where they do not say. */
    protected function oaHold(string $name, mixed $like, bool $isFilled, mixed $before): void
    {
        if ($like !== null) {
            $this->$name = $isFilled ? $like : either($like, $before);
        }
    }
}
