import { startServer } from '../../../apps/mock-server/dist/index.js';
import { serveParent } from './child.mjs';

serveParent((await startServer({ port: 0, db: process.argv[2], maxRows: 1e9 })).url);
