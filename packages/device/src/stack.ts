import { Lebs } from '@ubi/eba';
import { discardFastmaps, FastmapKeeper, type FastmapVolume } from '@ubi/fastmap';
import type { BlockIo } from '@ubi/io';
import { LAYOUT_VOLUME_ID, UbiError } from '@ubi/media';
import { Volumes } from '@ubi/vmt';
import { Blocks, Leveller, type BlockEvent } from '@ubi/wl';
import type { Discovery } from './discover.ts';
import { Emitter } from './events.ts';
import type { Layers } from './layers.ts';
import { choosePolicy, type AttachOptions } from './options.ts';
import { checkBooks, checkFlash } from './self-check.ts';

/** The layers of one attached chip, plugged together. */
export class Stack implements Layers {
  readonly events = new Emitter();
  readonly io: BlockIo;
  readonly blocks: Blocks;
  readonly lebs: Lebs;
  readonly leveller: Leveller;
  readonly volumes: Volumes;
  readonly keeper: FastmapKeeper | undefined;
  readonly scanReason: string | undefined;
  readonly #options: AttachOptions;

  constructor(
    io: BlockIo,
    { survey, table, fastmapBlocks, hasFastmap, scanReason }: Discovery,
    options: AttachOptions,
  ) {
    this.io = io;
    this.scanReason = scanReason;
    this.#options = options;
    io.sequence = survey.maxSequence;
    io.imageSequence = survey.imageSequence || (table ? 0 : (options.imageSequence ?? 0));
    if (survey.mustBeReadOnly) io.guard.forbid('it has an internal volume that only a newer UBI may change');
    io.guard.onTrip = (cause) => this.events.emit('readOnly', { cause });

    const onEvent = ({ type, block, owner }: BlockEvent) =>
      this.events.emit(type, owner ? { block, volumeId: owner.volumeId, leb: owner.leb } : { block });
    const canRetire = () => this.volumes.canLoseBlock();
    const blocks = (this.blocks = new Blocks(io, survey.blocks, {
      policy: choosePolicy(options),
      canRetire,
      onEvent,
    }));
    const lebs = (this.lebs = new Lebs(io, blocks));
    this.leveller = new Leveller(io, blocks, lebs, onEvent);
    this.volumes = new Volumes({ io, blocks, lebs }, survey, table, {
      checkpoint: () => this.keeper?.renew(),
      pace: () => this.leveller.keepUp(),
    });
    if (io.guard.readOnlyReason ? hasFastmap : (options.fastmap ?? hasFastmap)) {
      blocks.supply = this.keeper = new FastmapKeeper(
        io,
        blocks,
        () => this.#describeVolumes(),
        fastmapBlocks,
      );
    }
  }

  /** The writes of an attach: formatting, repairs, and the fastmap. */
  async start({ survey, table, fastmapBlocks }: Discovery): Promise<void> {
    const { io, keeper, volumes } = this;
    if (!table) {
      if (io.guard.readOnlyReason) {
        throw new UbiError(
          'EROFS',
          'blank',
          'The flash has no volume table, and cannot be given one while read-only.',
        );
      }
      const { shortfall } = volumes.space();
      if (shortfall)
        throw new UbiError(
          'ENOSPC',
          'too-small',
          `UBI needs ${shortfall} more good blocks than the flash has.`,
        );
    }
    if (io.guard.readOnlyReason) return;
    try {
      await discardFastmaps(this.blocks, survey.blocks, keeper && fastmapBlocks);
      // With no table yet, a fastmap would describe nothing, and a torn one would look like foreign data.
      if (!table) this.blocks.supply = undefined;
      await volumes.repairTable();
      this.blocks.supply = keeper;
      if (this.#options.autoresize) await volumes.autoresize();
      if (keeper && !keeper.present) {
        const occupied = keeper.blockToVacate();
        if (occupied !== undefined) await this.leveller.vacate(occupied);
        await keeper.renewIfStale();
      }
      await io.sync();
    } catch (error) {
      // Flash that is too worn to repair can still be read.
      if (!table || !(error instanceof UbiError && error.reason === 'worn-out')) throw error;
      return;
    }
    if (this.#options.background !== false) this.leveller.start();
  }

  /** Ends a call that wrote: makes it durable, and catches up on deferred work. */
  async commit(): Promise<void> {
    const syncing = this.io.sync();
    if (syncing) await syncing;
    const levelling = this.leveller.keepUp();
    if (levelling) await levelling;
    if (this.#options.selfCheck) await this.selfCheck(false);
  }

  /** With the option on, reads the flash to see that it agrees with the tables. */
  async audit(): Promise<void> {
    if (this.#options.selfCheck) await this.selfCheck(true);
  }

  selfCheck(withFlash: boolean): Promise<void> {
    return this.blocks.atRest(async () => {
      checkBooks(this);
      if (withFlash) await checkFlash(this);
    });
  }

  #describeVolumes(): FastmapVolume[] {
    const layoutVolume = { type: 'dynamic', dataPad: 0, reservedLebs: 2 } as const;
    return [...this.volumes.records, [LAYOUT_VOLUME_ID, layoutVolume] as const].map(
      ([id, { type, dataPad, reservedLebs }]) => {
        const data = this.volumes.staticData(id);
        return {
          id,
          type,
          dataPad,
          reservedLebs,
          usedLebs: type === 'static' ? data.usedLebs : reservedLebs,
          lastLebBytes: data.lastLebBytes || this.io.layout.lebSize - dataPad,
          lebs: this.lebs.mappings(id),
        };
      },
    );
  }
}
