export type { Limits } from './limits.ts';
export { openApiDocument, serve, type ServeOptions, type Server } from './serve.ts';
