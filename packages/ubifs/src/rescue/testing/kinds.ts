// One damage of each kind that fsck.ubifs is tested with, and some more. Each gives the files that it may cost.
import { MasterField } from '../../format/master-node.ts';
import { packTableNode, tableShape, unpackTableNode } from '../../format/space-table.ts';
import { geometryOf } from '../../format/geometry.ts';
import { LEB } from './sample.ts';

const inMasters = (field, value) => (s) => s.set(s.ofType(7), MasterField[field].at, value);
const inSuperblock = (at, value) => (s) => s.set(s.ofType(6), at, value);
const inInode = (name, at, value) => (s) => s.set(s.inode(name), at, value);
const inEntry = (name, at, value, size?) => (s) => s.set(s.entry(name), at, value, size);
/** In the second branch of the first leaf node, or of the root. */
const inIndex = (which, at, value) => (s) => s.set(s.ofType(9).at(which), 48 + at, value);
const scribble = (s, { leb }) => s.bytes.fill(0x5a, (leb + 1) * LEB - 900, (leb + 1) * LEB - 100);

/** Changes the first record of a node of the space table. */
const inTable =
  (kind, change, number = 0) =>
  (s) => {
    const shape = tableShape(geometryOf(s.viewOf(s.ofType(6)[0])));
    const master = s.viewOf(s.ofType(7)[0]);
    const offset = {
      leaf: 0,
      inner: MasterField.tableRootOffset.read(master),
      ownUse: MasterField.ownUseOffset.read(master),
    }[kind];
    const view = s.viewOf({ leb: shape.firstLeb, offset, length: shape[kind].bytes });
    const records = unpackTableNode(shape[kind], number, view);
    change(records[0]);
    view.set(packTableNode(shape[kind], number, records));
  };

export const KINDS = {
  'a fanout of 2': [inSuperblock(72, 2)],
  'a format version of 2': [inSuperblock(80, 2)],
  'a format version of 6': [inSuperblock(80, 6)],
  'a wrong LEB size': [inSuperblock(36, 16384)],
  'a log of one LEB': [inSuperblock(56, 1)],
  'a log that covers files': [inSuperblock(56, 7)],
  'a wrong page size': [inSuperblock(32, 1024)],
  'too low a highest inode': [inMasters('highestInode', 64)],
  'too high a highest inode': [inMasters('highestInode', 0xffffffff)],
  'a wrong place of the space table': [inMasters('tableRootLeb', 0)],
  'a wrong place of the index': [inMasters('rootOffset', 8)],
  'a wrong total of dead bytes': [inMasters('deadBytes', 808)],
  'a wrong total of dirty bytes': [inMasters('dirtyBytes', 8)],
  'a wrong total of free bytes': [inMasters('freeBytes', 2 ** 31)],
  'a wrong size of the index': [inMasters('indexBytes', 64)],
  'a lost master LEB': [(s) => s.lose(1)],
  'a lost superblock and masters': [(s) => s.lose(0, 1, 2)],
  'garbage in the log': [(s) => scribble(s, { leb: 3 })],
  'garbage among the orphans': [
    (s) => (inMasters('flags', 1)(s), scribble(s, { leb: s.inode('/').leb - 1 })),
  ],
  'garbage after the files': [(s) => scribble(s, s.inode('other'))],
  'garbage after the index': [(s) => scribble(s, s.ofType(9)[0])],
  'wrong dirty space': [inTable('leaf', (record) => record[1]++)],
  'wrong free space': [inTable('leaf', (record) => (record[0] += 64))],
  'a wrong index flag': [inTable('leaf', (record) => (record[2] = 1))],
  'a wrong place in the space table': [inTable('inner', (record) => record[1]++)],
  "wrong dirty space in the table's own account": [inTable('ownUse', (record) => record[1]--)],
  "wrong free space in the table's own account": [inTable('ownUse', (record) => (record[0] -= 512))],
  "a leaf's wrong key": [(s) => s.set(s.ofType(9)[0], 64, s.viewOf(s.ofType(9)[0]).readUInt32LE(64) + 1)],
  "a leaf's impossible key": [inIndex(0, 16, 0xe0000000)],
  "a leaf's wrong length": [inIndex(0, 8, 200)],
  "a leaf's wrong place": [inIndex(0, 4, 8)],
  "a branch's wrong key": [inIndex(-1, 12, 900)],
  "a branch's wrong length": [inIndex(-1, 8, 48)],
  "a branch's wrong place": [inIndex(-1, 4, 8)],
  'a lost index': [(s) => s.lose(s.ofType(9)[0].leb)],
  'a broken block': [(s) => s.wreck(s.ofType(1, 'other')[0]), 'other'],
  'a block of no size': [(s) => s.set(s.ofType(1, 'other')[0], 40, 0)],
  'a block of an unknown compressor': [(s) => s.set(s.ofType(1, 'other')[0], 44, 9, 2)],
  "a file's unknown mode": [inInode('file', 104, 0o170644)],
  'a wrong count of links': [inInode('file', 92, 7)],
  'an unlinked file that is no orphan': [inInode('other', 92, 0), 'other'],
  'too small a size': [inInode('file', 48, 100)],
  'a wrong count of attributes': [inInode('file', 116, 3)],
  "a link's wrong mode": [inInode('soft', 104, 0o100777)],
  "a link's wrong length": [inInode('soft', 112, 0)],
  "an entry's wrong key": [inEntry('other', 28, 0)],
  "an entry's wrong length of name": [inEntry('other', 50, 2, 2)],
  "an entry's wrong type": [inEntry('other', 49, 2, 1)],
  "an attribute's lost flag": [inInode('user.note', 108, 0)],
  "an attribute's wrong key": [inInode('user.note', 28, 0x60000000)],
  "an attribute's wrong mode": [inInode('user.note', 104, 0o40777)],
  "an attribute entry's wrong key": [inEntry('user.note', 28, 5)],
  "an attribute entry's wrong length of name": [inEntry('user.note', 50, 1, 2)],
  "an attribute entry's wrong type": [inEntry('user.note', 49, 2, 1)],
  'a file that is flagged as an attribute': [inInode('file', 108, 0x20)],
  'a folder with two names': [(s) => s.set(s.entry('hard'), 40, s.numberOf('dir'))],
  "a folder's lost entry": [(s) => s.wreck(s.entry('dir'))],
  "a folder's lost inode": [(s) => s.wreck(s.inode('dir'))],
  'a lost root': [(s) => s.wreck(s.inode('/'))],
  'every inode lost': [(s) => s.ofType(0).forEach(s.wreck)],
};
