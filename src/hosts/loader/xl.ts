// dist/cdn/xl.js: one script tag that fetches each element when the page first uses it.
import { ENTRY_BY_TAG, type Entry } from './entries.js';
import { watchTags } from './watch-tags.js';

const requested = new Set<Entry>();

async function load(tags: ReadonlySet<string>): Promise<void> {
  const failedTags: string[] = [];
  let cause: unknown;

  async function loadTag(tag: string): Promise<void> {
    const entry = ENTRY_BY_TAG.get(tag);
    // A classic script may have defined it already.
    if (!entry || requested.has(entry) || customElements.get(tag)) return;
    requested.add(entry);
    try {
      await entry.load();
    } catch (error) {
      failedTags.push(`<${tag}>`);
      cause = error;
    }
  }

  await Promise.all([...tags].map(loadTag));
  // Elements share files, so one that is missing can fail several of them.
  if (failedTags.length > 0) {
    const advice = 'Check that the "chunks" folder from the same build is beside xl.js.';
    console.warn(`xl.js could not load ${failedTags.join(', ')}, so the content stays still. ${advice}`, cause);
  }
}

if (globalThis.document) watchTags((tag) => ENTRY_BY_TAG.has(tag), load);
