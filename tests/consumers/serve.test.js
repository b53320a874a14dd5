// `oa-gen serve`, while its project is edited.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { after, test } from 'node:test';
import { CONTROLLER, copyOfProject, edit, launch, newTab, screenshot, serve } from './harness.js';

const browser = await launch();
after(() => browser.close());

test('an edit shows up, and a broken file leaves the last good document', async (t) => {
    const root = copyOfProject(t);
    const controller = join(root, CONTROLLER);
    const { page, strays } = await newTab(t, browser);
    await page.goto(await serve(t, root));
    const shown = (text) => page.frameLocator('iframe').getByText(text).first().waitFor();
    await shown('List the berths');

    edit(controller, "'depthInMetres'", "'depthInFathoms'");
    await shown('depthInFathoms');
    await screenshot(page, 'serve');

    edit(controller, 'random_int(4, 18),', 'random_int(4, 18,');
    await page.getByRole('alert').getByText('last good document').waitFor();
    await page.reload();
    await shown('depthInFathoms');
    await page.getByRole('link', { name: /Diagnostics/ }).click();
    await shown(`${CONTROLLER}:`);
    await shown('syntax-error');
    await screenshot(page, 'broken');

    edit(controller, "'depthInFathoms' => random_int(4, 18,", "'depthInFeet' => random_int(4, 18),");
    await page.getByRole('link', { name: 'Reference' }).click();
    await shown('depthInFeet');
    await page.getByRole('alert').waitFor({ state: 'hidden' });
    assert.deepEqual(strays, []);
});

test('the bar switches between customers, and leads to the gaps', async (t) => {
    const { page } = await newTab(t, browser);
    const frame = page.frameLocator('iframe');
    await page.goto(await serve(t, copyOfProject(t)));
    await frame.getByText('Count the manifests').first().waitFor();
    assert.deepEqual(await page.getByRole('option').allTextContents(), ['api', 'api: Customs', 'api: Ferries']);

    await page.getByRole('combobox').selectOption('api: Ferries');
    await page.waitForURL(/Ferries/);
    await frame.getByText('Show the timetable').first().waitFor();
    assert.doesNotMatch(await frame.locator('#openapi').textContent(), /manifests|isBonded|Customs/);

    await page.getByRole('link', { name: /1 gap/ }).click();
    assert.match(await frame.getByRole('row', { name: /Tides/ }).innerText(), /BerthController\.php:16/);
    await screenshot(page, 'diagnostics');
});

test("a customer's page never shows another document", async (t) => {
    const root = copyOfProject(t);
    const { page } = await newTab(t, browser);
    const frame = page.frameLocator('iframe');
    const address = await serve(t, root);
    await page.goto(`${address}?document=api.Ferries`);
    await frame.getByText('Show the timetable').first().waitFor();
    const download = page.waitForEvent('download');
    await frame.getByRole('button', { name: /Download OpenAPI/ }).first().click();
    assert.match((await download).suggestedFilename(), /ferries/i);

    edit(join(root, CONTROLLER), '@OA-Partial-Tags Ferries', '@OA-Partial-Tags Barges');
    for (const name of ['api.Ferries', 'api.Unheard']) {
        await page.getByRole('alert').getByText(`There is no document "${name}"`).waitFor();
        await frame.locator('#openapi').waitFor({ state: 'detached' });
        assert.equal(await page.getByRole('link', { name: 'YAML' }).count(), 0);
        await page.goto(`${address}?document=api.Unheard`);
    }
});
