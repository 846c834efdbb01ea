import { serveJob } from '../images/worker-job.js';
import { openOra } from './ora.js';

serveJob(openOra);
