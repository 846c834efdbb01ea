import '../../../src/index.js';
import '../../../src/photo.js';
import { drive } from '../../../src/internal/attributes.js';
import type { Tag } from './design.js';

/** Why the library would warn about an attribute's value; undefined if it would not. */
export function problemWith(tag: Tag, name: string, value: string): string | undefined {
  const problems: string[] = [];
  // A layer reads `drive` only once it is in a page.
  if (name === 'drive') drive(value, (problem) => problems.push(problem));

  // The elements are the only judges of their values, and they speak only to the console.
  const { warn } = console;
  console.warn = (message: string) => problems.push(message.replace(/^.*?=".*": |\.( Using the default\.)?$/g, ''));
  try {
    document.createElement(tag).setAttribute(name, value);
  } finally {
    console.warn = warn;
  }
  return problems[0];
}
