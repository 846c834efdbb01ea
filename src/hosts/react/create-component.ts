// The React components are made by this, from the manifest. @lit/react would send no settings from a server.
import {
  Children,
  cloneElement,
  createElement,
  forwardRef,
  Fragment,
  isValidElement,
  useImperativeHandle,
  useRef,
} from 'react';
import type { ForwardRefExoticComponent, HTMLAttributes, ReactNode, RefAttributes } from 'react';
import { attributeKey, settingText, standardProps } from './attributes.js';
import { useControlledIndex, useEventHandlers, useProperties, type Handlers, type Props } from './hooks.js';
import { recordMissedEvents } from './missed-events.js';

/** An element's own props, and the standard ones that those do not replace. */
export type ComponentProps<E, Own> = Own & Omit<HTMLAttributes<E>, keyof Own>;

export type Component<E, P> = ForwardRefExoticComponent<P & RefAttributes<E>>;

export interface ElementDescription {
  readonly tag: string;
  readonly displayName: string;
  /** Attribute names, by prop. */
  readonly attributes: Record<string, string>;
  /** Props that have no text form. */
  readonly properties: readonly string[];
  /** Event types, by prop. */
  readonly events: Record<string, string>;
}

function splitProps(
  props: Props,
  element: ElementDescription,
): { attributes: Props; properties: Props; handlers: Handlers; others: Props } {
  const others = { ...props };
  function take(name: string): unknown {
    Reflect.deleteProperty(others, name);
    return props[name];
  }
  const attributes = Object.entries(element.attributes)
    .map(([prop, name]) => [attributeKey(name), settingText(take(prop))])
    .filter(([, text]) => text !== undefined);
  return {
    attributes: Object.fromEntries(attributes),
    properties: Object.fromEntries(element.properties.map((prop) => [prop, take(prop)])),
    handlers: Object.fromEntries(Object.entries(element.events).map(([prop, type]) => [type, take(prop)])) as Handlers,
    others,
  };
}

/**
 * A preset moves plain children with inline styles, perhaps before React hydrates them. Children are mapped with no
 * preset too, since mapping changes their keys, and a change of preset must not remount them.
 */
function stackChildren(children: unknown, hasPreset: boolean): ReactNode {
  return Children.map(children as ReactNode, (child) => {
    if (!isValidElement<Props>(child)) return child;
    if (child.type === Fragment) return cloneElement(child, {}, stackChildren(child.props.children, hasPreset));
    return hasPreset ? cloneElement(child, { suppressHydrationWarning: true }) : child;
  });
}

export function createComponent(element: ElementDescription): Component<HTMLElement, Props> {
  recordMissedEvents(Object.values(element.events));
  const component = forwardRef<HTMLElement | null, Props>((props, forwardedRef) => {
    const ref = useRef<HTMLElement>(null);
    const { attributes, properties, handlers, others } = splitProps(props, element);
    useImperativeHandle(forwardedRef, () => ref.current!, []);
    useEventHandlers(ref, handlers);
    useProperties(ref, properties);
    useControlledIndex(ref, 'index' in element.attributes ? props.index : undefined);
    if ('preset' in element.attributes) others.children = stackChildren(props.children, Boolean(props.preset));
    // An element may have written its pose or its `tabindex` on itself before React hydrates it.
    return createElement(element.tag, { ...standardProps(others), ...attributes, ref, suppressHydrationWarning: true });
  });
  component.displayName = element.displayName;
  return component as Component<HTMLElement, Props>;
}
