import type { LifeMoment, LifetimeReport, PolicyLifetime } from '@ubi/sim';
import { formatSize } from '../../frame/numbers.ts';
import { table } from '../../show/table.ts';

const grouped = (value: number) => Math.round(value).toLocaleString('en-US');

function formatDays(days: number): string {
  if (days >= 2 * 365.25) return `${(days / 365.25).toFixed(1)} years`;
  return days >= 2 ? `${days.toFixed(days < 100 ? 1 : 0)} days` : `${(days * 24).toFixed(1)} hours`;
}

/** The policies side by side, a column each. */
export function describeLifetime({ geometry, endurance, policies }: LifetimeReport): string[] {
  const row = (name: string, cell: (life: PolicyLifetime) => string) => [name, ...policies.map(cell)];
  const when = (name: string, pick: (life: PolicyLifetime) => LifeMoment) => [
    row(name, (life) => {
      const { days, steps } = pick(life);
      return days === undefined ? `${grouped(steps)} steps` : formatDays(days);
    }),
    row('  data written', (life) => formatSize(Math.round(pick(life).bytes))),
  ];
  return [
    `${grouped(geometry.blockCount)} blocks of ${formatSize(geometry.blockSize)}, rated for ${grouped(endurance)} erases`,
    '',
    ...table([
      row('Policy', ({ policy }) => policy),
      ...when('First worn block', ({ firstWorn }) => firstWorn),
      row('  share of ideal life', ({ shareOfIdeal }) => `${(shareOfIdeal * 100).toFixed(1)}%`),
      row('  write amplification', ({ writeAmplification }) => writeAmplification?.toFixed(3) ?? '-'),
      row('  LEBs moved', ({ moves }) => grouped(moves)),
      row(
        '  erase counts',
        ({
          firstWorn: {
            eraseCounts: { min, max },
          },
        }) => `${grouped(min)} to ${grouped(max)}`,
      ),
      row(
        '  mean, deviation',
        ({
          firstWorn: {
            eraseCounts: { mean, deviation },
          },
        }) => `${grouped(mean)} ± ${grouped(deviation)}`,
      ),
      ...when('Read-only', ({ readOnly }) => readOnly),
    ]),
  ];
}
