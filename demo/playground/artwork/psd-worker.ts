import { initializeCanvas } from 'ag-psd';
import { newContext } from '../images/canvas.js';
import { serveJob } from '../images/worker-job.js';
import { openPsd } from './psd.js';

// ag-psd makes its canvases with `document` unless it is told otherwise.
initializeCanvas((width, height) => newContext({ width, height }).canvas);
serveJob(openPsd);
