import { useBlockProps, useInnerBlocksProps, type BlockProps } from '@wordpress/block-editor';
import type { SaveProps } from '@wordpress/blocks';
import type { FC, ReactNode } from 'react';
import { motionAttributes, type StackMotion } from '../../editor/stack-motion.js';
import { SavedPicture, type Picture } from '../../editor/picture.js';

export interface CardAttributes extends Picture, StackMotion {
  /** In degrees. */
  tilt: number;
  hasGlare: boolean;
  color?: string;
}

interface CardProps {
  attributes: CardAttributes;
  picture: ReactNode;
  contentProps: BlockProps;
  isStill?: boolean;
}

export const CONTENT = { className: 'xl-card-content' };
export const PICTURE_CLASS = 'xl-card-picture';

/** The only way to write a colour that an Author's save keeps, and all that the colour picker gives. */
const HEX_COLOR = /^#[\da-f]{6}$/i;

/** Whether dark text reads better on a colour than white does, by its luma. */
function isLight(hexColor: string): boolean {
  const channel = (index: number): number => parseInt(hexColor.slice(1 + 2 * index, 3 + 2 * index), 16);
  return 0.299 * channel(0) + 0.587 * channel(1) + 0.114 * channel(2) > 150;
}

export const Card: FC<CardProps> = ({ attributes, picture, contentProps, isStill }) => {
  const { tilt, hasGlare, color = '' } = attributes;
  const hasColor = HEX_COLOR.test(color);
  return (
    <xl-stack {...motionAttributes(attributes, isStill)}>
      <x-layer
        class={hasColor && isLight(color) ? 'xl-card is-light' : 'xl-card'}
        style={hasColor ? { '--xl-card-color': color } : undefined}
        x-rotation={`${tilt}deg`}
        y-rotation={`${tilt}deg`}
        glare={hasGlare ? 0.3 : undefined}
        lift={1.03}
      >
        {picture}
        <x-layer x-offset={tilt} y-offset={tilt}>
          <div {...contentProps} />
        </x-layer>
      </x-layer>
    </xl-stack>
  );
};

export const save: FC<SaveProps<CardAttributes>> = ({ attributes }) => (
  <div {...useBlockProps.save()}>
    <Card
      attributes={attributes}
      picture={<SavedPicture picture={attributes} className={PICTURE_CLASS} />}
      contentProps={useInnerBlocksProps.save(CONTENT)}
    />
  </div>
);
