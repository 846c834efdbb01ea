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
  dismiss(): void;
}

/** The state of an upload, or of other slow work that may fail. */
export function useTask(): Task {
  const [state, setState] = useState<Pick<Task, 'isBusy' | 'failure'>>({ isBusy: false });
  const run = (work: () => Promise<void>): void => {
    setState({ isBusy: true });
    work().then(
      () => setState({ isBusy: false }),
      ({ message }: Error) => setState({ isBusy: false, failure: message }),
    );
  };
  return { ...state, run, dismiss: () => setState({ isBusy: false }) };
}

export const TaskFailure: FC<{ task: Task }> = ({ task: { failure, dismiss } }) =>
  failure ? (
    <Notice status="error" onRemove={dismiss}>
      {failure}
    </Notice>
  ) : null;

interface UploadProps {
  task: Task;
  multiple?: boolean;
  onFiles(files: [File, ...File[]]): Promise<void>;
}

function startUpload({ task, onFiles }: UploadProps, [first, ...others]: File[]): void {
  if (first) task.run(() => onFiles([first, ...others]));
}

export const UploadButton: FC<PropsWithChildren<UploadProps & { variant: 'primary' | 'secondary' }>> = (props) => (
  <MediaUploadCheck>
    <FormFileUpload
      __next40pxDefaultSize
      variant={props.variant}
      accept="image/*"
      multiple={props.multiple}
      onChange={({ target }) => startUpload(props, [...(target.files ?? [])])}
    >
      {props.children}
    </FormFileUpload>
  </MediaUploadCheck>
);

interface MediaPromptProps extends UploadProps {
  icon: ReactNode;
  title: string;
  instructions: string;
}

/**
 * What an empty block shows. WordPress's `MediaPlaceholder` would upload an original photo before we could resize it,
 * and turns a choice of several pictures into a gallery.
 */
export const MediaPrompt: FC<PropsWithChildren<MediaPromptProps>> = (props) => {
  const { icon, title, instructions, task, children } = props;
  return (
    <Placeholder icon={icon} label={title} instructions={instructions} notices={<TaskFailure task={task} />}>
      {task.isBusy ? (
        <Spinner />
      ) : (
        <>
          <MediaUploadCheck>
            <DropZone onFilesDrop={(files) => startUpload(props, files)} />
          </MediaUploadCheck>
          <UploadButton {...props} variant="primary">
            {__('Upload', 'xl-stack')}
          </UploadButton>
          {children}
        </>
      )}
    </Placeholder>
  );
};
