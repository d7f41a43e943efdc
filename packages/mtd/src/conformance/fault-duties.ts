import { isBadBlockError, type MaybePromise, type Mtd } from '../mtd.ts';
import type { Duty } from './duties.ts';
import { demand, pattern } from './probe.ts';

/** Each one that is given adds the check of a duty that sound flash cannot show. */
export interface ConformanceFaults<Backend extends Mtd> {
  /** Lets the kit mark a good block bad, which on a real chip is for ever. */
  readonly mayMarkBad?: boolean;
  /** Makes the block's next write fail, as a worn one does. */
  readonly failBlock?: (mtd: Backend, block: number) => MaybePromise<unknown>;
  /** Makes every call fail, as a pulled cable does. */
  readonly failBackend?: (mtd: Backend) => MaybePromise<unknown>;
  /** Damages the block's first page past what ECC can correct. */
  readonly damagePage?: (mtd: Backend, block: number) => MaybePromise<unknown>;
}

async function failureOfWrite(mtd: Mtd, block: number): Promise<unknown> {
  try {
    await mtd.write(block, 0, pattern(0, mtd.geometry.pageSize));
  } catch (error) {
    return error;
  }
  throw new Error('the write did not throw');
}

export function faultDuties<Backend extends Mtd>(faults: ConformanceFaults<Backend>): Duty[] {
  const { mayMarkBad, failBlock, failBackend, damagePage } = faults;
  const duties: (Duty | false | undefined)[] = [
    mayMarkBad && {
      duty: 'mark-bad',
      promise: 'markBad marks that block, and no other',
      async check(probe) {
        const [other, block] = await probe.blocks();
        await probe.mtd.markBad?.(block);
        demand((await probe.mtd.isBad?.(block)) === true, `block ${block} is not bad after markBad`);
        demand((await probe.mtd.isBad?.(other)) === false, `block ${other} turned bad with block ${block}`);
      },
    },
    failBlock && {
      duty: 'block-failure',
      promise: "a block that fails throws an error whose code is 'EBADBLOCK'",
      async check(probe) {
        const [block] = await probe.blocks();
        await failBlock(probe.mtd as Backend, block);
        const error = await failureOfWrite(probe.mtd, block);
        demand(isBadBlockError(error), `another code came with ${String(error)}`);
      },
    },
    failBackend && {
      duty: 'backend-failure',
      promise: "a backend that fails throws, but never with the code 'EBADBLOCK'",
      async check(probe) {
        const [block] = await probe.blocks();
        await failBackend(probe.mtd as Backend);
        demand(!isBadBlockError(await failureOfWrite(probe.mtd, block)), 'it blamed a good block');
      },
    },
    damagePage && {
      duty: 'ecc',
      promise: "a read past repair gives 'uncorrectable', with the bytes that there are",
      async check(probe) {
        const [block] = await probe.blocks();
        const written = await probe.fill(block);
        await damagePage(probe.mtd as Backend, block);
        const into = new Uint8Array(written.length).fill(0xff);
        const result = await probe.mtd.read(block, 0, into);
        demand(result === 'uncorrectable', `the read gave ${result}`);
        demand(into.at(-1) === written.at(-1), 'the sound pages after the damaged one were not read');
      },
    },
  ];
  return duties.filter((duty) => typeof duty === 'object');
}
