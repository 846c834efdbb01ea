import { serveJob } from '../images/worker-job.js';
import { decodeHeic } from './decode-heic.js';

serveJob(decodeHeic);
