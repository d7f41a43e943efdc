import { serveCompression } from './threads.node.ts';

serveCompression();
