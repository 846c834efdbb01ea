import { RichText, useBlockProps } from '@wordpress/block-editor';
import type { SaveProps } from '@wordpress/blocks';
import type { CSSProperties, FC, PropsWithChildren } from 'react';
import { motionAttributes, type StackMotion } from '../../editor/stack-motion.js';
import { SavedPicture, type PictureAttributes } from '../../editor/picture.js';

export interface PhotoAttributes extends PictureAttributes, StackMotion {
  aspectRatio?: number;
  depthId?: number;
  depthUrl?: string;
  near: 'white' | 'black';
  strength: number;
  focus: number;
  caption: string;
}

export const CAPTION_CLASS = 'wp-element-caption';

/** Lets the style sheet keep a tall photo within the screen before the picture has loaded. */
export function photoStyle({ aspectRatio }: PhotoAttributes): CSSProperties {
  return { '--xl-block-aspect-ratio': aspectRatio?.toFixed(3) };
}

/** Without a depth map, this is only the picture. */
export const Photo: FC<PropsWithChildren<{ attributes: PhotoAttributes }>> = ({ attributes, children }) => {
  const { depthUrl, near, strength, focus } = attributes;
  if (!depthUrl) return children;
  return (
    <xl-stack {...motionAttributes(attributes)}>
      <xl-photo depth={depthUrl} near={near} strength={strength} focus={focus}>
        {children}
      </xl-photo>
    </xl-stack>
  );
};

export const save: FC<SaveProps<PhotoAttributes>> = ({ attributes }) => (
  <figure {...useBlockProps.save({ style: photoStyle(attributes) })}>
    <Photo attributes={attributes}>
      <SavedPicture picture={attributes} />
    </Photo>
    {attributes.caption && (
      <RichText.Content tagName="figcaption" className={CAPTION_CLASS} value={attributes.caption} />
    )}
  </figure>
);
