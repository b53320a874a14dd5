<?php

// spatie/laravel-permission, and the middleware of Laratrust and Entrust.

namespace OaGen\Laravel {
    class RoleCheck
    {
        public function handle(\Illuminate\Http\Request $request, \Closure $next): mixed
        {
            abort_if(\OaGen\anyBool(), 403, \OaGen\anyString());

            return $next($request);
        }
    }
}

namespace Laratrust\Middleware {
    class Role extends \OaGen\Laravel\RoleCheck {}

    class Permission extends \OaGen\Laravel\RoleCheck {}

    class Ability extends \OaGen\Laravel\RoleCheck {}

    class LaratrustRole extends \OaGen\Laravel\RoleCheck {}

    class LaratrustPermission extends \OaGen\Laravel\RoleCheck {}

    class LaratrustAbility extends \OaGen\Laravel\RoleCheck {}
}

namespace Zizaco\Entrust\Middleware {
    class EntrustRole extends \OaGen\Laravel\RoleCheck {}

    class EntrustPermission extends \OaGen\Laravel\RoleCheck {}

    class EntrustAbility extends \OaGen\Laravel\RoleCheck {}
}

namespace Spatie\Permission\Exceptions {
    class UnauthorizedException extends \Symfony\Component\HttpKernel\Exception\HttpException
    {
        public static function __callStatic(string $reason, array $arguments): static
        {
            return new static(403, \OaGen\anyString());
        }
    }
}

namespace Spatie\Permission\Middleware {
    use Closure;
    use Illuminate\Http\Request;

    class PermissionMiddleware
    {
        public static function using(mixed $names, ?string $guard = null): string
        {
            return static::class . ':' . implode('|', is_object($names) ? [$names->value] : (array) $names);
        }

        public function handle(Request $request, Closure $next): mixed
        {
            \OaGen\mayThrow(new \Spatie\Permission\Exceptions\UnauthorizedException(403, \OaGen\anyString()));

            return $next($request);
        }
    }

    class RoleMiddleware extends PermissionMiddleware {}

    class RoleOrPermissionMiddleware extends PermissionMiddleware {}
}

namespace Spatie\Permission\Middlewares {
    class PermissionMiddleware extends \Spatie\Permission\Middleware\PermissionMiddleware {}

    class RoleMiddleware extends PermissionMiddleware {}

    class RoleOrPermissionMiddleware extends PermissionMiddleware {}
}

namespace Spatie\Permission\Models {
    use Illuminate\Database\Eloquent\Model;

    class Permission extends Model
    {
        public function roles(): mixed
        {
            return $this->belongsToMany(config()->settled('permission.models.role', Role::class));
        }

        public static function findByName(string $name, ?string $guardName = null): static {}

        public static function findById(mixed $id, ?string $guardName = null): static {}

        public static function findOrCreate(string $name, ?string $guardName = null): static {}
    }

    class Role extends Model
    {
        use \Spatie\Permission\Traits\HasPermissions;

        public static function findByName(string $name, ?string $guardName = null): static {}

        public static function findById(mixed $id, ?string $guardName = null): static {}

        public static function findOrCreate(string $name, ?string $guardName = null): static {}
    }
}

namespace Spatie\Permission\Traits {
    use Illuminate\Support\Collection;
    use Spatie\Permission\Models\Permission;
    use Spatie\Permission\Models\Role;

    use function OaGen\anyString;
    use function OaGen\listOf;

    trait HasPermissions
    {
        public function permissions(): mixed
        {
            return $this->belongsToMany(config()->settled('permission.models.permission', Permission::class));
        }

        public function getAllPermissions(): Collection
        {
            return $this->permissions()->get();
        }

        public function getDirectPermissions(): Collection
        {
            return $this->getAllPermissions();
        }

        public function getPermissionsViaRoles(): Collection
        {
            return $this->getAllPermissions();
        }

        public function getPermissionNames(): Collection
        {
            return collect(listOf(anyString()));
        }

        public function scopePermission(mixed $query): void {}

        public function givePermissionTo(mixed ...$permissions): static {}

        public function syncPermissions(mixed ...$permissions): static {}

        public function revokePermissionTo(mixed $permission): static {}

        public function hasPermissionTo(mixed $permission): bool {}

        public function checkPermissionTo(mixed $permission): bool {}

        public function hasDirectPermission(mixed $permission): bool {}

        public function hasAnyPermission(mixed ...$permissions): bool {}

        public function hasAllPermissions(mixed ...$permissions): bool {}
    }

    trait HasRoles
    {
        use HasPermissions;

        public function roles(): mixed
        {
            return $this->belongsToMany(config()->settled('permission.models.role', Role::class));
        }

        public function getRoleNames(): Collection
        {
            return collect(listOf(anyString()));
        }

        public function scopeRole(mixed $query): void {}

        public function scopeWithoutRole(mixed $query): void {}

        public function assignRole(mixed ...$roles): static {}

        public function syncRoles(mixed ...$roles): static {}

        public function removeRole(mixed $role): static {}

        public function hasRole(mixed $roles): bool {}

        public function hasAnyRole(mixed ...$roles): bool {}

        public function hasAllRoles(mixed $roles): bool {}

        public function hasExactRoles(mixed $roles): bool {}
    }
}
