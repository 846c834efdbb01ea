// A picture from the Media Library: how it is stored, drawn and chosen.
import { MediaUpload, MediaUploadCheck, type Media } from '@wordpress/block-editor';
import { ToolbarButton } from '@wordpress/components';
import { escapeEditableHTML } from '@wordpress/escape-html';
import { __ } from '@wordpress/i18n';
import type { FC } from 'react';
import { Button, TextControl } from './controls.js';

export interface PictureAttributes {
  id?: number;
  url?: string;
  alt: string;
}

export const IMAGES = ['image'];

export function pictureOf(media: Media, size: 'full' | 'large' = 'full'): PictureAttributes {
  const url = media.sizes?.[size]?.url ?? media.media_details?.sizes?.[size]?.source_url ?? media.url;
  return { id: media.id, url, alt: media.alt ?? '' };
}

/** The alternative text that was written for the block stays, unless the new picture brings its own. */
export function replacing<Chosen extends PictureAttributes>(current: PictureAttributes, chosen: Chosen): Chosen {
  return { ...chosen, alt: chosen.alt || current.alt };
}

/** WordPress leaves `<` as it is in a saved attribute, where an Author's save then takes it for a tag. */
export function savedText(text: string): string {
  return escapeEditableHTML(text);
}

/** The class `wp-image-<id>` has WordPress add `srcset`, the size and lazy loading whenever it serves the page. */
export const SavedPicture: FC<{ picture: PictureAttributes; className?: string }> = ({
  picture: { id, url, alt },
  className,
}) => {
  const classes = [className, id && `wp-image-${id}`].filter(Boolean).join(' ');
  return url ? <img src={url} alt={savedText(alt)} className={classes || undefined} /> : null;
};

export const EditedPicture: FC<{ picture: PictureAttributes; className?: string }> = ({
  picture: { url, alt },
  className,
}) => (url ? <img src={url} alt={alt} className={className} draggable={false} /> : null);

export const AltControl: FC<{ alt: string; onChange(changes: { alt: string }): void }> = ({ alt, onChange }) => (
  <TextControl
    label={__('Alternative text', 'xl-stack')}
    help={__('Describe the picture for people who cannot see it. Leave empty if it is decoration.', 'xl-stack')}
    value={alt}
    onChange={(alt) => onChange({ alt })}
  />
);

interface LibraryButtonProps<Selection> {
  label: string;
  isInToolbar?: boolean;
  onSelect(selection: Selection): void;
}

function openButton({ label, isInToolbar }: LibraryButtonProps<never>): FC<{ open(): void }> {
  return ({ open }) =>
    isInToolbar ? (
      <ToolbarButton onClick={open}>{label}</ToolbarButton>
    ) : (
      <Button variant="secondary" onClick={open}>
        {label}
      </Button>
    );
}

/** Opens the Media Library for one picture. */
export const PictureButton: FC<LibraryButtonProps<Media>> = (props) => (
  <MediaUploadCheck>
    <MediaUpload allowedTypes={IMAGES} onSelect={props.onSelect} render={openButton(props)} />
  </MediaUploadCheck>
);

/** Opens it for several, each click adding one. */
export const PicturesButton: FC<LibraryButtonProps<Media[]>> = (props) => (
  <MediaUploadCheck>
    <MediaUpload allowedTypes={IMAGES} multiple="add" onSelect={props.onSelect} render={openButton(props)} />
  </MediaUploadCheck>
);
