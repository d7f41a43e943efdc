// What the demo chip stores: firmware that never changes, settings that seldom do, and a busy log.
import type { Device } from '@ubi/device';

const VOLUMES = [
  { name: 'kernel', type: 'static', lebs: 48 },
  { name: 'firmware', type: 'static', lebs: 40 },
  { name: 'settings', type: 'dynamic', lebs: 12 },
  { name: 'log', type: 'dynamic', lebs: 28 },
] as const;

export interface Change {
  readonly name: string;
  readonly leb: number;
  readonly version: number;
}

/** Text, so that a block's bytes say what it is. */
function contentOf({ name, leb, version }: Change, lebSize: number): Uint8Array {
  const line = `${name} LEB ${leb} v${version}`.padEnd(31).concat('\n');
  return new TextEncoder().encode(line.repeat(Math.floor(lebSize / line.length)));
}

export class Workload {
  /** The changes that UBI has acknowledged. */
  changes = 0;
  /** Begun, and not acknowledged. */
  inFlight: Change | undefined;
  readonly #versions = new Map<string, number[]>();

  async install(device: Device): Promise<void> {
    for (const request of VOLUMES) {
      const { name, lebs } = request;
      const { lebSize } = await device.createVolume(request);
      const contents = Array.from({ length: lebs }, (_, leb) =>
        contentOf({ name, leb, version: 0 }, lebSize),
      );
      await using volume = await device.openVolume(name, 'exclusive');
      await volume.update(contents, { bytes: lebs * lebSize });
      this.#versions.set(name, new Array<number>(lebs).fill(0));
    }
  }

  async change(device: Device): Promise<void> {
    const name = this.changes % 29 === 28 ? 'settings' : 'log';
    const versions = this.#versions.get(name)!;
    const leb = this.changes % versions.length;
    this.inFlight = { name, leb, version: versions[leb]! + 1 };
    await using volume = await device.openVolume(name, 'readWrite');
    await volume.changeLeb(leb, contentOf(this.inFlight, volume.lebSize));
    versions[leb]!++;
    this.changes++;
    this.inFlight = undefined;
  }

  /** Reads all back. The LEB that a cut hit may hold its old content or its new, and nothing between. */
  async verify(device: Device): Promise<{ right: number; wrong: number; cutChangeLanded: boolean }> {
    const tally = { right: 0, wrong: 0, cutChangeLanded: false };
    for (const [name, versions] of this.#versions) {
      await using volume = await device.openVolume(name);
      for (const [leb, version] of versions.entries()) {
        const bytes = await volume.readLeb(leb);
        const holds = (version: number) =>
          contentOf({ name, leb, version }, volume.lebSize).every((byte, at) => byte === bytes[at]);
        const landed = this.inFlight?.name === name && this.inFlight.leb === leb && holds(version + 1);
        if (landed) versions[leb]!++;
        tally.cutChangeLanded ||= landed;
        tally[landed || holds(version) ? 'right' : 'wrong']++;
      }
    }
    this.inFlight = undefined;
    return tally;
  }
}
