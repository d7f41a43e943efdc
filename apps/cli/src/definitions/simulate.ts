import type { Definition } from '../frame/definition.ts';
import { defineLifetime } from './simulate-lifetime.ts';
import { definePowerCuts } from './simulate-power-cuts.ts';

const load = () => import('../commands/simulate.ts');

export const simulate: Definition = {
  name: 'simulate',
  group: 'Try things out',
  summary: "predict a chip's life, or cut the power at every step of a workload",
  define(command) {
    defineLifetime(command.command('lifetime')).action(
      async (...args: Parameters<Awaited<ReturnType<typeof load>>['lifetime']>) =>
        (await load()).lifetime(...args),
    );
    definePowerCuts(command.command('power-cuts')).action(
      async (...args: Parameters<Awaited<ReturnType<typeof load>>['powerCuts']>) =>
        (await load()).powerCuts(...args),
    );
  },
  load,
};
