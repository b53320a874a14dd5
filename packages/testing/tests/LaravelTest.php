<?php

declare(strict_types=1);

namespace OaGen\Testing\Tests;

use Illuminate\Config\Repository;
use Illuminate\Contracts;
use Illuminate\Foundation\Application;
use Illuminate\Foundation\Exceptions\Handler;
use Illuminate\Foundation\Http\Kernel;
use Illuminate\Foundation\Testing\TestCase;
use Illuminate\Http\JsonResponse;
use Illuminate\Http\RedirectResponse;
use Illuminate\Http\Request;
use Illuminate\Http\Response;
use Illuminate\Http\UploadedFile;
use Illuminate\Support\Facades\Facade;
use OaGen\Testing\Laravel\ValidatesOpenApi;
use OaGen\Testing\Tests\Support\Notes;

final class LaravelTest extends TestCase
{
    use ValidatesOpenApi;

    protected function openApiDocument(): string
    {
        return Notes::DOCUMENT;
    }

    public function createApplication(): Application
    {
        $app = new Application(__DIR__);
        $app->instance('config', new Repository());
        $app->instance('request', Request::create('/'));
        $app->singleton(Contracts\Http\Kernel::class, Kernel::class);
        $app->singleton(Contracts\Debug\ExceptionHandler::class, Handler::class);
        $app->register(\Illuminate\Testing\ParallelTestingServiceProvider::class);
        $app->bootstrapWith([]);
        Facade::setFacadeApplication($app);

        $router = $app['router'];
        $router->get('api/notes/{id}', fn (int $id) => Notes::find($id));
        $router->get('api/latest', fn (Request $request) => new RedirectResponse("/api/notes/{$request->query('id')}"));
        $router->post('api/notes', fn (Request $request) => $request->filled('title')
            ? new JsonResponse(Notes::find(1), 201)
            : new JsonResponse(['message' => 'A title is needed.'], 422));
        $router->post('api/scans', fn () => new Response("\x89PNG", 200, ['Content-Type' => 'image/png']));

        return $app;
    }

    public function testGoodRequestsPass(): void
    {
        $this->getJson('/api/notes/1?with[]=tags')->assertOk();
        $this->postJson('/api/notes', ['title' => 'Tea'])->assertCreated();
        $this->post('/api/notes', ['title' => 'Tea', 'pinned' => false])->assertCreated();
    }

    public function testAWrongResponseFailsTheTest(): void
    {
        Notes::assertFails('response body at /id', fn () => $this->getJson('/api/notes/13'));
    }

    public function testAWrongRequestFailsOnlyIfTheApplicationAcceptsIt(): void
    {
        $this->postJson('/api/notes', ['title' => ''])->assertStatus(422);
        $wrong = ['title' => 'Tea', 'pinned' => 2];
        Notes::assertFails('request body at /pinned', fn () => $this->postJson('/api/notes', $wrong));
    }

    public function testOneRequestCanBeLeftUnchecked(): void
    {
        $this->withoutOpenApi()->getJson('/api/notes/13')->assertOk();
        Notes::assertFails('/id', fn () => $this->getJson('/api/notes/13'));
    }

    public function testUploadsAreCheckedAsMultipart(): void
    {
        $scan = fn ($dpi) => ['pages' => [UploadedFile::fake()->create('page.png', 1)], 'dpi' => $dpi];
        $this->post('/api/scans', $scan(300))->assertOk();
        $this->postJson('/api/scans', $scan(300))->assertOk();
        Notes::assertFails('request body at /dpi', fn () => $this->postJson('/api/scans', $scan('high')));
    }

    public function testAnArrayInTheBodyIsNoUpload(): void
    {
        $note = ['title' => 'Tea', 'pinned' => 'false', 'tags' => [['name' => 'green']]];
        Notes::assertFails('request body at /pinned', fn () => $this->postJson('/api/notes', $note));
        $this->postJson('/api/notes', ['pinned' => false] + $note)->assertCreated();
    }

    public function testEachHopOfARedirectIsChecked(): void
    {
        $this->followingRedirects()->get('/api/latest?id=1')->assertJson(['id' => 1]);
        $this->get('/api/latest?id=13')->assertRedirect();
        Notes::assertFails('/api/notes/13 -> 200', fn () => $this->followingRedirects()->get('/api/latest?id=13'));
    }
}
