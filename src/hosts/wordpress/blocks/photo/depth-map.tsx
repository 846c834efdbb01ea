// Choosing a photo's depth map, and saying so when it has none that works.
import type { Media } from '@wordpress/block-editor';
import type { EditProps } from '@wordpress/blocks';
import { Notice } from '@wordpress/components';
import { useEffect, useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import type { FC } from 'react';
import { Button } from '../../editor/controls.js';
import { chooseWithoutUploading } from '../../editor/media-library.js';
import { UploadButton, type Task } from '../../editor/media-prompt.js';
import { pictureOf } from '../../editor/picture.js';
import { importMap, rememberMap } from './import.js';
import type { PhotoAttributes } from './markup.js';

export type PhotoProps = EditProps<PhotoAttributes> & { task: Task };

type MapProblem = 'deleted' | 'unreadable';

async function problemWith(url: string): Promise<MapProblem | undefined> {
  const response = await fetch(url, { method: 'HEAD', cache: 'no-store' }).catch(() => undefined);
  if (!response) return 'unreadable';
  // Some servers answer for any missing file with a page.
  const isPage = response.ok && response.headers.get('content-type')?.startsWith('text/html');
  return isPage || [403, 404, 410].includes(response.status) ? 'deleted' : undefined;
}

export function useMapProblem(url: string | undefined): MapProblem | undefined {
  const [checked, setChecked] = useState<{ url?: string; problem?: MapProblem }>({});
  useEffect(() => {
    let isCurrent = true;
    if (url) problemWith(url).then((problem) => isCurrent && setChecked({ url, problem }));
    return () => void (isCurrent = false);
  }, [url]);
  return checked.url === url ? checked.problem : undefined;
}

export const DepthMapButtons: FC<PhotoProps> = ({ attributes, setAttributes, task }) => {
  const use = (media: Media): void => {
    const { id, url } = pictureOf(media, 'large');
    setAttributes({ depthId: id, depthUrl: url });
    rememberMap(attributes.id, id);
  };
  const choose = __('Choose a depth map', 'xl-stack');
  return (
    <div className="xl-editor-buttons">
      <Button variant="secondary" onClick={() => chooseWithoutUploading(choose, use)}>
        {choose}
      </Button>
      <UploadButton
        variant="secondary"
        task={task}
        onFiles={async ([file]) => setAttributes(await importMap(file, attributes.id))}
      >
        {__('Upload a depth map', 'xl-stack')}
      </UploadButton>
    </div>
  );
};

export const NoDepthNotice: FC<PhotoProps> = (props) => (
  <Notice status="warning" isDismissible={false}>
    <p>{__('This picture holds no depth, so it stays flat. To give any photo depth:', 'xl-stack')}</p>
    <ol>
      <li>{__('Open the playground on the XL Stack site, and drop the original photo on it.', 'xl-stack')}</li>
      <li>
        {__('Choose “Make it 3D”. The photo stays on your device. An iPhone portrait needs no such step.', 'xl-stack')}
      </li>
      <li>{__('Choose “Download 3D JPEG”.', 'xl-stack')}</li>
      <li>{__('Press Replace in this block’s toolbar, then Upload, and choose that file.', 'xl-stack')}</li>
    </ol>
    <p>{__('Or add a depth map: a gray picture of the same shape, in which white is near.', 'xl-stack')}</p>
    <DepthMapButtons {...props} />
  </Notice>
);

export const MapProblemNotice: FC<PhotoProps & { problem: MapProblem }> = ({ problem, ...props }) => (
  <Notice status="warning" isDismissible={false}>
    <p>
      {problem === 'deleted'
        ? __(
            'The depth map is no longer on the server, so this photo stays flat. Replace the photo or the map.',
            'xl-stack',
          )
        : __(
            'The depth map could not be read, so this photo stays flat. If uploads are served from another domain, it must send the Access-Control-Allow-Origin header.',
            'xl-stack',
          )}
    </p>
    <DepthMapButtons {...props} />
  </Notice>
);
