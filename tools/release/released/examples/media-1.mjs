import { computeLayout, decodeEcHeader, encodeEcHeader } from '@ubi/media';

const layout = computeLayout({ pebSize: 131072, pageSize: 2048, subPageSize: 512 });
const bytes = encodeEcHeader({ ...layout, eraseCount: 7, imageSequence: 1 });
console.log(layout.lebSize, decodeEcHeader(bytes, layout));
