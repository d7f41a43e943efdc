import { serve } from '@ubi/server';

const server = await serve('.');
const api = (path, method, body) =>
  fetch(`${server.url}/api/v1${path}`, {
    method,
    body,
    headers: { authorization: `Bearer ${server.token}`, 'content-type': 'application/json' },
  });

await api('/devices', 'POST', '{ "chip": {} }');
await api('/devices/0/volumes', 'POST', '{ "name": "boot", "type": "static", "lebs": 1 }');
await api('/devices/0/volumes/boot/content', 'PUT', 'hello');
console.log(await (await api('/devices/0/volumes/boot/content')).text()); // hello
await server.close();
