<?php

// The controllers' traits of laravel/ui, as they answer a client that asks for JSON.

namespace Illuminate\Foundation\Auth;

use Illuminate\Auth\Access\AuthorizationException;
use Illuminate\Contracts\Auth\PasswordBroker;
use Illuminate\Http\{JsonResponse, Request};
use Illuminate\Validation\ValidationException;
use Illuminate\View\View;

use function OaGen\{anyBool, anyString, mayThrow};

trait RedirectsUsers
{
    public function redirectPath(): string {}

    protected function guard(): mixed
    {
        return app('auth')->guard();
    }
}

trait ThrottlesLogins
{
    protected function hasTooManyLoginAttempts(Request $request): bool {}

    protected function incrementLoginAttempts(Request $request): void {}

    protected function clearLoginAttempts(Request $request): void {}

    protected function fireLockoutEvent(Request $request): void {}

    protected function sendLockoutResponse(Request $request): mixed
    {
        throw ValidationException::withMessages([])->status(429);
    }

    protected function throttleKey(Request $request): string {}

    protected function limiter(): \Illuminate\Cache\RateLimiter {}

    public function maxAttempts(): int {}

    public function decayMinutes(): int {}
}

trait AuthenticatesUsers
{
    use RedirectsUsers;
    use ThrottlesLogins;

    /** @package-action */
    public function showLoginForm(): View {}

    public function username(): string
    {
        return 'email';
    }

    /** @package-action */
    public function login(Request $request): mixed
    {
        $this->validateLogin($request);
        if ($this->hasTooManyLoginAttempts($request)) {
            return $this->sendLockoutResponse($request);
        }
        if (!$this->attemptLogin($request)) {
            return $this->sendFailedLoginResponse($request);
        }

        return $this->sendLoginResponse($request);
    }

    /** @package-action */
    public function logout(Request $request): mixed
    {
        return $this->loggedOut($request) ?: new JsonResponse([], 204);
    }

    protected function validateLogin(Request $request): void
    {
        $request->validate(array_fill_keys([$this->username(), 'password'], 'required|string'));
    }

    protected function credentials(Request $request): array
    {
        return $request->only([$this->username(), 'password']);
    }

    protected function attemptLogin(Request $request): mixed
    {
        return $this->guard()->attempt($this->credentials($request), $request->boolean('remember'));
    }

    protected function sendLoginResponse(Request $request): mixed
    {
        return $this->authenticated($request, $this->guard()->user()) ?: new JsonResponse([], 204);
    }

    protected function sendFailedLoginResponse(Request $request): mixed
    {
        throw ValidationException::withMessages([]);
    }

    protected function authenticated(Request $request, mixed $user): void {}

    protected function loggedOut(Request $request): void {}
}

trait RegistersUsers
{
    use RedirectsUsers;

    /** @package-action */
    public function showRegistrationForm(): View {}

    /** @package-action */
    public function register(Request $request): mixed
    {
        $input = $request->all();
        $this->validator($input)->validate();
        $this->guard()->login($user = $this->create($input));

        return $this->registered($request, $user) ?: new JsonResponse([], 201);
    }

    protected function registered(Request $request, mixed $user): void {}
}

trait SendsPasswordResetEmails
{
    /** @package-action */
    public function showLinkRequestForm(): View {}

    public function broker(): mixed
    {
        return app('auth.password');
    }

    /** @package-action */
    public function sendResetLinkEmail(Request $request): mixed
    {
        $this->validateEmail($request);
        $outcome = $this->broker()->sendResetLink($this->credentials($request));
        if ($outcome !== PasswordBroker::RESET_LINK_SENT) {
            return $this->sendResetLinkFailedResponse($request, $outcome);
        }

        return $this->sendResetLinkResponse($request, $outcome);
    }

    protected function validateEmail(Request $request): void
    {
        $request->validate(['email' => ['required', 'email']]);
    }

    protected function credentials(Request $request): array
    {
        return $request->only(['email']);
    }

    protected function sendResetLinkResponse(Request $request, string $response): mixed
    {
        return new JsonResponse(['message' => anyString()]);
    }

    protected function sendResetLinkFailedResponse(Request $request, string $response): mixed
    {
        throw ValidationException::withMessages([]);
    }
}

trait ResetsPasswords
{
    use RedirectsUsers;

    /** @package-action */
    public function showResetForm(Request $request): View {}

    public function broker(): mixed
    {
        return app('auth.password');
    }

    /** @package-action */
    public function reset(Request $request): mixed
    {
        $request->validate($this->rules());
        $outcome = $this->broker()->reset($this->credentials($request), $this->resetPassword(...));
        if ($outcome !== PasswordBroker::PASSWORD_RESET) {
            return $this->sendResetFailedResponse($request, $outcome);
        }

        return $this->sendResetResponse($request, $outcome);
    }

    protected function rules(): array
    {
        return [
            'token' => 'required|string',
            'email' => 'required|email',
            'password' => 'required|password_text|confirmed',
        ];
    }

    protected function validationErrorMessages(): array
    {
        return [];
    }

    protected function credentials(Request $request): array
    {
        return $request->only(['token', 'email', 'password', 'password_confirmation']);
    }

    protected function resetPassword(mixed $user, string $password): void
    {
        $this->guard()->login($user);
    }

    protected function setUserPassword(mixed $user, string $password): void {}

    protected function sendResetResponse(Request $request, string $response): mixed
    {
        return new JsonResponse(['message' => anyString()]);
    }

    protected function sendResetFailedResponse(Request $request, string $response): mixed
    {
        throw ValidationException::withMessages([]);
    }
}

trait VerifiesEmails
{
    use RedirectsUsers;

    /** @package-action */
    public function show(Request $request): View {}

    /** @package-action */
    public function verify(Request $request): mixed
    {
        mayThrow(new AuthorizationException());
        $own = anyBool() ? $this->verified($request) : null;

        return $own ?: new JsonResponse([], 204);
    }

    /** @package-action */
    public function resend(Request $request): mixed
    {
        return new JsonResponse([], $request->user()->hasVerifiedEmail() ? 204 : 202);
    }

    protected function verified(Request $request): void {}
}
