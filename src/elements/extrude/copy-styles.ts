export type Styles = Record<string, string>;

/** Computed values have their variables and animations applied already, and a view transition's name is unique. */
const NOT_COPIED = /^(--|anim|transi|view-)/;

export function readStyles(element: Element, pseudo?: string): Styles {
  const computed = getComputedStyle(element, pseudo);
  const styles: Styles = {};
  for (const name of computed) if (!NOT_COPIED.test(name)) styles[name] = computed.getPropertyValue(name);
  return styles;
}

/**
 * The declarations that make a bare element look like `own`. What the original takes from its slot (`base`) is left
 * out, so that each copy takes it from its own layer. A shape inside an SVG is not reset first: it keeps its
 * attributes, such as a `currentColor` that only gets its meaning where the shape is used.
 */
export function declare(own: Styles, parent: Styles, base: Styles, isShape?: boolean): string {
  let text = '';
  for (const [name, value] of Object.entries(own)) {
    // An unset border or underline takes the text's colour, which is wrong once the text has one of its own.
    if (value !== parent[name] || (value === base.color && value !== own.color)) {
      text += `${name}:${name !== 'color' && value === own.color ? 'currentcolor' : value};`;
    } else if (value !== base[name]) text += `${name}:inherit;`;
  }
  if (isShape) return text;
  // Browsers report `auto` as a number of px, and a set height would stop margins collapsing through the block.
  if (own.display === 'block') text += `height:auto;min-height:${own.height};max-height:${own.height};`;
  // Under `unset`, these three compute to other values than a slot reports for them.
  return `all:unset;border-width:0;min-width:0;min-height:0;${text}display:${own.display}`;
}
