// Props as attribute text, which is all that a server can send.

/** React 18 writes `false` on a custom element as text, which would turn these on. */
const HTML_BOOLEANS = ['hidden', 'inert', 'autoFocus'];

function driveTermText(signal: string, amount: unknown): string {
  if (!Array.isArray(amount)) return `${signal} * ${amount}`;
  return `stops(${[signal, ...amount.map(settingText)].join(', ')})`;
}

function driveText(drive: object): string {
  const statements = Object.entries(drive).flatMap(([target, amounts]) =>
    Object.entries({ ...amounts })
      .filter(([, amount]) => amount !== undefined)
      .map(([signal, amount]) => `${target}: ${driveTermText(signal, amount)}`),
  );
  return statements.join('; ');
}

/** `false` is written out, since a missing attribute would leave a setting at its default. */
export function settingText(value: unknown): string | undefined {
  if (value === undefined || value === null) return undefined;
  if (value === true) return '';
  if (Array.isArray(value)) return value.join(' ');
  return typeof value === 'object' ? driveText(value) : String(value);
}

/**
 * In the browser, React 19 sets a property if the element has one of the attribute's name. That would leave the
 * server's attribute stale, and `focus` would replace the method. HTML ignores case, and React's check does not.
 */
export function attributeKey(name: string): string {
  return typeof document === 'undefined' ? name : name.toUpperCase();
}

/** Standard props, in a form that React 18 and 19 both put on a custom element. */
export function standardProps({ className, ...props }: Record<string, unknown>): Record<string, unknown> {
  const kept = Object.entries(props).filter(([name, value]) => value !== false || !HTML_BOOLEANS.includes(name));
  return { class: className, ...Object.fromEntries(kept) };
}
