/** The text of `xl-stack.js`, from .tools/classic-script.mjs. */
declare module 'virtual:classic-script' {
  const text: string;
  export default text;
}

/** The text of `xl-all.js`. */
declare module 'virtual:classic-script/xl-all' {
  const text: string;
  export default text;
}
