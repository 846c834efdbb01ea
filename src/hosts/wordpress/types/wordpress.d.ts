// The part of WordPress's packages that the editor uses, all of it present since 6.1. They are on the page at run time,
// and installing them for their types alone would bring several hundred packages.

declare module '@wordpress/element' {
  export { useEffect, useRef, useState } from 'react';
}

declare module '@wordpress/i18n' {
  export function __(text: string, domain: 'xl-stack'): string;
  export function sprintf(format: string, ...values: (string | number)[]): string;
}

declare module '@wordpress/escape-html' {
  export function escapeEditableHTML(text: string): string;
}

declare module '@wordpress/hooks' {
  import type { BlockType } from '@wordpress/blocks';
  import type { FC } from 'react';

  export function addFilter(
    hook: 'blocks.getBlockAttributes',
    namespace: string,
    filter: (attributes: object, blockType: { name: string }, html: string | Node) => object,
  ): void;
  export function addFilter(
    hook: 'blocks.registerBlockType',
    namespace: string,
    filter: (blockType: BlockType, name: string) => BlockType,
  ): void;
  export function addFilter<Props>(
    hook: 'editor.BlockEdit',
    namespace: string,
    filter: (BlockEdit: FC<Props>) => FC<Props>,
  ): void;
}

declare module '@wordpress/api-fetch' {
  export default function apiFetch<Result>(request: {
    path: string;
    method?: 'POST' | 'DELETE';
    body?: FormData;
    data?: object;
  }): Promise<Result>;
}

declare module '@wordpress/blocks' {
  import type { ComponentType, ReactElement } from 'react';

  export interface Block {
    clientId: string;
    name: string;
    attributes: Record<string, unknown>;
    innerBlocks: Block[];
  }

  export interface SaveProps<Attributes> {
    attributes: Attributes;
  }

  export interface EditProps<Attributes> extends SaveProps<Attributes> {
    clientId: string;
    isSelected: boolean;
    setAttributes(changes: Partial<Attributes>): void;
  }

  export interface BlockType {
    attributes?: Record<string, object | undefined>;
    category?: string;
    parent?: string[] | null;
  }

  export function getBlockType(name: string): BlockType | undefined;
  export function registerBlockVariation(blockName: string, variation: object): void;
  export function createBlock(name: string, attributes?: object, innerBlocks?: Block[]): Block;
  export function registerBlockType<Attributes>(
    metadata: { name: string },
    settings: {
      icon: ReactElement;
      edit: ComponentType<EditProps<Attributes>>;
      save: ComponentType<SaveProps<Attributes>>;
      example?: object;
      variations?: object[];
      __experimentalLabel?(attributes: Attributes, options: { context: string }): string | undefined;
    },
  ): void;
}

declare module '@wordpress/data' {
  import type { Block } from '@wordpress/blocks';

  interface Selectors {
    getBlocks(parentId: string): Block[];
    isBlockSelected(clientId: string): boolean;
    hasSelectedInnerBlock(clientId: string, isDeep: boolean): boolean;
  }

  interface Actions {
    insertBlocks(blocks: Block[], index: number | undefined, parentId: string, selects?: boolean): void;
    /** A `position` of null leaves the focus where it is. */
    selectBlock(clientId: string, position?: null): void;
    __unstableMarkNextChangeAsNotPersistent?(): void;
    updateBlockAttributes(clientId: string, changes: object): void;
  }

  export function useSelect<Result>(
    read: (select: (store: 'core/block-editor') => Selectors) => Result,
    dependencies: unknown[],
  ): Result;
  export function useDispatch(store: 'core/block-editor'): Actions;
}

declare module '@wordpress/block-editor' {
  import type { CSSProperties, FC, PropsWithChildren, ReactNode, RefCallback } from 'react';

  /** An item of the Media Library. Its window and an upload describe one with different fields. */
  export interface Media {
    id?: number;
    url: string;
    alt?: string;
    caption?: string;
    originalImageURL?: string;
    width?: number;
    height?: number;
    sizes?: Record<string, { url: string } | undefined>;
    media_details?: { sizes?: Record<string, { source_url: string } | undefined> };
  }

  export interface BlockProps {
    className?: string;
    style?: CSSProperties;
    ref?: RefCallback<HTMLElement>;
    children?: ReactNode;
  }

