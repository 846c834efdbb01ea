import { listen, unsubscribeAll, type Unsubscribe } from './listen.js';
import { windowOf } from './tree.js';
import { fraction, tidy, type Parser } from './values.js';

interface Choice {
  /** A media condition; empty for one that always holds. */
  readonly condition: string;
  readonly intensity: number;
}

/** A comma before a digit is a decimal comma, unless what follows can only be the list's last value. */
const BETWEEN_CHOICES = /,(?!\d)|,(?=[01](?:\.\d+)?$)/;
/** Captures all before the last bracket or space, and then the number. */
const CHOICE = /^(.*[ )]|)([^ )]*)$/;

function parseChoices(text: string, complain: (problem: string) => void): Choice[] | undefined {
  const entries = text.includes('(') ? text.split(BETWEEN_CHOICES) : [text];
  const choices: Choice[] = [];
  for (const entry of entries) {
    const [, condition = '', amount] = CHOICE.exec(entry.trim()) ?? [];
    const intensity = fraction(amount, complain);
    if (intensity === undefined) return undefined;
    choices.push({ condition: condition.trim(), intensity });
  }
  return choices;
}

/** A condition that the browser cannot read is false, and so is its opposite. */
function isUnderstood(condition: string): boolean {
  return matchMedia(`${condition}, not all and ${condition}, not ${condition}, not (${condition})`).matches;
}

/** A number reads back as a number, and a list as its text. */
export const intensity: Parser<number | string> = (raw, complain) => {
  const text = tidy(raw);
  const choices = parseChoices(text, complain);
  if (!choices) return undefined;
  const conditions = choices.map(({ condition }) => condition).filter(Boolean);
  for (const condition of conditions) {
    if (!isUnderstood(condition)) complain(`"${condition}" is no media condition that this browser knows`);
  }
  return conditions.length > 0 ? text : choices[0]?.intensity;
};

/** The current intensity. `onChange` runs when one of its media conditions changes. */
export function followIntensity(
  element: Element,
  setting: number | string,
  onChange: () => void,
): { value: number; unsubscribe?: Unsubscribe } {
  if (typeof setting === 'number') return { value: setting };
  const choices = (parseChoices(setting, () => {}) ?? []).map(({ condition, intensity }) => ({
    query: windowOf(element).matchMedia(condition || 'all'),
    intensity,
  }));
  const value = choices.find(({ query }) => query.matches)?.intensity ?? 1;
  if (!element.isConnected) return { value };
  return { value, unsubscribe: unsubscribeAll(...choices.map(({ query }) => listen(query, 'change', onChange))) };
}
