// Saved blocks, for tests that need a post but are not about how it was written.

/** `attributes` go in the block's comment. */
export function block(name, attributes, html) {
  const comment = `wp:${name}${Object.keys(attributes).length > 0 ? ` ${JSON.stringify(attributes)}` : ''}`;
  return html === undefined ? `<!-- ${comment} /-->` : `<!-- ${comment} -->${html}<!-- /wp:${name} -->`;
}

export const paragraph = (text, attributes = {}) => block('paragraph', attributes, `<p>${text}</p>`);

/** Taller than the test's screens. */
export const SPACER = block(
  'spacer',
  { height: '900px' },
  '<div style="height:900px" aria-hidden="true" class="wp-block-spacer"></div>',
);

export const NAVIGATION = block(
  'navigation',
  { overlayMenu: 'always' },
  block('navigation-link', { label: 'Trips', url: '/?s=trips' }),
);
