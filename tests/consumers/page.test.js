// The file that `--format html` writes, opened from the disk.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { after, test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { REPOSITORY, copyOfProject, generate, launch, newTab, screenshot } from './harness.js';

const browser = await launch();
after(() => browser.close());

function address(root, name = 'api') {
    return pathToFileURL(join(root, `api_docs/${name}.html`)).href;
}

test('a search opens an operation of the Laravel example', async (t) => {
    const root = copyOfProject(t, join(REPOSITORY, 'examples/laravel'));
    generate(root, '--format', 'html');
    const { page, strays } = await newTab(t, browser);
    await page.goto(address(root));
    await page.getByRole('button', { name: /search/i }).first().click();
    await page.getByRole('combobox').fill('List the teas');
    await page.getByRole('option', { name: /List the teas/ }).first().click();
    await page.waitForURL(/GET\/api\/teas$/);
    await page.getByText('singleGarden').first().waitFor();
    await page.getByRole('combobox').waitFor({ state: 'hidden' });
    await screenshot(page, 'page');
    assert.deepEqual(strays, []);
});

test('markup in a docblock stays text', async (t) => {
    const root = copyOfProject(t);
    generate(root, '--format', 'html');
    const { page, strays } = await newTab(t, browser);
    await page.goto(`${address(root)}#tag/berth/POST/api/berths/{number}/notes`);
    await page.getByRole('heading', { name: 'Leave a note <i>here</i>' }).waitFor();
    const text = await page.getByText('Before </script>').innerText();
    await screenshot(page, 'markup');
    assert.match(text, /<script>window\.injected = 1<\/script> and <img src=x onerror=.window\.injected = 2.>/);
    assert.match(text, /\{\{braces\}\}, a List<Berth> and a \| pipe/);
    assert.equal(await page.evaluate('window.injected'), undefined);
    assert.deepEqual(strays, []);
});

test("a customer's page holds nothing of another's", async (t) => {
    const root = copyOfProject(t);
    generate(root, '--format', 'html', '--split-by-tag');
    const words = ['depthInMetres', 'isBonded', 'undeclared', 'Count the manifests', 'sailings', 'Ferries'];
    const seenBy = (name) => words.filter((word) => readFileSync(new URL(address(root, name)), 'utf8').includes(word));
    assert.deepEqual(seenBy('api.Customs'), ['depthInMetres', 'isBonded', 'undeclared', 'Count the manifests']);
    assert.deepEqual(seenBy('api.Ferries'), ['depthInMetres', 'sailings', 'Ferries']);
    const { page } = await newTab(t, browser);
    await page.goto(address(root, 'api.Ferries'));
    await page.getByText('Show the timetable').first().waitFor();
    assert.equal(await page.getByText('manifests').count(), 0);
});

test('trying an operation asks the API itself', async (t) => {
    const api = createServer((request, response) => {
        response.writeHead(200, { 'Content-Type': 'application/json', 'Access-Control-Allow-Origin': '*' });
        response.end(JSON.stringify({ answered: `${request.method} ${request.url}` }));
    });
    await once(api.listen(0, '127.0.0.1'), 'listening');
    t.after(() => api.close());
    const root = copyOfProject(t);
    writeFileSync(join(root, 'header.yaml'), `servers: [{url: 'http://127.0.0.1:${api.address().port}'}]`);
    generate(root, '--format', 'html', '--header', 'header.yaml', '--filter', '/api/ferries');
    const { page, strays } = await newTab(t, browser);
    await page.goto(address(root));
    await page.getByRole('button', { name: /Test Request/ }).click();
    await page.getByRole('button', { name: /^Send/ }).first().click();
    await page.getByText('"GET /api/ferries/timetable"').waitFor();
    await screenshot(page, 'try');
    assert.deepEqual(strays, []);
});
