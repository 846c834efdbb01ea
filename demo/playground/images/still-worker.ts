import { webImageOfFile } from './web-image.js';
import { serveJob } from './worker-job.js';

serveJob(webImageOfFile);
