import { UbiError } from '@ubi/media';

// Each list is indexed by bit, with the names that e2fsprogs uses.
const COMPAT = [
  ...['dir_prealloc', 'imagic_inodes', 'has_journal', 'ext_attr', 'resize_inode', 'dir_index', 'lazy_bg', ''],
  ...['snapshot_bitmap', 'sparse_super2', 'fast_commit', 'stable_inodes', 'orphan_file'],
];
const INCOMPAT = [
  ...['compression', 'filetype', 'needs_recovery', 'journal_dev', 'meta_bg', '', 'extent', '64bit'],
  ...['mmp', 'flex_bg', 'ea_inode', '', 'dirdata', 'metadata_csum_seed', 'large_dir', 'inline_data'],
  ...['encrypt', 'casefold'],
];
const RO_COMPAT = [
  ...['sparse_super', 'large_file', '', 'huge_file', 'uninit_bg', 'dir_nlink', 'extra_isize', 'snapshot'],
  ...['quota', 'bigalloc', 'metadata_csum', 'replica', 'read-only', 'project', 'shared_blocks', 'verity'],
  'orphan_present',
];

const REFUSED = new Map([
  ['bigalloc', 'its bitmaps count clusters, not blocks'],
  ['compression', 'no released kernel has it'],
  ['journal_dev', 'this is an external journal, and has no bitmaps'],
  ['lazy_bg', 'its bitmaps may be unwritten'],
  ['mmp', 'another machine may have it mounted'],
  ['read-only', 'it is marked never to be changed'],
  ['replica', 'it keeps second copies of its metadata'],
  ['shared_blocks', 'a block may have several owners'],
  ['snapshot', 'a snapshot may need blocks that are marked free'],
  ['snapshot_bitmap', 'a snapshot may need blocks that are marked free'],
]);

/** Names the features, and refuses those under which a bitmap cannot be taken at its word. */
export function decodeFeatures(compat: number, incompat: number, roCompat: number): Set<string> {
  const features = new Set<string>();
  const refused: string[] = [];
  for (const [letter, mask, names] of [
    ['C', compat, COMPAT],
    ['I', incompat, INCOMPAT],
    ['R', roCompat, RO_COMPAT],
  ] as const) {
    for (let bit = 0; bit < 32; bit++) {
      if (!((mask >>> bit) & 1)) continue;
      const name = names[bit] || `FEATURE_${letter}${bit}`;
      // By the format's own rule, a writer may ignore a compatible feature that it does not know.
      const why = names[bit] || letter === 'C' ? REFUSED.get(name) : 'its meaning is unknown';
      if (why) refused.push(`${name} (${why})`);
      features.add(name);
    }
  }
  if (refused.length === 0) return features;
  const what = refused.length > 1 ? 'features that are' : 'a feature that is';
  const message = `The file system has ${what} not supported: ${refused.join(', ')}.`;
  throw new UbiError('EOPNOTSUPP', 'unsupported-feature', message);
}
