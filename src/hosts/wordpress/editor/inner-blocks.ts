import type { Block } from '@wordpress/blocks';
import { useSelect } from '@wordpress/data';

export function useInnerBlocks(clientId: string): Block[] {
  return useSelect((select) => select('core/block-editor').getBlocks(clientId), [clientId]);
}

export function useHasSelectionInside(clientId: string): boolean {
  return useSelect((select) => select('core/block-editor').hasSelectedInnerBlock(clientId, true), [clientId]);
}
