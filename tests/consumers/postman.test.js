// The collection that `--format postman` writes, read by Postman's own library.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import postman from 'postman-collection';
import { REPOSITORY, copyOfProject, generate } from './harness.js';

function requests(root, name) {
    generate(root, '--format', 'postman');
    const file = join(root, `api_docs/${name}.postman_collection.json`);
    const collection = new postman.Collection(JSON.parse(readFileSync(file, 'utf8')));
    const found = new Map();
    collection.forEachItem((item) => {
        const request = new postman.Request(item.request.toObjectResolved(collection));
        found.set(`${request.method} ${request.url}`, { request, auth: item.getAuth()?.type });
    });
    return found;
}

test('each operation is a request that is ready to send', (t) => {
    const found = requests(copyOfProject(t), 'api');
    assert.equal(found.size, 4);
    const { request } = found.get('POST http://localhost/api/berths/1/notes');
    assert.equal(request.headers.get('Content-Type'), 'application/json');
    assert.deepEqual(JSON.parse(request.body.raw), { remark: 'string' });
});

test("a request has the collection's login unless it needs another", (t) => {
    const found = requests(copyOfProject(t, join(REPOSITORY, 'examples/annotated')), 'internal');
    assert.equal(found.get('GET https://api.cold-store.example/rooms').auth, 'apikey');
    assert.equal(found.get('DELETE https://api.cold-store.example/rooms/1').auth, 'bearer');
});
