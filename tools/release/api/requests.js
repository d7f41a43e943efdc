// The statuses that the server really answers with: its OpenAPI document has one entry for all refusals.
// Add requests freely. The guard fails if one that the release was given is changed or dropped.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { withScratch } from '../shell.js';

const BOOT = '/devices/0/volumes/boot';

/** In order, as `METHOD PATH [BODY]`. */
const REQUESTS = [
  'GET /limits',
  'GET /images',
  'GET /nothing',
  'GET /devices/0',
  'POST /devices {"path":"missing.img"}',
  'POST /devices {"path":"notes.txt"}',
  'POST /devices {"colour":"red"}',
  'POST /devices {"chip":{}}',
  'POST /devices/0/volumes {"name":"boot","lebs":1}',
  'POST /devices/0/volumes {"name":"boot","lebs":2}',
  'POST /devices/0/volumes {"name":"huge","lebs":1000000}',
  'POST /devices/0/volumes {"name":',
  'GET /devices/0/volumes/nothing',
  `PUT ${BOOT}/content hello`,
  `GET ${BOOT}/content`,
  `PUT ${BOOT}/lebs/0 hello`,
  `GET ${BOOT}/lebs/7`,
  `GET ${BOOT}/files/etc`,
  `PUT ${BOOT}/files/etc hello`,
  `PATCH ${BOOT}/files/etc {}`,
  `PATCH ${BOOT} {"lebs":2}`,
  'GET /devices/0/check',
  'POST /devices/0/faults {"type":"cutPower"}',
  `GET ${BOOT}/lebs/0`,
  'POST /devices/0/faults {"type":"restorePower"}',
  `DELETE ${BOOT}`,
  'DELETE /devices/0',
];

/** Gives the status of each request, from a checkout's built server on loopback. */
export const runRequests = (root) =>
  withScratch(async (folder) => {
    writeFileSync(join(folder, 'notes.txt'), 'No image.');
    const { serve } = await import(pathToFileURL(join(root, 'apps/server/dist/index.js')).href);
    const server = await serve(folder);
    async function statusOf(request, token) {
      const [method, path, body] = request.split(' ');
      const type = body?.startsWith('{') ? 'application/json' : 'application/octet-stream';
      const headers = {
        ...(token && { authorization: `Bearer ${token}` }),
        ...(body && { 'content-type': type }),
      };
      const response = await fetch(`${server.url}/api/v1${path}`, { method, headers, body });
      await response.arrayBuffer();
      return response.status;
    }
    try {
      const statuses = { 'GET /devices with no token': await statusOf('GET /devices') };
      for (const request of REQUESTS) statuses[request] = await statusOf(request, server.token);
      return statuses;
    } finally {
      await server.close();
    }
  });
