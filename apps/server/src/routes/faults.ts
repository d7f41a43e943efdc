import { UbiError } from '@ubi/media';
import type { EmulatedFlash } from '@ubi/mtd-emu';
import { Type, type Static } from 'typebox';
import { ChipBackend } from '../devices/chip-backend.ts';
import type { Session } from '../devices/session.ts';
import type { Api, Context } from './context.ts';
import { Count, counts, DeviceParams, exactly, Flag, maybe, oneOf } from './schemas.ts';

const FAULTS = [
  exactly({
    type: oneOf('cutPower'),
    after: maybe(Count),
    tear: maybe(oneOf('undone', 'done', 'partial', 'garbage')),
  }),
  exactly({ type: oneOf('restorePower') }),
  exactly({ type: oneOf('flipBits'), block: Count, offset: Count, correctable: maybe(Flag) }),
  exactly({ type: oneOf('failBlock'), block: Count, operation: maybe(oneOf('write', 'erase')) }),
] as const;

type Fault =
  | Static<(typeof FAULTS)[0]>
  | Static<(typeof FAULTS)[1]>
  | Static<(typeof FAULTS)[2]>
  | Static<(typeof FAULTS)[3]>;

const ChipState = Type.Object({
  powered: Flag,
  counters: Type.Object(counts('reads', 'writes', 'erases', 'bytesRead', 'bytesWritten')),
});

function chipOf({ backend, number }: Session): ChipBackend {
  if (backend instanceof ChipBackend) return backend;
  throw new UbiError(
    'ENOTSUP',
    'not-emulated',
    `Device ${number} is a file: only an emulated chip has faults.`,
  );
}

function strike(flash: EmulatedFlash, fault: Fault): void {
  if (fault.type === 'cutPower') flash.cutPower(fault);
  else if (fault.type === 'flipBits') flash.flipBits(fault.block, fault.offset, fault);
  else if (fault.type === 'failBlock') flash.failBlock(fault.block, fault.operation);
}

const stateOf = ({ flash: { powered, counters } }: ChipBackend) => ({ powered, counters });

export function faultRoutes(api: Api, { devices }: Context): void {
  const common = { params: DeviceParams, response: { 200: ChipState } };

  api.get('/devices/:n/faults', {
    schema: { operationId: 'getChipState', summary: "An emulated chip's power and counters", ...common },
    handler: ({ params }) => stateOf(chipOf(devices.get(params.n))),
  });

  api.post('/devices/:n/faults', {
    schema: {
      operationId: 'injectFault',
      summary: 'Cut or restore the power, flip bits, or fail a block',
      ...common,
      body: Type.Unsafe<Fault>({ type: 'object', discriminator: { propertyName: 'type' }, oneOf: FAULTS }),
    },
    async handler({ params, body }) {
      const session = devices.get(params.n);
      const chip = chipOf(session);
      // A fault waits for nobody: it may hit an edit that is under way.
      if (body.type !== 'restorePower') chip.harm((flash) => strike(flash, body));
      else if (await session.restart(() => chip.powerUp())) session.events.emit('powerRestored');
      return stateOf(chip);
    },
  });
}
