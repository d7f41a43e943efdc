import { accountSpace } from '@ubi/vmt';

// How many LEBs can volumes have on 128 MiB of NAND with three bad blocks?
const chip = { layout: { lebSize: 126976 }, blockCount: 1024, canHaveBadBlocks: true, badBlocks: 3 };
console.log(accountSpace({ ...chip, unusableBlocks: 0, reservedLebs: 0 }).availableLebs); // 998
