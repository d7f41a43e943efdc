import type { Definition } from '../../frame/definition.ts';

export const manual: Definition = {
  name: 'manual',
  group: 'Get help',
  summary: 'print the manual page, as man takes it',
  examples: ['ubi manual | man -l -'],
  readsOthers: true,
  define() {},
};
