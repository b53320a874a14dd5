// The bar around a generated page: it asks the server what is current, and reloads the page when that changes.
'use strict';

const POLL_MILLISECONDS = 300;

/**
 * @typedef {{name: string, label: string, revision: string}} Entry
 * @typedef {{documents: Entry[], summary: string, notice: ?string, revision: string}} State
 */

const frame = /** @type {HTMLIFrameElement} */ (document.querySelector('iframe'));
const chooser = /** @type {HTMLSelectElement} */ (document.querySelector('select'));
const page = /** @type {Window} */ (frame.contentWindow);
const query = new URLSearchParams(location.search);
// Once a page has a document, it never shows another: that could be the full one, in front of a customer.
let wantedName = query.get('document') || undefined;
let shown = { path: '', revision: '' };

/** @param {string} id */
function element(id) {
    return /** @type {HTMLElement} */ (document.getElementById(id));
}

/** @param {?string} text */
function notify(text) {
    element('notice').hidden = !text;
    element('notice').textContent = text;
}

/**
 * @param {Entry[]} documents
 * @param {Entry | undefined} chosen
 */
function offer(documents, chosen) {
    if (documents.map((entry) => entry.name).join() !== [...chooser.options].map((option) => option.value).join()) {
        chooser.replaceChildren(...documents.map((entry) => new Option(entry.label, entry.name)));
        chooser.value = chosen?.name ?? '';
    }
    chooser.hidden = documents.length < (chosen ? 2 : 1);
    const name = encodeURIComponent(wantedName ?? '');
    const links = {
        reference: `/?document=${name}`,
        diagnostics: `/?document=${name}&diagnostics`,
        yaml: `/documents/${name}.yaml`,
        json: `/documents/${name}.json`,
    };
    for (const [id, address] of Object.entries(links)) {
        element(id).setAttribute('href', address);
        element(id).hidden = !chosen && id !== 'diagnostics';
    }
}

/** @param {State} state */
function show(state) {
    wantedName ??= state.documents[0]?.name;
    const chosen = state.documents.find((entry) => entry.name === wantedName);
    const isReference = chosen && !query.has('diagnostics');
    const isMissing = !chosen && wantedName !== undefined;
    let wanted = { path: '/diagnostics', revision: state.revision };
    if (isReference) {
        wanted = { path: `/documents/${encodeURIComponent(chosen.name)}.html`, revision: chosen.revision };
    } else if (isMissing && !query.has('diagnostics')) {
        wanted = { path: 'about:blank', revision: '' };
    }
    offer(state.documents, chosen);
    notify(isMissing ? `There is no document "${wantedName}" now. The diagnostics may say why.` : state.notice);
    element('diagnostics').textContent = `Diagnostics: ${state.summary}`;
    element('diagnostics').ariaCurrent = isReference ? null : 'page';
    element('reference').ariaCurrent = isReference ? 'page' : null;
    if (wanted.path !== shown.path) {
        page.location.replace(wanted.path + location.hash);
    } else if (wanted.revision !== shown.revision) {
        page.location.reload();
    } else if (page.location.pathname === wanted.path && page.location.hash !== location.hash) {
        // The address then leads back to the open operation.
        history.replaceState(null, '', location.search + (page.location.hash || '#'));
    }
    document.title = frame.contentDocument?.title || 'oa-gen';
    shown = wanted;
}

function poll() {
    fetch('/state')
        .then((response) => response.json())
        .then(show, () => notify('oa-gen serve has stopped, so this page no longer follows the source.'))
        .finally(() => setTimeout(poll, POLL_MILLISECONDS));
}

chooser.addEventListener('change', () => location.assign(`/?document=${encodeURIComponent(chooser.value)}`));
poll();
