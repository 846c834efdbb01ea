import type { ReactElement } from 'react';

/** The editor fills an icon's `<svg>`, so the path is told not to. */
function outline(path: string): ReactElement {
  return (
    <svg viewBox="0 0 24 24" width="24" height="24" aria-hidden="true">
      <path d={path} fill="none" stroke="currentColor" strokeWidth="1.5" strokeLinecap="round" strokeLinejoin="round" />
    </svg>
  );
}

export const icons = {
  stack: outline('M12 4l8 4.5-8 4.5-8-4.5zM4 12.2l8 4.5 8-4.5M4 15.8l8 4.5 8-4.5'),
  pictureLayer: outline('M4 5h16v14H4zM4 16l5-5 4 4 2.5-2 4.5 4'),
  contentLayer: outline('M4 5h16v14H4zM8 10h8M8 14h5'),
  card: outline('M6 6l12-2.5v17L6 18zM10 13l4-5'),
  photo: outline('M4 7h13v13H4zM8 4h12v12M8.5 12a2 2 0 1 0 4 0 2 2 0 1 0-4 0M6.5 20a4 3.5 0 0 1 8 0'),
  carousel: outline('M7 5h10v14H7zM3.5 8v8M20.5 8v8'),
  slide: outline('M5 4h14v16H5zM5 15h14M8 17.5h5'),
};