  export type Template = [name: string, attributes?: object, children?: Template][];

  interface InnerBlocksOptions {
    allowedBlocks?: string[];
    orientation?: 'horizontal';
    renderAppender?: false;
    template?: Template;
  }

  type Selection =
    { multiple?: false; onSelect(media: Media): void } | { multiple: 'add'; onSelect(media: Media[]): void };

  export const useBlockProps: { (props?: BlockProps): BlockProps; save(props?: BlockProps): BlockProps };
  export const useInnerBlocksProps: {
    (props: BlockProps, options: InnerBlocksOptions): BlockProps;
    save(props?: BlockProps): BlockProps;
  };
  export const InnerBlocks: { Content: FC };
  export const InspectorControls: FC<PropsWithChildren<{ group?: 'styles' }>>;

  interface Link {
    url: string;
    opensInNewTab?: boolean;
  }
  type LinkControlType = FC<{ value?: Link; onChange(link: Link): void; onRemove(): void }>;
  export const LinkControl: LinkControlType | undefined;
  export const __experimentalLinkControl: LinkControlType;

  export const BlockControls: FC<PropsWithChildren<{ group: 'block' | 'other' }>>;
  export const BlockVerticalAlignmentControl: FC<{ value: string; onChange(value?: string): void }>;
  export const MediaUploadCheck: FC<PropsWithChildren>;
  export const MediaUpload: FC<
    Selection & { allowedTypes: string[]; title?: string; render(library: { open(): void }): ReactNode }
  >;
  export const RichText: FC<{
    tagName: string;
    className?: string;
    value: string;
    placeholder: string;
    onChange(value: string): void;
  }> & { Content: FC<{ tagName: string; className?: string; slot?: string; value: string }> };
}

declare module '@wordpress/components' {
  import type { ChangeEvent, FC, PropsWithChildren, ReactNode } from 'react';

  interface Control<Value> {
    label: string;
    help?: string;
    onChange(value: Value): void;
    __nextHasNoMarginBottom?: boolean;
    __next40pxDefaultSize?: boolean;
  }

  interface ButtonProps {
    variant?: 'primary' | 'secondary' | 'tertiary';
    className?: string;
    label?: string;
    onClick?(): void;
    __next40pxDefaultSize?: boolean;
  }

  export const Button: FC<PropsWithChildren<ButtonProps>>;
  export const ToolbarButton: FC<PropsWithChildren<ButtonProps>>;
  export const FormFileUpload: FC<
    PropsWithChildren<
      ButtonProps & { accept: string; multiple?: boolean; onChange(event: ChangeEvent<HTMLInputElement>): void }
    >
  >;
  export const DropZone: FC<{ onFilesDrop(files: File[]): void }>;
  export const Notice: FC<PropsWithChildren<{ status: 'warning' | 'error'; isDismissible?: false; onRemove?(): void }>>;
  export const Popover: FC<PropsWithChildren<{ onClose(): void }>>;
  export const PanelBody: FC<PropsWithChildren<{ title: string; initialOpen?: boolean }>>;
  export const Placeholder: FC<
    PropsWithChildren<{ icon: ReactNode; label: string; instructions: string; notices?: ReactNode }>
  >;
  export const Spinner: FC;
  export const CheckboxControl: FC<Control<boolean> & { checked: boolean }>;
  export const ToggleControl: FC<Control<boolean> & { checked: boolean }>;
  export const TextControl: FC<Control<string> & { value: string; placeholder?: string }>;
  export const SelectControl: <Value extends string>(
    props: Control<Value> & { value: Value; options: { value: NoInfer<Value>; label: string }[] },
  ) => ReactNode;
  export const RangeControl: FC<
    Control<number | undefined> & { value?: number; min: number; max: number; step?: number; allowReset?: boolean }
  >;
  export const ColorPalette: FC<{
    colors: { name: string; color: string }[];
    value?: string;
    onChange(color?: string): void;
  }>;

  type UnitControlType = FC<
    Control<string | undefined> & {
      value: string;
      placeholder: string;
      min: number;
      units: { value: string; label: string }[];
    }
  >;
  export const UnitControl: UnitControlType | undefined;
  export const __experimentalUnitControl: UnitControlType;
}
