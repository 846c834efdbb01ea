import type { ReactNode, Ref } from 'react';

/** The React in WordPress passes a custom element's props on as attributes, so they are written as in HTML. */
interface CustomElementProps {
  [attribute: string]: unknown;
  className?: never;
  children?: ReactNode;
  ref?: Ref<HTMLElement>;
}

declare global {
  namespace JSX {
    interface IntrinsicElements {
      'xl-stack': CustomElementProps;
      'x-layer': CustomElementProps;
      'xl-photo': CustomElementProps;
      'xl-carousel': CustomElementProps;
      'xl-slide': CustomElementProps;
    }
  }
}

declare module 'react' {
  interface CSSProperties {
    [property: `--${string}`]: string | number | undefined;
  }
}
