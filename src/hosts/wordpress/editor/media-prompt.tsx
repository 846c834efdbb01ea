import { MediaUploadCheck } from '@wordpress/block-editor';
import { DropZone, FormFileUpload, Notice, Placeholder, Spinner } from '@wordpress/components';
import { useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import type { FC, PropsWithChildren, ReactNode } from 'react';

export interface Task {
  isBusy: boolean;
  /** Why the last run failed. */
  failure?: string;
  run(work: () => Promise<void>): void;
}

/** The state of an upload, or of other slow work that may fail. */
export function useTask(): Task {
  const [state, setState] = useState<Omit<Task, 'run'>>({ isBusy: false });
  const run = (work: () => Promise<void>): void => {
    setState({ isBusy: true });
    work().then(
      () => setState({ isBusy: false }),
      ({ message }: Error) => setState({ isBusy: false, failure: message }),
    );
  };
  return { ...state, run };
}

export const TaskFailure: FC<{ task: Task }> = ({ task: { failure } }) =>
  failure ? (
    <Notice status="error" isDismissible={false}>
      {failure}
    </Notice>
  ) : null;

interface MediaPromptProps {
  icon: ReactNode;
  title: string;
  instructions: string;
  task: Task;
  multiple?: boolean;
  onFiles(files: [File, ...File[]]): Promise<void>;
}

/**
 * What an empty block shows. WordPress's `MediaPlaceholder` would upload an original photo before we could resize it,
 * and turns a choice of several pictures into a gallery.
 */
export const MediaPrompt: FC<PropsWithChildren<MediaPromptProps>> = (props) => {
  const { icon, title, instructions, task, multiple, onFiles, children } = props;
  const take = ([first, ...others]: File[]): void => {
    if (first) task.run(() => onFiles([first, ...others]));
  };
  return (
    <Placeholder icon={icon} label={title} instructions={instructions} notices={<TaskFailure task={task} />}>
      {task.isBusy ? (
        <Spinner />
      ) : (
        <>
          <MediaUploadCheck>
            <DropZone onFilesDrop={take} />
            <FormFileUpload
              variant="primary"
              accept="image/*"
              multiple={multiple}
              onChange={({ target }) => take([...(target.files ?? [])])}
            >
              {__('Upload', 'xl-stack')}
            </FormFileUpload>
          </MediaUploadCheck>
          {children}
        </>
      )}
    </Placeholder>
  );
};
