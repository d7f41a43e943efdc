import type { OutgoingHttpHeaders } from 'node:http';
import { Type } from 'typebox';
import type { EventType } from '../devices/events.ts';
import { inOurWords } from '../http/wording.ts';
import { quota } from '../limits.ts';
import type { Api, Context } from './context.ts';
import { Count, DeviceParams, maybe, Text, VolumeInfo } from './schemas.ts';

/** Well within the time after which an idle connection is closed. */
const HEARTBEAT_MS = 15_000;
/** A client that is this far behind is dropped. */
const MAX_BACKLOG_BYTES = 2 ** 20;

const OfVolume = Type.Object({ volume: VolumeInfo });
const OfBlock = Type.Object({ block: Count, volumeId: maybe(Count), leb: maybe(Count) });

export const EventData = Type.Object(
  {
    volumeAdded: OfVolume,
    volumeRemoved: OfVolume,
    volumeResized: OfVolume,
    volumeRenamed: Type.Object({ volume: VolumeInfo, oldName: Text }),
    volumeUpdated: OfVolume,
    blockMoved: OfBlock,
    blockScrubbed: OfBlock,
    blockRetired: OfBlock,
    readOnly: Type.Object({ message: Text }),
    powerRestored: Type.Object({}),
    detached: Type.Object({}),
  } satisfies Record<EventType, object>,
  { description: 'The data of each server-sent event, by its type' },
);

export function eventRoutes(api: Api, { devices, limits }: Context): void {
  const streams = quota(limits.eventStreams, 'too-many-streams', 'event streams');

  api.get('/devices/:n/events', {
    exposeHeadRoute: false,
    schema: {
      operationId: 'watch',
      summary: 'What happens to the device, until it is detached',
      params: DeviceParams,
      response: {
        200: {
          description: 'Server-sent events: see EventData',
          content: { 'text/event-stream': { schema: Text } },
        },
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
        send(`event: ${type}\ndata: ${JSON.stringify(inOurWords(data))}`);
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
