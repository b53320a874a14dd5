<?php

namespace OaGen\Symfony;

use Closure;
use Symfony\Component\HttpFoundation\Response;
use Symfony\Component\HttpKernel\Event\{ControllerArgumentsEvent, ControllerEvent, RequestEvent, ViewEvent};
use Symfony\Component\Routing\Route;
use Throwable;

use function OaGen\Http\anyPathLike;
use function OaGen\Http\send;
use function OaGen\{anyString, input, invoke, isConstant, isKnown};

final class Endpoint extends \OaGen\Http\Endpoint
{
    const ANY = ['GET', 'POST', 'PUT', 'PATCH', 'DELETE'];

    const FIREWALL_PRIORITY = 8;
    const TEMPLATES = [
        'Symfony\Bridge\Twig\Attribute\Template',
        'Sensio\Bundle\FrameworkExtraBundle\Configuration\Template',
    ];

    /** The id of the controller's service. */
    private ?string $service = null;

    private array $variables = [];

    public function __construct(string $name, public Route $route)
    {
        $this->name = $name;
    }

    public function prepare(): bool
    {
        $route = $this->route;
        $path = Config::resolve($route->oaPath);
        if (!isConstant($path)) {
            $path = $route->setPath(\OaGen\Http\settledPath($path))->oaPath;
        }
        $this->methods = $route->oaMethods ?: self::ANY;
        if (!isConstant($path)) {
            $this->path = $path;
            $start = \OaGen\Http\knownStart($path);
            $this->isApi = substr_count($start, '/') === 1 || str_contains($start, '/api/');

            return true;
        }
        $this->path = str_replace('{!', '{', $path);
        if (str_contains($path, '{')) {
            $this->readVariables($path);
        }
        $host = Config::resolve(is_array($route->oaHost) ? reset($route->oaHost) : $route->oaHost);
        $this->domain = $host;
        $this->isApi = str_contains("$path/", '/api/') || str_starts_with($path, '/api.')
            || (isConstant($host) && str_starts_with($host ?? '', 'api.'));
        $this->findController($route->getDefault('_controller'));
        $this->middleware = Access::names($this);
        if (!$route->oaMethods && Login::isAt($this)) {
            $this->methods = ['POST'];
        }

        return true;
    }

    private function readVariables(string $path): void
    {
        $route = $this->route;
        preg_match_all('/\{(\w+)\}/', $this->path, $found);
        $this->variables = $found[1];
        foreach (array_intersect_key($route->oaRequirements, array_flip($this->variables)) as $name => $regex) {
            $regex = is_array($regex) ? new $regex['class'](...$regex['arguments']) : Config::resolve($regex);
            $this->patterns[$name] = preg_replace('/^(\^|\\\\A)|(\$|\\\\z)$/', '', (string) $regex);
        }
        // The variables at the end that have a default may be left out, each with its separator.
        while (preg_match('~^(.*)[-/,;.:_+*=@|]\{(\w+)\}$~', $path, $last)) {
            if (!array_key_exists($last[2], $route->oaDefaults)) {
                break;
            }
            $path = $last[1];
            $this->shorterPaths = [str_replace('{!', '{', $path) ?: '/', ...$this->shorterPaths];
        }
    }

    private function findController(mixed $controller): void
    {
        if ($controller === null || $controller instanceof Closure) {
            $this->handler = $controller;
            $this->action = $controller === null ? '(no controller)' : null;

            return;
        }
        [$target, $method] = (is_array($controller) ? $controller : preg_split('/::?/', $controller))
            + [1 => '__invoke'];
        $this->service = is_object($target) ? $target::class : ltrim($target, '\\');
        $this->handler = [
            $this->service === 'kernel' ? Framework::$kernel::class : Container::classOf($this->service),
            $method,
        ];
    }

    /** A path that the route matches, for the patterns of firewalls and rules. */
    public function samplePath(): string
    {
        $path = $this->path;
        foreach ($this->variables as $name) {
            $default = Config::resolve($this->route->getDefault($name));
            $sample = preg_match('/^\(?([\w-]+)(\||$)/', $this->patterns[$name] ?? '', $first) ? $first[1] : '1';
            $path = str_replace(
                '{' . $name . '}',
                isConstant($default) && is_string($default) ? $default : $sample,
                $path
            );
        }

        return $path;
    }

    /** The notes of the action and of its class. */
    public function notes(string|array $wanted): array
    {
        return is_array($this->handler)
            ? [...notes($this->handler[0], null, $wanted), ...notes($this->handler[0], $this->handler[1], $wanted)]
            : [];
    }

    public function respond(string $method): mixed
    {
        $matched = ['_route' => $this->name] + Config::resolve($this->route->oaDefaults);
        foreach ($this->variables as $name) {
            $matched[$name] = input('matched')[$name];
        }
        $request = CurrentRequest::start($method, anyPathLike($this->path), $matched);
        Listeners::pass($this, 'kernel.request', new RequestEvent(), above: self::FIREWALL_PRIORITY);
        Access::guardPath($this, $request);
        if ($method !== 'GET' && Login::isAt($this)) {
            $answer = Login::attempt($this, $request);
            if ($answer !== null) {
                \OaGen\Http\standInForAction();

                return $answer;
            }
        }
        Listeners::pass($this, 'kernel.request', new RequestEvent(), upTo: self::FIREWALL_PRIORITY);
        $action = is_array($this->handler) ? [Container::get($this->service), $this->handler[1]] : $this->handler;
        if ($action === null) {
            return null;
        }
        if (is_array($action) && !class_exists($this->handler[0])) {
            return new Response('', \OaGen\anyInt());
        }
        Listeners::pass($this, 'kernel.controller', new ControllerEvent($this, $action));
        RestParameters::declare($this);
        $resolve = fn (): array => (new Arguments($this, $action, $request))->resolve($this->variables);
        $arguments = $this->skipsBlockingLayers ? \OaGen\attempt($resolve) ?? [] : $resolve();
        Access::guardAction(Access::notes($this), $arguments);
        $event = new ControllerArgumentsEvent($this, $action, $arguments);
        Listeners::pass($this, 'kernel.controller_arguments', $event);

        return invoke($action, $arguments);
    }

    public function reply(mixed $result): void
    {
        if (!isKnown($result)) {
            send(\OaGen\anyInt(), $result);
        } elseif ($result instanceof Response) {
            Listeners::send($result);
        } elseif (!Listeners::notify('kernel.view', new ViewEvent($result))) {
            $response = $this->serialized($result) ?? RestView::answer($this, $result);
            if ($response !== null) {
                \OaGen\eachCase($response, Listeners::send(...));
            } elseif ($this->notes(self::TEMPLATES) !== []) {
                send(200, anyString());
            }
        }
    }

    private function serialized(mixed $result): ?Response
    {
        foreach ($this->notes(Arguments::MAP . 'Serialize') as $note) {
            $given = named($note, 'code', 'headers', 'context');
            $content = json_encode((new Normalization($given['context'] ?? []))->value($result));

            return new Response($content, $given['code'] ?? 200, $given['headers'] ?? []);
        }

        return null;
    }

    public function rescue(Throwable $exception): void
    {
        // Where the class comes from a package that is not there, nothing is known of its status.
        if (is_subclass_of($exception::class, Throwable::class)) {
            Errors::answer($exception);
        }
    }
}
