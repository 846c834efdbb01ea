// dist/cdn/xl.js: one script tag that fetches each element, and the scroll effects, when the page first uses them.
import { EFFECT_ATTRIBUTES, ENTRY_BY_NAME, type Entry } from './entries.js';
import { watchMarkup } from './watch-markup.js';

const requested = new Set<Entry>();

async function load(names: ReadonlySet<string>): Promise<void> {
  const failedNames: string[] = [];
  let cause: unknown;

  async function loadName(name: string): Promise<void> {
    const entry = ENTRY_BY_NAME.get(name);
    // A classic script may have defined it already.
    if (!entry || requested.has(entry) || customElements.get(name)) return;
    requested.add(entry);
    try {
      await entry.load();
    } catch (error) {
      failedNames.push(EFFECT_ATTRIBUTES.includes(name) ? name : `<${name}>`);
      cause = error;
    }
  }

  await Promise.all([...names].map(loadName));
  // Elements share files, so one that is missing can fail several of them.
  if (failedNames.length > 0) {
    const advice = 'Check that the "chunks" folder from the same build is beside xl.js.';
    console.warn(`xl.js could not load ${failedNames.join(', ')}, so the content stays still. ${advice}`, cause);
  }
}

if (globalThis.document) watchMarkup((tag) => ENTRY_BY_NAME.has(tag), EFFECT_ATTRIBUTES, load);
