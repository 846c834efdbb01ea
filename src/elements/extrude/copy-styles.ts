/** Computed values, by property name. */
export type Styles = Record<string, string>;

export interface StyleContext {
  /** The styles of the original's parent. */
  readonly parent: Styles;
  /** The styles of the slot. What the original takes from there, each copy takes from its own layer. */
  readonly slot: Styles;
}

/** Computed values have their variables and animations applied already, and a view transition's name is unique. */
const PREFIXES_NOT_COPIED = ['--', 'animation', 'transition', 'view-'];
/** Under `unset`, the last three compute to other values than a slot reports for them. */
const RESET = ['all: unset', 'border-width: 0', 'min-width: 0', 'min-height: 0'];

export function readStyles(element: Element, pseudo?: string): Styles {
  const computed = getComputedStyle(element, pseudo);
  const styles: Styles = {};
  for (const name of computed) {
    if (!PREFIXES_NOT_COPIED.some((prefix) => name.startsWith(prefix))) styles[name] = computed.getPropertyValue(name);
  }
  return styles;
}

/** The declarations that make a bare element look like `own`. */
export function boxDeclarations(own: Styles, context: StyleContext): string[] {
  // Browsers report `auto` as a number of px, and a set height would stop margins collapsing through the block.
  const blockHeight = ['height: auto', `min-height: ${own.height}`, `max-height: ${own.height}`];
  return [
    ...RESET,
    ...shapeDeclarations(own, context),
    ...(own.display === 'block' ? blockHeight : []),
    `display: ${own.display}`,
  ];
}

/**
 * The same for a shape inside an SVG, which is not reset first: it keeps its attributes, such as a `currentColor` that
 * only gets its meaning where the shape is used.
 */
export function shapeDeclarations(own: Styles, { parent, slot }: StyleContext): string[] {
  const declarations = [];
  for (const [name, value] of Object.entries(own)) {
    const isTextColor = value === own.color;
    // An unset border or underline takes the text's colour, which is wrong once the text has one of its own.
    const keepsSlotColor = value === slot.color && !isTextColor;
    if (value !== parent[name] || keepsSlotColor) {
      declarations.push(`${name}: ${isTextColor && name !== 'color' ? 'currentcolor' : value}`);
    } else if (value !== slot[name]) {
      declarations.push(`${name}: inherit`);
    }
  }
  return declarations;
}
