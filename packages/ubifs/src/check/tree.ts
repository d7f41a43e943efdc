// Makes a tree of the nodes that count. A check reports what that took, and a rescue uses the result.
import { printableName } from '@ubi/media';
import { EntryField } from '../format/entry.ts';
import { CONTEXT_ATTRIBUTE, InodeField, InodeFlag, ROOT_INODE } from '../format/inode.ts';
import { slotType, type KeyHash } from '../format/key.ts';
import { NodeType } from '../format/node.ts';
import { findWithoutContext, lacksContext, shownName } from './encrypted.ts';
import type { FileNodes } from './files.ts';
import { folderBytes, newInode, reportLostNodes, settleCounts, settleInode } from './inode-rules.ts';
import type { FoundNode } from './inventory.ts';
import { newLink, readLink } from './link-rules.ts';
import type { Link, Problem, Report, Tree, TreeFile } from './tree-types.ts';

const LOST_AND_FOUND = 'lost+found';
const WITHOUT_CONTEXT = 'is encrypted and has lost its context, without which no key decrypts it';
/** Keeps the paths in a report short, however deep the tree. */
const MAX_NAMES_SHOWN = 64;

export interface TreeOptions {
  readonly keyHash: KeyHash;
  /** Nodes that only a scan found. They may be of something that was deleted. */
  readonly unconfirmed?: ReadonlySet<FoundNode>;
  /** Leaves out what has no name and may have been deleted. */
  readonly frugal?: boolean;
}

const NONE: readonly never[] = [];

const noNodes = (inode: number): FileNodes => ({
  inode,
  blocks: [],
  entries: [],
  lost: [],
  leastSize: 0,
  indexed: true,
});

export const isUnlinked = ({ inode, node }: FileNodes): boolean =>
  node !== undefined && inode !== ROOT_INODE && InodeField.links.read(node.bytes) === 0;

function append<T>(lists: Map<number, T[]>, key: number, item: T): void {
  const list = lists.get(key);
  if (list) list.push(item);
  else lists.set(key, [item]);
}

class Settler {
  readonly files = new Map<number, TreeFile>();
  readonly problems: Problem[] = [];
  readonly #report: Report = (problem) => void this.problems.push(problem);
  readonly #found: Map<number, FileNodes>;
  readonly #options: TreeOptions;
  /** By inode: the entries that it holds, and those that point to it. */
  readonly #held = new Map<number, Link[]>();
  readonly #names = new Map<number, Link[]>();
  readonly #withoutContext = new Set<number>();
  readonly #reached = new Set<number>();
  /** A deleted file's list of attributes was collected as garbage before they were. */
  #strayAttributes = false;
  #lostAndFound: TreeFile | undefined;
  readonly #takenNames = new Map<TreeFile, Set<string>>();

