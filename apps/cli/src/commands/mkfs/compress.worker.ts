import { serveCompression } from '@ubi/ubifs/node';

serveCompression();
