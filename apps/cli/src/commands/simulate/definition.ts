import type { Definition } from '../../frame/definition.ts';
import { defineLifetime } from './lifetime-definition.ts';
import { definePowerCuts } from './power-cuts-definition.ts';

export const simulate: Definition = {
  name: 'simulate',
  group: 'Try things out',
  summary: "predict a chip's life, or cut the power at every step of a workload",
  define(command) {
    defineLifetime(command.command('lifetime'));
    definePowerCuts(command.command('power-cuts'));
  },
};
