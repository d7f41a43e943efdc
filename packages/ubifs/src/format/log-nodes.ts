import { layout } from './fields.ts';

export const CommitStartField = layout({ commit: [24, 8] });

/** Says that the journal goes on in a LEB of the main area. */
export const ReferenceField = layout({ leb: [24, 4], offset: [28, 4], head: [32, 4] });

/** For the garbage collector, for metadata and for data. */
export const JOURNAL_HEADS = 3;
