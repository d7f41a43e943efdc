// A package imports only from the rows above its own.
const rows = [
  ['packages/media'],
  // Not beside media only because they use its error and its CRC.
  ['packages/lzo', 'packages/decompress'],
  ['packages/mtd'],
  ['packages/mtd-emu', 'packages/ecc'],
  ['packages/mtd-file', 'packages/mtd-linux'],
  ['packages/io'],
  ['packages/attach'],
  ['packages/wl'],
  ['packages/eba'],
  ['packages/vmt'],
  ['packages/fastmap'],
  ['packages/device'],
  ['packages/image'],
  ['packages/sim'],
  ['packages/ubifs', 'packages/squashfs', 'packages/ext3'],
  ['packages/dump'],
  ['apps/page'],
  ['apps/server'],
  ['apps/cli'],
];
const anyOf = (folders) => `^(${folders.join('|')})/`;

const upward = rows.flatMap((row, index) =>
  row.map((folder) => ({
    name: 'only-rows-above',
    from: { path: anyOf([folder]) },
    to: { path: '^(packages|apps|tools)/', pathNot: anyOf([folder, ...rows.slice(0, index).flat()]) },
  })),
);

module.exports = {
  forbidden: [
    ...upward,
    {
      name: 'runs-in-a-browser',
      from: {
        path: '^(packages/[^/]+|apps/page)/src/',
        pathNot: '^packages/mtd-(file|linux)/|\\.node\\.ts$',
      },
      to: { dependencyTypes: ['core'] },
    },
    { name: 'resolves', from: {}, to: { couldNotResolve: true } },
    { name: 'no-circles', from: {}, to: { circular: true } },
  ].map((rule) => ({ severity: 'error', ...rule })),
  options: {
    exclude: '\\.test\\.ts$|/testing/|^[^/]+/[^/]+/dist/',
    doNotFollow: 'node_modules',
    tsPreCompilationDeps: true,
    enhancedResolveOptions: {
      exportsFields: ['exports'],
      conditionNames: ['ubi-source', 'import', 'require', 'node', 'default'],
    },
  },
};
