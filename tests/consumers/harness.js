// What the tests share: the binary, a copy of the project to edit, and Chromium.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { createInterface } from 'node:readline';
import { chromium } from 'playwright-core';

/** @import {TestContext} from 'node:test' */
/** @import {Browser, Page} from 'playwright-core' */

export const REPOSITORY = join(import.meta.dirname, '../..');
export const CONTROLLER = 'app/Http/Controllers/BerthController.php';
const BINARY = process.env.OA_GEN_BINARY ?? join(REPOSITORY, 'target/debug/oa-gen');
const PATIENCE_MILLISECONDS = 60_000;

/**
 * @param {TestContext} test
 * @param {string} source
 */
export function copyOfProject(test, source = join(import.meta.dirname, 'project')) {
    const root = mkdtempSync(join(tmpdir(), 'oa-gen-'));
    cpSync(source, root, { recursive: true });
    test.after(() => rmSync(root, { recursive: true }));
    return root;
}

/**
 * @param {string} file
 * @param {string} old
 * @param {string} replacement
 */
export function edit(file, old, replacement) {
    const text = readFileSync(file, 'utf8');
    if (!text.includes(old)) {
        throw new Error(`${file} lacks ${old}`);
    }
    writeFileSync(file, text.replace(old, replacement));
}

/**
 * @param {string} root
 * @param {string[]} flags
 */
export function generate(root, ...flags) {
    execFileSync(BINARY, ['generate', '--quiet', ...flags], { cwd: root });
}

/**
 * @param {TestContext} test
 * @param {string} root
 * @returns {Promise<string>} Its address.
 */
export async function serve(test, root) {
    const server = spawn(BINARY, ['serve', '--port', '0'], { cwd: root, stdio: ['ignore', 'pipe', 'ignore'] });
    test.after(() => server.kill());
    const signal = AbortSignal.timeout(PATIENCE_MILLISECONDS);
    const [line] = await once(createInterface(server.stdout), 'line', { signal });
    return line.replace('Serving ', '');
}

export function launch() {
    const onPath = (process.env.PATH ?? '').split(delimiter).map((folder) => join(folder, 'chromium'));
    return chromium.launch({
        executablePath: process.env.CHROMIUM ?? onPath.find((path) => existsSync(path)),
        args: ['--disable-gpu', '--disable-quic'],
    });
}

/**
 * A request that would leave the machine is stopped, and stands in `strays` beside each uncaught exception.
 *
 * @param {TestContext} test
 * @param {Browser} browser
 */
export async function newTab(test, browser) {
    const page = await browser.newPage({ viewport: { width: 1440, height: 900 }, reducedMotion: 'reduce' });
    test.after(() => page.close());
    page.setDefaultTimeout(PATIENCE_MILLISECONDS);
    /** @type {string[]} */
    const strays = [];
    page.on('pageerror', (error) => strays.push(error.message));
    await page.route(
        (url) => url.protocol !== 'file:' && url.hostname !== '127.0.0.1',
        (route) => {
            strays.push(route.request().url());
            return route.abort();
        },
    );
    return { page, strays };
}

/**
 * @param {Page} page
 * @param {string} name
 */
export async function screenshot(page, name) {
    const folder = join(REPOSITORY, 'target/screenshots');
    mkdirSync(folder, { recursive: true });
    await page.screenshot({ path: join(folder, `${name}.png`) });
}
