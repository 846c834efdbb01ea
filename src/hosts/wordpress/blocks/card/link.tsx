import * as blockEditor from '@wordpress/block-editor';
import type { EditProps } from '@wordpress/blocks';
import { Popover, ToolbarButton } from '@wordpress/components';
import { useDispatch } from '@wordpress/data';
import { useEffect, useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import type { FC } from 'react';
import { useInnerBlocks } from '../../editor/inner-blocks.js';
import { titleAmong } from '../../editor/labels.js';
import type { CardAttributes } from './markup.js';

const LinkControl = blockEditor.LinkControl ?? blockEditor.__experimentalLinkControl;

/** A block's `save` cannot read its inner blocks, so the link's text is kept in an attribute. */
export function useTitleAsLinkText({ attributes, setAttributes, clientId }: EditProps<CardAttributes>): void {
  const innerBlocks = useInnerBlocks(clientId);
  const { __unstableMarkNextChangeAsNotPersistent: skipUndoStep } = useDispatch('core/block-editor');
  const linkText = attributes.href && (titleAmong(innerBlocks) || attributes.alt || attributes.href);
  useEffect(() => {
    if (!linkText || linkText === attributes.linkText) return;
    skipUndoStep?.();
    setAttributes({ linkText });
  }, [linkText, attributes.linkText]);
}

export const LinkButton: FC<EditProps<CardAttributes>> = ({ attributes: { href, opensInNewTab }, setAttributes }) => {
  const [isOpen, setIsOpen] = useState(false);
  const remove = (): void => {
    setAttributes({ href: undefined, linkText: undefined, opensInNewTab: false });
    setIsOpen(false);
  };
  return (
    <>
      <ToolbarButton onClick={() => setIsOpen(true)}>
        {href ? __('Edit link', 'xl-stack') : __('Link', 'xl-stack')}
      </ToolbarButton>
      {isOpen && (
        <Popover onClose={() => setIsOpen(false)}>
          <LinkControl
            value={href ? { url: href, opensInNewTab } : undefined}
            onChange={({ url, opensInNewTab = false }) => setAttributes({ href: url, opensInNewTab })}
            onRemove={remove}
          />
        </Popover>
      )}
    </>
  );
};
