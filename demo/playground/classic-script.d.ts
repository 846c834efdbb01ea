/** The text of `xl-stack.js`, from .tools/classic-script.mjs. */
declare module 'virtual:classic-script' {
  const text: string;
  export default text;
}
