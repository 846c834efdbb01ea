import { html, render, type TemplateResult } from 'lit';
import type MiniSearch from 'minisearch';
import type { SearchResult } from 'minisearch';

const MOST_RESULTS = 8;
const EXCERPT_CHARACTERS = 140;
const CHARACTERS_BEFORE_MATCH = 30;

/** An attribute such as `data-xl-speed` is found whole, and by each of its parts. */
function tokenize(text: string, field?: string): string[] {
  const words = text.match(/[\p{L}\d]+(?:-[\p{L}\d]+)*/gu) ?? [];
  const isQuery = field === undefined;
  return isQuery ? words : words.flatMap((word) => (word.includes('-') ? [word, ...word.split('-')] : word));
}

async function loadIndex(): Promise<MiniSearch> {
  const [{ default: MiniSearch }, response] = await Promise.all([import('minisearch'), fetch('search.json')]);
  const fields = ['page', 'heading', 'text'];
  const index = new MiniSearch({
    fields,
    storeFields: [...fields, 'address'],
    tokenize,
    searchOptions: { prefix: true, fuzzy: 0.15, boost: { heading: 4, page: 2 } },
  });
  index.addAll(((await response.json()) as object[]).map((section, id) => ({ id, ...section })));
  return index;
}

function find(index: MiniSearch, query: string): SearchResult[] {
  const withEveryWord = index.search(query, { combineWith: 'AND' });
  return (withEveryWord.length > 0 ? withEveryWord : index.search(query)).slice(0, MOST_RESULTS);
}

function resultLink({ address, page, heading, text, terms: [term = ''] }: SearchResult): TemplateResult {
  const matchAt = Math.max(text.toLowerCase().indexOf(term), 0);
  const start = text.lastIndexOf(' ', matchAt - CHARACTERS_BEFORE_MATCH) + 1;
  const excerpt = `${start > 0 ? '… ' : ''}${text.slice(start, start + EXCERPT_CHARACTERS)}…`;
  return html`<a href=${address}><b>${page === heading ? page : `${page} › ${heading}`}</b><span>${excerpt}</span></a>`;
}

export function enableSearch(form: HTMLFormElement): void {
  const input = form.querySelector('input')!;
  const results = form.querySelector<HTMLElement>('.results')!;
  let index: Promise<MiniSearch> | undefined;

  async function showResults(): Promise<void> {
    const loaded = await (index ??= loadIndex()).catch(() => (index = undefined));
    const query = input.value.trim();
    const found = loaded ? find(loaded, query) : [];
    const summary = loaded
      ? `${found.length || 'No'} ${found.length === 1 ? 'result' : 'results'}`
      : 'The search did not load.';
    render(
      html`<p role="status">${summary}</p>
        ${found.map(resultLink)}`,
      results,
    );
    results.hidden = query === '' || !form.contains(document.activeElement);
  }

  function moveFocus(step: number): void {
    const stops = [input, ...results.querySelectorAll('a')];
    stops[stops.indexOf(document.activeElement as HTMLInputElement) + step]?.focus();
  }

  input.addEventListener('input', showResults);
  input.addEventListener('focus', showResults);
  results.addEventListener('click', () => (results.hidden = true));
  form.addEventListener('submit', async (event) => {
    event.preventDefault();
    await showResults();
    results.querySelector('a')?.click();
  });
  form.addEventListener('keydown', (event) => {
    if (event.key === 'Escape') results.hidden = true;
    if (event.key !== 'ArrowDown' && event.key !== 'ArrowUp') return;
    event.preventDefault();
    moveFocus(event.key === 'ArrowDown' ? 1 : -1);
  });
  for (const type of ['pointerdown', 'focusin']) {
    document.addEventListener(type, ({ target }) => (results.hidden ||= !form.contains(target as Node)));
  }
}
