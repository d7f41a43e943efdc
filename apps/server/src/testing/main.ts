// What the tests run, as a process of its own: `node BUNDLE DIR OPTIONS`.
import { serve } from '../index.ts';

void serve(process.argv[2], JSON.parse(process.argv[3])).then((server) => {
  process.once('SIGTERM', () => void server.close());
  console.log(JSON.stringify({ url: server.url, token: server.token }));
});
