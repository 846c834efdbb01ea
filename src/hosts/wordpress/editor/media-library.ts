import type { Media } from '@wordpress/block-editor';

/**
 * Opens the Media Library without its uploader. WordPress's `MediaUpload` always has one, and it would publish an
 * original photo with its location.
 */
export function chooseWithoutUploading(title: string, onSelect: (media: Media) => void): void {
  const library = new wp.media.controller.Library({
    title,
    library: wp.media.query({ type: 'image' }),
    router: false,
    content: 'browse',
    contentUserSetting: false,
  });
  const frame = wp.media({ states: [library], uploader: false });
  frame.el.classList.add('xl-editor-library-only');
  frame.on('select', () => onSelect(library.get('selection').first().toJSON()));
  frame.open();
}
