import type { OutgoingHttpHeaders } from 'node:http';
import { quota } from '../limits.ts';
import type { Api, Context } from './context.ts';
import { DeviceParams, Text } from './schemas.ts';

/** Well within the time after which an idle connection is closed. */
const HEARTBEAT_MS = 15_000;
/** A client that is this far behind is dropped. */
const MAX_BACKLOG_BYTES = 2 ** 20;

export function eventRoutes(api: Api, { devices, limits }: Context): void {
  const streams = quota(limits.eventStreams, 'too-many-streams', 'event streams');

  api.get('/devices/:n/events', {
    exposeHeadRoute: false,
    schema: {
      operationId: 'watch',
      summary: 'What happens to the device, until it is detached',
      params: DeviceParams,
      response: {
        200: { description: 'Server-sent events', content: { 'text/event-stream': { schema: Text } } },
      },
    },
    handler({ params }, reply) {
      const { events } = devices.get(params.n);
      if (reply.raw.destroyed) return void reply.hijack();
      const release = streams.take();
      const { raw } = reply.hijack();
      const send = (text: string) => {
        if (raw.writableLength > MAX_BACKLOG_BYTES) raw.destroy();
        else if (!raw.writableEnded) raw.write(`${text}\n\n`);
      };
      raw.writeHead(200, {
        ...(reply.getHeaders() as OutgoingHttpHeaders),
        'content-type': 'text/event-stream',
      });
      send(': listening');
      const heartbeat = setInterval(send, HEARTBEAT_MS, ':');
      const stop = events.listen((type, data) => {
        send(`event: ${type}\ndata: ${JSON.stringify(data)}`);
        if (type === 'detached') raw.end();
      });
      raw.once('close', () => {
        clearInterval(heartbeat);
        stop();
        release();
      });
    },
  });
}
