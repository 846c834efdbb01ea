// What the WordPress plugin knows about the elements, taken from the manifest.
import { readElements } from './elements.mjs';

/** The elements that belong in a line of text. */
const INLINE_TAGS = ['xl-extrude', 'xl-sensor-button'];

/** Attributes that may hold a colon and are never fetched. Any other is checked as a URL, a new one included. */
const TEXT_ATTRIBUTES = ['drive', 'intensity', 'seed', 'hide'];

/** @param {string} attribute */
const isText = (attribute) => TEXT_ATTRIBUTES.includes(attribute) || attribute.endsWith('-label');

/** @returns {Record<string, { isInline: boolean, attributes: string[], textAttributes: string[] }>} By tag. */
export function pluginElements() {
  const entries = readElements().flatMap((element) => {
    const attributes = element.attributes.map(({ name }) => name);
    const textAttributes = attributes.filter(isText);
    return element.tags.map((tag) => [tag, { isInline: INLINE_TAGS.includes(tag), attributes, textAttributes }]);
  });
  return Object.fromEntries(entries);
}
