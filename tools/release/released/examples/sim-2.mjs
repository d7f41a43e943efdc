import { lifetimeChart, simulateLifetime } from '@ubi/sim';

const chip = { kind: 'nand', blockSize: 131072, blockCount: 64, pageSize: 2048 };
const report = await simulateLifetime(chip, { hot: 4, cold: '75%' }, { endurance: 1000, bytesPerDay: 2 ** 23 });
for (const { policy, firstWorn } of report.policies) console.log(policy, Math.round(firstWorn.days), 'days');
console.log(lifetimeChart(report)); // or lifetimeSvg(report)
