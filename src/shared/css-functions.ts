/** The CSS functions that people try in an attribute, up to the opening bracket. */
export const CSS_FUNCTION = /\b(?:calc|var|min|max|clamp|env)\(/i;

/** Says that a CSS function in `text` is the problem, if there is one. */
export function functionProblem(text: string): string | undefined {
  const [call] = CSS_FUNCTION.exec(text) ?? [];
  return call && `${call}) is not supported here, so write a plain value`;
}
