/** Replaces a method with `change(original)`, and returns what undoes that. */
export function patch(owner, method, change) {
  const original = owner[method];
  owner[method] = change(original);
  return () => (owner[method] = original);
}
