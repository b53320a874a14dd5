<?php

namespace yii\helpers;

use function OaGen\{anyString, isConstant};

class BaseInflector
{
    /** Whole words, and so only controllers outside modules, that do not follow their ending. */
    const OA_WORDS = [
        'atlas' => 'atlases', 'corpus' => 'corpuses', 'curve' => 'curves', 'genus' => 'genera', 'loaf' => 'loaves',
        'money' => 'monies', 'ox' => 'oxen', 'equipment' => 'equipment', 'information' => 'information',
        'pasta' => 'pasta', 'rice' => 'rice', 'software' => 'software', 'hardware' => 'hardware',
        'progress' => 'progress',
    ];

    /** What replaces an ending. The first that fits counts. */
    const OA_ENDINGS = [
        'deer|fish|sheep|pox|media|staff|[nrlm]ese' => '$0', 'foot' => 'feet', 'tooth' => 'teeth', 'human' => 'humans',
        'quiz' => 'quizzes', '(?<=[ml])ouse' => 'ice', '(?<=matr|vert)[ie]x' => 'ices', '(?<=ind)[ie]x' => 'ices',
        'x|ch|ss|sh|alias' => '$0es', '(?<=[^aeiouy])y|(?<=qu)y' => 'ies', '(?<!f)fe|(?<=[lr])f' => 'ves',
        'sis' => 'ses',
        '(?<=[ti])um' => 'a', 'person' => 'people', 'man' => 'men', 'child' => 'children',
        'buffalo|tomato|potato|echo|hero|veto' => '$0es',
        '(alumn|cact|foc|fung|nucle|radi|syllab|termin|vir)us' => '$1i',
        'us' => 'uses', '(ax|test)is' => '$1es', 's' => 's', '.' => '$0s',
    ];

    public static function pluralize(string $word): string
    {
        if (!isConstant($word) || isset(self::OA_WORDS[$word])) {
            return isConstant($word) ? self::OA_WORDS[$word] : anyString();
        }
        foreach (self::OA_ENDINGS as $ending => $plural) {
            if (preg_match("/(?:$ending)$/i", $word)) {
                return preg_replace("/(?:$ending)$/i", $plural, $word);
            }
        }

        return $word;
    }

    public static function singularize(string $word): string
    {
        return \OaGen\Support\singular($word);
    }

    public static function camel2id(string $name, string $separator = '-', bool $strict = false): string
    {
        $marked = preg_replace($strict ? '/[A-Z]/' : '/(?<![A-Z])[A-Z]/', "$separator\$0", $name);

        return strtolower(trim($strict ? $marked : str_replace('_', $separator, $marked), $separator));
    }

    public static function id2camel(string $id, string $separator = '-'): string
    {
        return str_replace(' ', '', ucwords(str_replace($separator, ' ', $id)));
    }

    public static function camelize(string $word): string
    {
        return self::id2camel(preg_replace('/[^a-z\d]+/i', '-', $word));
    }

    public static function variablize(string $word): string
    {
        return lcfirst(self::camelize($word));
    }

    public static function underscore(string $words): string
    {
        return self::camel2id($words, '_', true);
    }

    public static function __callStatic(string $name, array $params): string {}
}

class Inflector extends BaseInflector {}

class BaseStringHelper
{
    public static function matchWildcard(string $pattern, string $string): bool
    {
        if (!str_contains($pattern, '*') && !str_contains($pattern, '?')) {
            return $pattern === $string;
        }

        return preg_match('#^' . strtr(preg_quote($pattern, '#'), ['\*' => '.*', '\?' => '.']) . '$#', $string) === 1;
    }

    public static function basename(string $path, string $suffix = ''): string
    {
        return basename(strtr($path, '\\', '/'), $suffix);
    }

    public static function startsWith(string $string, string $with): bool
    {
        return str_starts_with($string, $with);
    }

    public static function endsWith(string $string, string $with): bool
    {
        return str_ends_with($string, $with);
    }

    /** @return list<string> */
    public static function explode(string $string, string $delimiter = ','): array {}

    public static function byteLength(string $string): int {}

    public static function countWords(string $string): int {}

    public static function __callStatic(string $name, array $params): string {}
}

class StringHelper extends BaseStringHelper {}

class BaseJson
{
    public static function encode(mixed $value, int $options = 320): string
    {
        return json_encode($value);
    }

    public static function htmlEncode(mixed $value): string
    {
        return json_encode($value);
    }

    public static function decode(mixed $json, bool $asArray = true): mixed
    {
        return json_decode($json, $asArray);
    }
}

class Json extends BaseJson {}

/** Each static method gives text. */
abstract class OaTextHelper
{
    public static function __callStatic(string $name, array $params): string {}
}

class BaseUrl extends OaTextHelper
{
    public static function isRelative(string $url): bool {}
}

class Url extends BaseUrl {}

class BaseHtml extends OaTextHelper {}

class Html extends BaseHtml {}

class HtmlPurifier extends OaTextHelper {}

class Markdown extends OaTextHelper {}

class VarDumper extends OaTextHelper {}

class BaseFileHelper extends OaTextHelper
{
    public static function createDirectory(string $path): bool {}

    public static function unlink(string $path): bool {}

    /** @return list<string> */
    public static function findFiles(string $dir, array $options = []): array {}

    /** @return list<string> */
    public static function findDirectories(string $dir, array $options = []): array {}
}

class FileHelper extends BaseFileHelper {}
