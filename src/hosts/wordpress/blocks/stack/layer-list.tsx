import type { Block } from '@wordpress/blocks';
import { Button } from '@wordpress/components';
import { useDispatch } from '@wordpress/data';
import { __, sprintf } from '@wordpress/i18n';
import type { FC } from 'react';
import { RangeControl } from '../../editor/controls.js';
import { MAX_DEPTH } from '../../editor/depth.js';
import { icons } from '../../editor/icons.js';

/** Layers hide each other on the canvas, so each is also listed in the sidebar, with its depth. */
export const LayerList: FC<{ layers: Block[]; preset: string }> = ({ layers, preset }) => {
  const { selectBlock, updateBlockAttributes } = useDispatch('core/block-editor');
  return (
    <ol className="xl-editor-layers">
      {layers.map(({ clientId, attributes: { url, depth } }, position) => {
        const depthByOrder = preset === 'layered' ? layers.length - position : position + 1;
        return (
          <li key={clientId}>
            {/* translators: %d is a layer's number, from the back. */}
            <Button
              label={sprintf(__('Select layer %d', 'xl-stack'), position + 1)}
              onClick={() => selectBlock(clientId)}
            >
              {typeof url === 'string' ? <img src={url} alt="" /> : icons.contentLayer}
            </Button>
            <RangeControl
              // translators: %d is a layer's number, from the back.
              label={sprintf(__('Depth of layer %d', 'xl-stack'), position + 1)}
              min={0}
              max={MAX_DEPTH}
              value={typeof depth === 'number' ? depth : depthByOrder}
              onChange={(depth) => updateBlockAttributes(clientId, { depth })}
            />
          </li>
        );
      })}
    </ol>
  );
};
