import type { ReactiveElement } from '@lit/reactive-element';
import { functionProblem } from './css-functions.js';
import { kebabCase } from './names.js';
import type { Parser } from './values.js';
import { warn } from './warn.js';

type Values = Record<string, unknown>;

const QUOTED_CHARACTERS = 200;
const givenValues = new WeakMap<object, Values>();
const overriddenDefaults = new WeakMap<object, Values>();

/** Parses one attribute's value, with at most one warning. Null and undefined mean that it is not set. */
export function parseAttribute<T>(element: Element, name: string, raw: unknown, parse: Parser<T>): T | undefined {
  if (raw === null || raw === undefined) return undefined;
  const problems = new Set<string>();
  const value = parse(raw, (problem) => problems.add(problem));
  if (problems.size > 0) {
    const quoted = String(raw).replace('[object Object]', '{…}').slice(0, QUOTED_CHARACTERS);
    const isRefused = value === undefined;
    const cause = (isRefused && functionProblem(quoted)) || [...problems].join('; ');
    warn(element, `${name}="${quoted}": ${cause}.${isRefused ? ' Using the default.' : ''}`);
  }
  return value;
}

/**
 * Declares a reactive property and its kebab-case attribute. Unlike Lit's `@property` it parses what is set either
 * way, since frameworks hand text to properties, and it remembers what the author left unset, for presets to fill.
 * `attributeName` is for an attribute whose own name is taken as a property, as `focus` is.
 */
export function setting<T>(
  parse: Parser<T>,
  fallback?: T,
  attributeName?: string,
): (prototype: ReactiveElement, name: string) => void {
  return (prototype, name) => {
    const attribute = attributeName ?? kebabCase(name);
    (prototype.constructor as typeof ReactiveElement).createProperty(name, { attribute, noAccessor: true });
    Object.defineProperty(prototype, name, {
      configurable: true,
      get(this: ReactiveElement) {
        return givenValues.get(this)?.[name] ?? overriddenDefaults.get(this)?.[name] ?? fallback;
      },
      set(this: ReactiveElement & Values, raw: unknown) {
        const previous = this[name];
        const given = givenValues.get(this) ?? {};
        given[name] = parseAttribute(this, attribute, raw, parse);
        givenValues.set(this, given);
        this.requestUpdate(name, previous);
      },
    });
  };
}

/**
 * Copies the settings that `model` has into a plain object. An element's own types are those that may be set, such as
 * `'2s'`; the model's are those that its parsers give, and so those that read back.
 */
export function readSettings<S extends object>(element: { readonly [K in keyof S]: unknown }, model: S): S {
  const settings = { ...model };
  for (const name in model) Object.assign(settings, { [name]: element[name] });
  return settings;
}

/** Replaces the defaults of an element's settings. What the author has set still wins. */
export function overrideDefaults<E extends Element>(element: E, defaults: Partial<E> = {}): void {
  overriddenDefaults.set(element, defaults);
}
