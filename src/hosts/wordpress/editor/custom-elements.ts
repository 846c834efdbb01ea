import { useBlockProps, type BlockProps } from '@wordpress/block-editor';

/** The canvas may be an iframe, and each document defines elements for itself. */
export function loadElementsFor(block: HTMLElement | null): void {
  const canvas = block?.ownerDocument;
  if (!canvas || [...canvas.scripts].some(({ src }) => src === xlStackUrls.loader)) return;
  const script = canvas.createElement('script');
  script.type = 'module';
  script.src = xlStackUrls.loader;
  canvas.head.append(script);
}

/** `useBlockProps`, for a block that draws one of the library's elements. */
export function useElementBlockProps(props: BlockProps = {}): BlockProps {
  return useBlockProps({ ...props, ref: loadElementsFor });
}

/** React would write `className` on a custom element as an attribute of that name. */
export function customElementProps({
  className,
  ...props
}: BlockProps): Omit<BlockProps, 'className'> & { class?: string } {
  return { ...props, class: className };
}

/** A boolean attribute of a custom element. */
export function booleanAttribute(isOn: boolean): '' | undefined {
  return isOn ? '' : undefined;
}
