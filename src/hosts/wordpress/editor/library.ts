import { useBlockProps, type BlockProps } from '@wordpress/block-editor';

/** The canvas may be an iframe, and each document defines elements for itself. */
function loadLibraryFor(block: HTMLElement | null): void {
  const canvas = block?.ownerDocument;
  if (!canvas || [...canvas.scripts].some(({ src }) => src === xlStackUrls.library)) return;
  const script = canvas.createElement('script');
  script.type = 'module';
  script.src = xlStackUrls.library;
  canvas.head.append(script);
}

/** `useBlockProps`, for a block that draws one of the library's elements. */
export function useLibraryBlockProps(props: BlockProps = {}): BlockProps {
  return useBlockProps({ ...props, ref: loadLibraryFor });
}

/** React would write `className` on a custom element as an attribute of that name. */
export function onCustomElement({
  className,
  ...props
}: BlockProps): Omit<BlockProps, 'className'> & { class?: string } {
  return { ...props, class: className };
}

/** A boolean attribute of a custom element. */
export function flag(isOn: boolean): '' | undefined {
  return isOn ? '' : undefined;
}
