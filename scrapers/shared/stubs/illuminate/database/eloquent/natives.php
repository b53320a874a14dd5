<?php

// What the stubs of Eloquent leave to Rust. Members whose names start with `oa` are ours, not Eloquent's.

namespace OaGen\Eloquent;

use Illuminate\Database\Eloquent\Model;

/** Gives a model the properties that `oaPrepare()` sets. That runs once for each class. */
function prepare(Model $model): void {}

/** A prepared model of this class, whose constructor does not run again. */
function blank(Model|string $like): Model {}

/** An attribute or relation, through its accessor or cast. */
function read(Model $model, string $key): mixed {}

/** An attribute before its accessor or cast. */
function stored(Model $model, string $key): mixed {}

/** Sets an attribute. A column keeps its type, and outside input is noted to have that type. */
function store(Model $model, string $key, mixed $value): void {}

/** The name of `getFooAttribute()`, or of a `foo()` that gives an `Attribute`. */
function accessor(Model $model, string $key): ?string {}

function mutator(Model $model, string $key): ?string {}

/** Whether some path sets this very key. Never undecided. */
function mayHold(array $array, mixed $key): bool {}

/** The constant strings among the values, at any depth. */
function names(mixed ...$values): array {}

/** The values that are not hidden. One that is hidden on some paths is optional. */
function shown(array $values, array $hidden, array $visible): array {}

/** What `fill()` takes. From outside input it reads the fillable keys, or without any, those of `$columns`. */
function fillable(array $given, array $guarded, array $fillable, array $columns): array {}

/** Passes each value that has a cast or an accessor, or with `$all` each one, through `oaShown()`. */
function serialized(Model $model, array $values, bool $all = false): array {}

/** The value, filled from the `@property` tags of this name. What stays unknown names the model and the attribute. */
function refined(Model $model, string $key, mixed $value): mixed {}

/** The array in a JSON column, as far as `@property` tags tell, whatever object a cast then makes of it. */
function decoded(Model $model, string $key): array {}

/** The columns that `@property` tags suggest. */
function documentedRow(Model $model): array {}

/**
 * Calls the builder's `oaNested()` with each closure among the arguments, and gives the builder.
 *
 * @param bool $compares Whether the first argument is a column, whose type outside input among the others then has.
 */
function constrain(object $builder, array $arguments, bool $compares = false): object {}

/** Notes that outside input is used as an integer. */
function counted(mixed $value): void {}

/** The name of the method that is this local scope. */
function scopeOf(Model $model, string $name): ?string {}

/** The arguments of `with()` by dotted path, parents included. Each is true, a closure or a list of columns. */
function eagerLoads(mixed ...$relations): array {}

/** The eager loads that lie under one relation. */
function loadsUnder(array $loads, string $relation): array {}

/** The arguments of `select()`, as `OaGen\Database\select()` takes them. */
function selection(object $query, mixed $columns): array {}

/**
 * The methods that its traits want called.
 *
 * @param 'Boot'|'Initialize' $kind Once for the class, or on each new model.
 */
function traitHooks(Model $model, string $kind): array {}

/** The project's models that have a `morphOne()` or `morphMany()` of this name. */
function morphOwners(string $name): array {}

/** Notes that outside input is a list of values of the column. */
function listed(object $builder, mixed $column, mixed $values): void {}

/** The arguments of an attribute on the model's class, or on the nearest parent that has it. */
function classAttribute(Model $model, string $attribute): ?array {}

/** Null under each name in the list. A name that is there on some paths only is optional. */
function keyed(array $names): array {}

/** What `oaRelated()` gives for each key that is not dotted. */
function related(Model $model, array $loaded, bool $snakeCase = false): array {}

/** The name of the innermost method of the project that is being evaluated. */
function callingMethod(): string {}

/** Calls a scope whatever its visibility. */
function callScope(Model $model, string $method, array $arguments): mixed {}

/** The model's class that a builder or collection of the project names in `@extends`. */
function modelOf(object $object): ?string {}
