import { useBlockProps, useInnerBlocksProps, type BlockProps } from '@wordpress/block-editor';
import type { SaveProps } from '@wordpress/blocks';
import type { FC, ReactNode } from 'react';
import { asHexColor } from '../../editor/colors.js';
import { motionAttributes, type StackMotion } from '../../editor/stack-motion.js';
import { SavedPicture, savedText, type PictureAttributes } from '../../editor/picture.js';

export interface CardAttributes extends PictureAttributes, StackMotion {
  /** In degrees. */
  tilt: number;
  hasGlare: boolean;
  color?: string;
  href?: string;
  /** What screen readers say, and what shows without the plugin. */
  linkText?: string;
  opensInNewTab: boolean;
}

interface CardProps {
  attributes: CardAttributes;
  picture: ReactNode;
  contentProps: BlockProps;
  link?: ReactNode;
  isStill?: boolean;
}

export const CONTENT = { className: 'xl-card-content' };
export const PICTURE_CLASS = 'xl-card-picture';

/** Whether dark text reads better on a colour than white does, by its luma. */
function isLight(hexColor: string): boolean {
  const channel = (index: number): number => parseInt(hexColor.slice(1 + 2 * index, 3 + 2 * index), 16);
  return 0.299 * channel(0) + 0.587 * channel(1) + 0.114 * channel(2) > 150;
}

export const Card: FC<CardProps> = ({ attributes, picture, contentProps, link, isStill }) => {
  const { tilt, hasGlare } = attributes;
  const color = asHexColor(attributes.color);
  const classes = ['xl-card', color && isLight(color) && 'is-light', link && 'is-link'];
  return (
    <xl-stack {...motionAttributes(attributes, isStill)}>
      <x-layer
        class={classes.filter(Boolean).join(' ')}
        style={color ? { '--xl-card-color': color } : undefined}
        x-rotation={`${tilt}deg`}
        y-rotation={`${tilt}deg`}
        glare={hasGlare ? 0.3 : undefined}
        lift={1.03}
      >
        {picture}
        <x-layer x-offset={tilt} y-offset={tilt}>
          <div {...contentProps} />
        </x-layer>
        {link}
      </x-layer>
    </xl-stack>
  );
};

/** It is stretched over the card. A link round the card could not hold the links and buttons in its text. */
const CardLink: FC<{ attributes: CardAttributes }> = ({ attributes: { href = '', linkText, opensInNewTab } }) => (
  <a
    className="xl-card-link"
    href={savedText(href)}
    {...(opensInNewTab && { target: '_blank', rel: 'noreferrer noopener' })}
  >
    {savedText(linkText || href)}
  </a>
);

export const save: FC<SaveProps<CardAttributes>> = ({ attributes }) => (
  <div {...useBlockProps.save()}>
    <Card
      attributes={attributes}
      picture={<SavedPicture picture={attributes} className={PICTURE_CLASS} />}
      contentProps={useInnerBlocksProps.save(CONTENT)}
      link={attributes.href && <CardLink attributes={attributes} />}
    />
  </div>
);
