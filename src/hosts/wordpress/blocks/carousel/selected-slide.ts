import type { Block } from '@wordpress/blocks';
import { useDispatch, useSelect } from '@wordpress/data';
import { useEffect, useRef } from '@wordpress/element';
import type { RefObject } from 'react';
import type { XlCarousel } from '../../../../carousel.js';

/** Keeps the selected slide in view, so that the toolbar and the Delete key act on a slide that the user can see. */
export function useSelectedSlideInView(slides: Block[], slidesPerView: number): RefObject<XlCarousel> {
  const ref = useRef<XlCarousel>(null);
  const { selectBlock } = useDispatch('core/block-editor');
  const slideIds = slides.map(({ clientId }) => clientId);
  const order = slideIds.join();
  const selectedIndex = useSelect(
    (select) => {
      const { isBlockSelected, hasSelectedInnerBlock } = select('core/block-editor');
      return slideIds.findIndex((id) => isBlockSelected(id) || hasSelectedInnerBlock(id, true));
    },
    [order],
  );

  useEffect(() => {
    const carousel = ref.current;
    const view = carousel?.ownerDocument.defaultView;
    if (!carousel || !view || selectedIndex < 0) return;
    const isInView = (): boolean => selectedIndex >= carousel.index && selectedIndex < carousel.index + slidesPerView;
    const selectSlideInView = (): void => {
      // React may remove this listener only some time after it has moved the slides.
      const shownIds = [...carousel.querySelectorAll<HTMLElement>(':scope > xl-slide')].map(
        ({ dataset }) => dataset.block,
      );
      const id = slideIds[carousel.index];
      if (id && shownIds.join() === order && !isInView()) selectBlock(id, null);
    };
    // When slides are moved, the carousel first follows the one that was in view, and changes its index to do so.
    const frame = view.requestAnimationFrame(() => {
      if (!isInView()) carousel.index = selectedIndex;
      carousel.addEventListener('xl-slide-change', selectSlideInView);
    });
    return () => {
      view.cancelAnimationFrame(frame);
      carousel.removeEventListener('xl-slide-change', selectSlideInView);
    };
  }, [selectedIndex, order, slidesPerView]);

  return ref;
}
