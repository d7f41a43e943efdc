export { UbiError } from '@ubi/media';
export type { BitOrder, Extent } from './bits.ts';
export { checkLayout } from './check-layout.ts';
export type { Evidence, PageReader, Verdict } from './find/evidence.ts';
export { deriveLayout, findLayout } from './find/find.ts';
export { rawFlash, type RawFlashOptions } from './flash.ts';
export {
  strengthOf,
  type BchCode,
  type HammingCode,
  type PageLayout,
  type PageSizes,
  type Step,
} from './layout.ts';
export { namedLayout, namedLayouts } from './named.ts';
export { PageCodec, type PageHealth } from './page-codec.ts';
export { RawDump, type RawBytes, type VisitedPage } from './raw-dump.ts';
export { surveyPages, type DamagedPage, type PageSurvey } from './survey.ts';
