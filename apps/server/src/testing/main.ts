// What the tests run, as a process of its own: `node BUNDLE DIR OPTIONS`.
import { serve } from '../index.ts';

const { unprivileged, ...options } = JSON.parse(process.argv[3]);
void serve(process.argv[2], options).then((server) => {
  // Root may write to any file.
  if (unprivileged && process.getuid() === 0) process.setuid(65534);
  process.once('SIGTERM', () => void server.close());
  console.log(JSON.stringify({ url: server.url, token: server.token }));
});
