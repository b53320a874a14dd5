<?php

namespace OaGen\Symfony;

use JMS\Serializer\SerializationContext;
use Symfony\Component\Form\FormFactory;
use Symfony\Component\Form\FormTypeInterface;

/** The config of nelmio/api-doc-bundle, and what its `Model` stands for. */
final class ApiDoc
{
    public static function model(string $class, array $groups): mixed
    {
        if (is_a($class, FormTypeInterface::class, true)) {
            (new FormFactory())->create($class)->oaDeclare('body', [], true);

            return null;
        }
        $object = \OaGen\assume($class);
        if (!self::usesJms()) {
            return Framework::usesSerializer() ? (new Normalization(['groups' => $groups]))->value($object) : null;
        }
        $writesNull = Config::get('fos_rest.serializer.serialize_null')
            ?? Config::get('jms_serializer.default_context.serialization.serialize_null');
        $context = SerializationContext::create()->setGroups($groups)->setSerializeNull($writesNull ?? false);

        return (new JmsWalk($context))->value($object);
    }

    /** A form without options is the same on both sides. */
    public static function inputModel(string $class, array $groups, ?array $formOptions): void
    {
        if (is_a($class, FormTypeInterface::class, true)) {
            if ($formOptions) {
                (new FormFactory())->create($class, null, $formOptions)->oaDeclare('body', [], true);
            }

            return;
        }
        $validates = Config::get('nelmio_api_doc.use_validation_groups') && $groups !== [];
        $input = new Denormalization('body', ['groups' => $groups], $validates ? $groups : ['Default']);
        $input->isJms = self::usesJms();
        $input->object($class, []);
    }

    private static function usesJms(): bool
    {
        return Framework::usesJms() && Config::get('nelmio_api_doc.models.use_jms') !== false;
    }

    public static function models(): array
    {
        $models = [];
        foreach (Config::get('nelmio_api_doc.models.names') ?? [] as $model) {
            if (
                isset($model['alias'], $model['type'])
                && (class_exists($model['type']) || trait_exists($model['type']))
            ) {
                $models[$model['alias']] = [$model['type'], $model['groups'] ?? []];
            }
        }

        return $models;
    }

    /** Without its `security`, which would claim credentials for the operations that the firewall leaves open. */
    public static function documentation(): array
    {
        $documentation = Config::resolve(Config::get('nelmio_api_doc.documentation') ?? []);
        foreach (Config::get('nelmio_api_doc.areas.default.security') ?? [] as $name => $scheme) {
            $documentation['components']['securitySchemes'][$name] = Config::resolve($scheme);
        }
        if (isset($documentation['info']['version'])) {
            $documentation['info']['version'] = (string) $documentation['info']['version'];
        }

        return array_diff_key($documentation, ['security' => true, 'openapi' => true]);
    }

    /** Gives each scheme the name under which the config describes the same credential. */
    public static function renamed(array $schemes): array
    {
        $names = array_flip(
            array_map(self::credential(...), self::documentation()['components']['securitySchemes'] ?? [])
        );
        $renamed = [];
        foreach ($schemes as $name => $scheme) {
            $renamed += is_int($name)
                ? [$name => self::renamed($scheme)]
                : [$names[self::credential($scheme)] ?? $name => $scheme];
        }

        return $renamed;
    }

    private static function credential(array $scheme): string
    {
        $text = strtolower(
            $scheme['type'] === 'http' ? $scheme['scheme'] ?? '' : ($scheme['in'] ?? '') . ' ' . ($scheme['name'] ?? '')
        );

        return $text === 'header authorization' || $scheme['type'] === 'oauth2' ? 'bearer' : $text;
    }
}
