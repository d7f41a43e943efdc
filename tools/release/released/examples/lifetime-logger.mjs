// A data logger: firmware that never changes, a ring of records, and settings that are saved now and then.
//
//   ubi simulate lifetime --size 16MiB --endurance 3000 --bytes-per-day 20MiB --workload examples/lifetime-logger.mjs

const RING_LEBS = 12;
const WRITES_PER_LEB = 2;

/** Runs once for each policy, on a new copy of the chip. */
export async function setup(ubi) {
  await ubi.createVolume({ name: 'settings', lebs: 1 });
  await ubi.createVolume({ name: 'log', lebs: RING_LEBS });
  const lebs = Math.ceil(ubi.info().availableLebs * 0.8);
  await ubi.createVolume({ name: 'firmware', type: 'static', lebs });
  const firmware = await ubi.openVolume('firmware', 'exclusive');
  await firmware.update(new Uint8Array(lebs * firmware.lebSize));
  await firmware.close();
}

/** Runs after each attach. The step that it returns says how many bytes it wrote. */
export async function open(ubi, { random }) {
  const log = await ubi.openVolume('log', 'readWrite');
  const settings = await ubi.openVolume('settings', 'readWrite');
  const pages = Math.floor(log.lebSize / log.pageSize / WRITES_PER_LEB);
  const records = new Uint8Array(pages * log.pageSize);
  const saved = new Uint8Array(300);

  return async (index) => {
    const leb = Math.floor(index / WRITES_PER_LEB) % RING_LEBS;
    const offset = (index % WRITES_PER_LEB) * records.length;
    if (offset === 0) await log.unmapLeb(leb);
    await log.writeLeb(leb, records, { offset });
    if (random() >= 0.1) return records.length;
    await settings.changeLeb(0, saved);
    return records.length + saved.length;
  };
}