  constructor(
    found: ReadonlyMap<number, FileNodes>,
    options: TreeOptions,
    unusableContexts: readonly number[] = [],
  ) {
    this.#found = new Map(found);
    this.#options = options;
    if (!found.has(ROOT_INODE)) this.#found.set(ROOT_INODE, noNodes(ROOT_INODE));
    this.#dropUnlinked();
    this.#dropWithoutContext(unusableContexts);
    for (const file of this.#found.values()) this.#readLinks(file);
    this.#settleInodes();
    for (const [target, names] of this.#names) this.#settleNames(target, names);
    this.#reach(this.files.get(ROOT_INODE)!);
    this.#adoptNameless();
    for (const file of this.files.values())
      settleCounts(file, this.#names.get(file.inode)?.length ?? 0, this.files, this.#report);
  }

  #isUnconfirmed({ found }: { found?: FoundNode }): boolean {
    return found !== undefined && this.#options.unconfirmed?.has(found) === true;
  }

  /** By inode: the sequence number of the newest name that points to it. */
  #lastNamed(): Map<number, number> {
    const newest = new Map<number, number>();
    for (const { entries } of this.#found.values()) {
      for (const { bytes, sequence } of entries) {
        const target = EntryField.target.read(bytes);
        newest.set(target, Math.max(newest.get(target) ?? 0, sequence));
      }
    }
    return newest;
  }

  #dropUnlinked(): void {
    const unlinked = [...this.#found.values()].filter(isUnlinked);
    const named = unlinked.length > 0 && this.#options.unconfirmed ? this.#lastNamed() : undefined;
    for (const file of unlinked) {
      // A file that was made with O_TMPFILE starts with no links. A newer name shows that a later inode is lost.
      const isOutdated = (named?.get(file.inode) ?? 0) > file.node!.sequence;
      if (isOutdated && this.#isUnconfirmed({ found: file.node })) continue;
      this.#found.delete(file.inode);
      this.#strayAttributes ||= file.lost.some((slot) => slotType(slot) === NodeType.attribute);
      for (const { type, bytes } of file.entries) {
        const value = type === NodeType.attribute && this.#found.get(EntryField.target.read(bytes));
        if (value && (!value.node || InodeField.flags.read(value.node.bytes) & InodeFlag.attribute))
          if (value.inode !== ROOT_INODE) this.#found.delete(value.inode);
      }
    }
  }

  /** What such a folder holds has contexts of its own, and is adopted. */
  #dropWithoutContext(unusable: readonly number[]): void {
    for (const { inode, node, blocks, entries } of findWithoutContext(this.#found, unusable)) {
      this.#withoutContext.add(inode);
      if (inode === ROOT_INODE) this.#found.set(inode, noNodes(inode));
      else this.#found.delete(inode);
      if (!this.#isUnconfirmed({ found: node ?? blocks[0] ?? entries[0] }))
        this.#report({ kind: 'loss', reason: 'lost-context', inode, what: `it ${WITHOUT_CONTEXT}` });
    }
  }

  #readLinks({ inode, node, entries }: FileNodes): void {
    if (entries.length === 0) return;
    const encrypted = node
      ? (InodeField.flags.read(node.bytes) & InodeFlag.encrypted) !== 0
      : entries.some(({ type }) => type === NodeType.attribute);
    const byName = new Map<string, Link>();
    for (const entry of entries.toSorted((a, b) => b.sequence - a.sequence)) {
      const link = readLink(entry, encrypted, this.#options.keyHash, this.#report);
      if (!link) continue;
      const key = `${entry.type}${link.name}`;
      if (!byName.has(key)) byName.set(key, link);
      else this.#drop(link, 'bad-entry', 'is there twice');
    }
    let links = [...byName.values()];
    // If the names that are certain add up to the folder's size, the others were removed.
    const certain = links.filter((link) => link.kind === 'attribute' || !this.#isUnconfirmed(link));
    if (
      node &&
      !this.#isUnconfirmed({ found: node }) &&
      InodeField.size.read(node.bytes) === folderBytes(certain)
    )
      links = certain;
    this.#held.set(inode, links);
    for (const link of links) append(this.#names, link.target, link);
  }

  #drop(link: Link, reason: string, why: string): void {
    if (this.#isUnconfirmed(link)) return;
    const { owner: inode, name, kind } = link;
    if (kind !== 'attribute') this.#report({ kind: 'loss', reason, inode, name, what: `it ${why}` });
    else this.#report({ kind: 'loss', reason, inode, what: `its attribute ${printableName(name)} ${why}` });
  }

  #settleInodes(): void {
    for (const file of this.#found.values()) {
      const { inode, node, indexed } = file;
      const [held = NONE, names = NONE] = [this.#held.get(inode), this.#names.get(inode)];
      // A new file's data may reach the flash before the file does. Linux drops it.
      if (!node && !indexed && names.length === 0 && held.length === 0 && !this.#options.unconfirmed)
        continue;
      const settled = settleInode(file, held, names, this.#report);
      if (!settled) continue;
      this.files.set(inode, settled);
      reportLostNodes(file, this.#report);
    }
  }

  /** Keeps those of an inode's names that can be right, and hands each to its owner. */
  #settleNames(target: number, all: Link[]): void {
    const file = this.files.get(target);
    const isAttribute = file?.kind === 'attribute';
    const rank = (link: Link) => Number(this.#isUnconfirmed(link)) * 2 + Number(link.kind !== file?.kind);
    if (all.length > 1) all.sort((a, b) => rank(a) - rank(b) || b.found!.sequence - a.found!.sequence);
    const kept: Link[] = [];
    for (let link of all) {
      const owner = this.files.get(link.owner);
      // Older kernels give each attribute of an encrypted file a context of its own, and never use it.
      const canHold =
        link.kind === 'attribute'
          ? owner?.kind !== 'attribute' || link.name === CONTEXT_ATTRIBUTE
          : owner?.kind === 'directory';
      if (!owner || !canHold) this.#drop(link, 'bad-entry', 'is in something that cannot hold it');
      else if (!file && this.#withoutContext.has(target)) this.#drop(link, 'lost-context', WITHOUT_CONTEXT);
      else if (!file) this.#drop(link, 'lost-inode', 'has no inode');
      else if (target === ROOT_INODE || isAttribute !== (link.kind === 'attribute'))
        this.#drop(link, 'bad-entry', 'points to the wrong kind of inode');
      else if (kept.length > 0 && (isAttribute || file.kind === 'directory'))
        this.#drop(link, 'bad-entry', 'is a second name for what can have only one');
      else if (!this.#isUnconfirmed(link) || kept.length < InodeField.links.read(file.node.bytes)) {
        if (link.kind !== file.kind) {
          const what = `its entry calls it a ${link.kind}, and its inode a ${file.kind}`;
          this.#report({ kind: 'guess', reason: 'bad-entry', inode: link.owner, name: link.name, what });
          link = newLink(this.#options.keyHash, { ...link, kind: file.kind });
        }
        kept.push(link);
        owner.links.push(link);
      }
    }
    this.#names.set(target, kept);
  }

  #reach(top: TreeFile): void {
    this.#reached.add(top.inode);
    for (const pending = [top]; pending.length > 0;) {
      for (const link of pending.pop()!.links) {
        if (this.#reached.has(link.target)) continue;
        const file = this.files.get(link.target)!;
        this.#reached.add(file.inode);
        file.named = link;
        pending.push(file);
      }
    }
  }

  /** Whether the size of each folder that was reached shows that it has all its names. */
  #noNameIsMissing(): boolean {
    return [...this.#reached].every((inode) => {
      const { kind, node, links } = this.files.get(inode)!;
      if (kind !== 'directory') return true;
      return (
        node.found && !this.#isUnconfirmed(node) && InodeField.size.read(node.bytes) === folderBytes(links)
      );
    });
  }

  #adoptNameless(): void {
    const unreached = () => [...this.files.values()].filter(({ inode }) => !this.#reached.has(inode));
    const nameless = unreached();
    if (nameless.length === 0) return;
    const wereDeleted = this.#options.frugal === true || this.#noNameIsMissing();
    const isWanted = ({ kind, node, blocks, links }: TreeFile) =>
      kind !== 'attribute' &&
      !(wereDeleted && this.#isUnconfirmed(node.found ? node : (blocks[0] ?? links[0] ?? {})));
    const parentOf = ({ inode }: TreeFile) => this.files.get(this.#names.get(inode)?.[0]?.owner ?? 0);
    for (const file of nameless) {
      if (this.#reached.has(file.inode) || !isWanted(file)) continue;
      // Adopt the top of what is cut off. Folders that hold each other have none, so one of those will do.
      let top = file;
      const passed = new Set([top]);
      for (let above = parentOf(top); above && isWanted(above) && !passed.has(above); above = parentOf(top))
        passed.add((top = above));
      this.#adopt(top);
    }
    for (const file of unreached()) {
      this.files.delete(file.inode);
      if (file.kind !== 'attribute' || this.#strayAttributes || this.#isUnconfirmed(file.node)) continue;
      this.#report({
        kind: 'loss',
        reason: 'nameless',
        inode: file.inode,
        what: 'it is an attribute of nothing',
      });
    }
    for (const [target, names] of this.#names)
      this.#names.set(
        target,
        names.filter(({ owner }) => this.files.has(owner)),
      );
  }

  #link(folder: TreeFile, wanted: string, file: TreeFile): void {
    const taken = this.#takenNames.get(folder) ?? new Set(folder.links.map(({ name }) => name));
    let name = wanted;
    for (let copy = 1; taken.has(name); copy++) name = `${wanted}.${copy}`;
    this.#takenNames.set(folder, taken.add(name));
    file.named = newLink(this.#options.keyHash, {
      owner: folder.inode,
      name,
      target: file.inode,
      kind: file.kind,
    });
    folder.links.push(file.named);
    append(this.#names, file.inode, file.named);
    this.#reach(file);
  }

  #adopt(file: TreeFile): void {
    const [old] = file.kind === 'directory' ? (this.#names.get(file.inode)?.splice(0) ?? []) : [];
    const { links } = this.files.get(old?.owner ?? 0) ?? {};
    links?.splice(links.indexOf(old!), 1);
    this.#link((this.#lostAndFound ??= this.#findLostAndFound()), `#${file.inode}`, file);
    this.#report({ kind: 'guess', reason: 'nameless', inode: file.inode, what: 'no folder holds it' });
  }

  #findLostAndFound(): TreeFile {
    const root = this.files.get(ROOT_INODE)!;
    const known = this.files.get(root.links.find(({ name }) => name === LOST_AND_FOUND)?.target ?? 0);
    if (known?.kind === 'directory' && !(InodeField.flags.read(known.node.bytes) & InodeFlag.encrypted))
      return known;
    // Linux keeps the numbers up to 64 for itself.
    let inode = 64;
    for (const used of [...this.#found.keys(), ...this.#names.keys()])
      if (used < 2 ** 31) inode = Math.max(inode, used);
    while (this.files.has(++inode));
    const folder: TreeFile = {
      inode,
      kind: 'directory',
      node: newInode(inode, 'directory'),
      blocks: [],
      links: [],
    };
    this.files.set(inode, folder);
    this.#link(root, LOST_AND_FOUND, folder);
    return folder;
  }
}

export function settleTree(found: ReadonlyMap<number, FileNodes>, options: TreeOptions): Tree {
  const first = new Settler(found, options);
  const unusable: number[] = [];
  for (const file of first.files.values()) if (lacksContext(file)) unusable.push(file.inode);
  const { files, problems } = unusable.length > 0 ? new Settler(found, options, unusable) : first;
  return { files, problems };
}

/** The path of an inode, or of a name in it. An attribute has its owner's, and what is not in the tree its number. */
export function pathOf(tree: Tree, { inode, name }: Pick<Problem, 'inode' | 'name'>): string {
  const { files } = tree;
  const names = name === undefined ? [] : [shownName(tree, { owner: inode, name })];
  let file = files.get(inode);
  if (!file) return [`inode ${inode}`, ...names].join('/');
  for (; file.named; file = files.get(file.named.owner)!) {
    if (names.length === MAX_NAMES_SHOWN) return ['...', ...names.reverse()].join('/');
    if (file.kind !== 'attribute') names.push(shownName(tree, file.named));
  }
  return `/${names.reverse().join('/')}`;
}
