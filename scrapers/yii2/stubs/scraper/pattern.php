<?php

namespace OaGen\Yii;

use yii\web\UrlRule;

use function OaGen\Support\surely;

/** The pattern of a URL rule, such as `posts/<id:\d+>`, and the route that it leads to. */
final class Pattern
{
    const VARIABLE = '/<([\w._-]+):?([^>]+)?>/';

    public $route;

    /** With plain `{name}` variables. */
    private $path;
    private $domain = null;
    private $regexes = [];
    private $defaults;

    public function __construct(UrlRule $rule, private string $suffix)
    {
        $text = $rule->host === null ? $rule->pattern : rtrim($rule->host, '/') . '/' . ltrim($rule->pattern, '/');
        preg_match_all(self::VARIABLE, $text, $variables, PREG_SET_ORDER);
        foreach ($variables as $variable) {
            $this->regexes[$variable[1]] = $variable[2] ?? '[^/]+';
        }
        $text = preg_replace(self::VARIABLE, '{$1}', $text);
        if (preg_match('~^(?:[^/]*:)?//([^/]+)(.*)$~', $text, $parts)) {
            [, $this->domain, $text] = $parts;
        }
        [$this->path, $this->route, $this->defaults] = [trim($text, '/'), trim($rule->route, '/'), $rule->defaults];
    }

    /** Matches the paths that the rule takes. */
    public function regex(): string
    {
        $path = $this->domain === null ? $this->withSuffix($this->path) : "//$this->domain/$this->path";

        return $this->compile($path, '{', '}');
    }

    /** What the placeholders of the rule's route must be to lead to this one. */
    public function valuesFor(string $route): ?array
    {
        if (!surely(preg_match($this->compile($this->route, '<', '>'), $route, $groups))) {
            return null;
        }
        $values = [];
        foreach (array_keys($this->regexes) as $index => $name) {
            if (isset($groups["v$index"])) {
                $values[$name] = $groups["v$index"];
            }
        }

        return $values;
    }

    /** Those that must be given after the last placeholder of the route. */
    public function trailingVariables(): array
    {
        $names = [];
        foreach ($this->regexes as $name => $_) {
            if (str_contains($this->route, "<$name>")) {
                $names = [];
            } elseif (!array_key_exists($name, $this->defaults)) {
                $names[] = $name;
            }
        }

        return $names;
    }

    /** The URL where the route's placeholders have these values. */
    public function filled(array $values): array
    {
        $path = $this->path;
        foreach ($values as $name => $value) {
            $path = str_replace('{' . $name . '}', $value, $path);
        }
        [$shorter, $rest] = [[], $path];
        while (preg_match('~^(.*?)/?\{([^/{}]+)\}$~', $rest, $parts) && array_key_exists($parts[2], $this->defaults)) {
            $rest = $parts[1];
            $shorter = [$this->withSuffix($rest), ...$shorter];
        }

        return [
            'path' => $this->withSuffix($path),
            'shorterPaths' => $shorter,
            'patterns' => array_diff_key($this->regexes, $values),
            'defaults' => array_diff_key($this->defaults, $values),
            'domain' => $this->domain,
        ];
    }

    private function withSuffix(string $path): string
    {
        return $path === '' ? '' : $path . $this->suffix;
    }

    private function compile(string $template, string $open, string $close): string
    {
        $regex = preg_quote($template, '#');
        foreach (array_keys($this->regexes) as $index => $name) {
            $regex = str_replace(preg_quote("$open$name$close", '#'), "(?P<v$index>{$this->regexes[$name]})", $regex);
        }

        return "#^$regex$#u";
    }
}
