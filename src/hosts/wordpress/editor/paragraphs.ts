// The editors run their own wpautop on a classic post. This repairs it as plugin/includes/paragraphs.php does.

const BLOCK_TAG =
  '</?(?:p|div|h[1-6]|[uod]l|li|d[dt]|t[dh]|table|figure|figcaption|blockquote|pre|hr|form|details' +
  '|section|article|aside|header|footer|nav)(?=[\\s/>])';
const SPACE = '(?:\\s|<br\\s*/?>)+';

type Boundary = [tag: string, offset: number];

/** Makes each of our tags a paragraph's boundary, as a `<div>` is. */
export function repairParagraphs(html: string): string {
  const boundaries = boundariesIn(html);
  if (boundaries.length === 0) return html;
  const end: Boundary = ['', html.length];
  let repaired = '';
  let depth = 0;
  let runStart = 0;
  let isInParagraph = false;
  for (const [tag, tagStart] of [...boundaries, end]) {
    let run = html.slice(runStart, tagStart);
    const blockTags = run.toLowerCase().match(new RegExp(BLOCK_TAG, 'g'));
    if (blockTags) {
      isInParagraph = blockTags[blockTags.length - 1] === '<p';
      run = completeParagraphs(run, blockTags[0] === '</p', isInParagraph);
    } else if (depth === 0) {
      run = completeParagraphs(run, isInParagraph, isInParagraph);
    }
    repaired += (depth > 0 ? unwrapChildren(run) : run) + tag;
    depth = Math.max(0, depth + (tag.startsWith('</') ? -1 : 1));
    runStart = tagStart + tag.length;
  }
  return repaired;
}

/** TinyMCE puts a paragraph round a loose inline element, and a block inside that would end both. */
export function keepOutOfParagraphs(html: string): string {
  const inlineElement = new RegExp(
    `(?<wrapper><div>\\s*)?<(?<name>${INLINE_TAGS.join('|')})[\\s>].*?</\\k<name>>`,
    'gis',
  );
  return html.replace(inlineElement, (element, wrapper?: string) =>
    !wrapper && new RegExp(BLOCK_TAG, 'i').test(element) ? `<div>${element}</div>` : element,
  );
}

/** Our tags, except an inline element with no block inside, which stays in its paragraph. */
function boundariesIn(html: string): Boundary[] {
  const inSentence = `<(?<name>${INLINE_TAGS.join('|')})[\\s>](?:(?!${BLOCK_TAG}).)*?</\\k<name>>`;
  const anyTag = `</?(?:${TAGS.join('|')})(?:\\s[^>]*)?>`;
  const matches = [...html.matchAll(new RegExp(`${inSentence}|(?<tag>${anyTag})`, 'gis'))];
  return matches.flatMap(({ groups, index }): Boundary[] => (groups?.tag ? [[groups.tag, index]] : []));
}

/** Completes the paragraphs that cross either end of a run between two tags, or drops them if they hold nothing. */
function completeParagraphs(run: string, startsInside: boolean, endsInside: boolean): string {
  const opened = startsInside ? `<p>${removeMatches(`^${SPACE}`, run)}` : run;
  const closed = endsInside ? `${removeMatches(`${SPACE}$`, opened)}</p>` : opened;
  return removeMatches('^<p></p>|<p></p>$', closed);
}

/** A picture is a layer, and a caption finds its slot, only as the element's own child. */
function unwrapChildren(run: string): string {
  const unwrapped = run.replace(/<p>(.*?)<\/p>/gis, (paragraph, content: string) => {
    const isProse = removeMatches('<[^>]*>', content).trim() !== '' && !/<[^>]+\sslot=/i.test(content);
    return isProse ? paragraph : content;
  });
  return removeMatches('^\\s*<br\\s*/?>|<br\\s*/?>\\s*$', unwrapped);
}

function removeMatches(pattern: string, html: string): string {
  return html.replace(new RegExp(pattern, 'gi'), '');
}
