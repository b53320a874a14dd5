<?php

declare(strict_types=1);

namespace OaGen\Testing\Tests;

use Nyholm\Psr7\Request;
use Nyholm\Psr7\Response;
use OaGen\Testing\Exception\OpenApiException;
use OaGen\Testing\Har\Entry;
use OaGen\Testing\Options;
use OaGen\Testing\Tests\Support\Notes;
use OaGen\Testing\Verifier;
use PHPUnit\Framework\TestCase;

final class VerifierTest extends TestCase
{
    public function testOneProcessRemembersTheWholeSuite(): void
    {
        $verifier = static fn () => Verifier::of(Notes::DOCUMENT, ['unused' => 'to have a process of its own']);
        $verifier()->check(Entry::at('GET', '/api/latest')->withResponse(new Response(302)));
        for ($id = 0; $id < 2000; $id++) {
            $verdict = $verifier()->check(Entry::at('GET', "/api/notes/{$id}"));
        }
        $this->assertSame('GET /notes/{id}', $verdict->operation);
        $coverage = $verifier()->coverage();
        $this->assertSame([2, 1], [$coverage['exercisedOperations'], $coverage['exercisedStatuses']]);
    }

    public function testFormatsAreDefinedByPattern(): void
    {
        $verifier = Verifier::of(Notes::DOCUMENT, ['colour' => '#[0-9a-f]{6}']);
        $themed = static fn ($name) => Entry::of(new Request('GET', '/api/notes/1', ['Cookie' => "theme={$name}"]));
        $this->assertTrue($verifier->check($themed('%23ff0000'))->passed());
        $this->assertSame('invalid-parameter', $verifier->check($themed('red'))->findings[0]->code);
    }

    public function testOptionsApplyToOneExchange(): void
    {
        $verifier = Verifier::of(Notes::DOCUMENT);
        $entry = Entry::at('GET', '/elsewhere');
        $this->assertTrue($verifier->check($entry, new Options(ignoreUndocumentedPaths: true))->passed());
        $this->assertSame(404, $verifier->check($entry)->findings[0]->status);
    }

    public function testABodyLargerThanAPipeIsSentWhole(): void
    {
        $body = json_encode(['title' => str_repeat('a', 2_000_000), 'id' => 'last']);
        $response = new Response(200, ['Content-Type' => 'application/json'], $body);
        $verdict = Verifier::of(Notes::DOCUMENT)->check(Entry::at('GET', '/api/notes/1')->withResponse($response));
        $this->assertSame('/id', $verdict->findings[0]->at);
    }

    public function testAMissingDocumentIsNamed(): void
    {
        $this->expectException(OpenApiException::class);
        $this->expectExceptionMessage('cannot read missing.yaml');
        Verifier::of('missing.yaml')->coverage();
    }

    public function testAMissingBinaryHasARemedy(): void
    {
        $this->expectException(OpenApiException::class);
        $this->expectExceptionMessage('OA_GEN_BINARY');
        Verifier::of(Notes::DOCUMENT, binary: __DIR__ . '/missing')->coverage();
    }
}
