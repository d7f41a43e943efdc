import { brotliDecompressSync } from 'node:zlib';
import { openUbifs } from '@ubi/ubifs';

// A tiny image with one file. Yours would come from readFileSync('rootfs.ubifs').
const packed =
  'W/9XguSygDdE07sQgdZKKL7vVmvYZ3CRWRDUfvs9wTQRX4iQxSqE4lkTQ9UEyUMRzaT8Lam13y8A+odu0VcCdJRlYeN64d2mIGOr' +
  '/3nKybYKPbIOXOdT8IdDHNF/3qugFgPSARhwrLpt4+U8vR4xiiUumAz7IdoBQCwStL+c1cUBAASxAwJAksDNpwIAkEgEABoAnTl3' +
  'BMCAFGCE8zk98oCDVNp1A9LGnBsDYEBRamcAAo+nLmD17wnZS3EMgAXuF7GXZjpA0w+wcNcrLdaCEwWnP1Ul5ucvi05E0VcCOSBR' +
  'v13AZZUruDqT1MXcutepuKyT7cLX036E2vcokWSC1jK+4CJzsEQn08cAmCD1FLOgN2oTbeESmjt12SgYnRPPabjCGT9XPLubJoLk' +
  '/DXNAGCZBg==';
const fs = await openUbifs(brotliDecompressSync(Buffer.from(packed, 'base64')));

for await (const visit of fs.walk()) {
  if (visit.state === 'lost') console.log(visit.path, visit.error.message);
  else console.log(`/${visit.path}`, visit.stat.type, visit.stat.size);
}
console.log(new TextDecoder().decode(await fs.readFile('/hello.txt')));
