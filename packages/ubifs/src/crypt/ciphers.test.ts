import { hkdfSync } from 'node:crypto';
import { noise } from '../testing/sample-tree.ts';
import { adiantum } from './adiantum.ts';
import { cts, essiv } from './cbc-modes.ts';
import { MasterKey } from './master-key.ts';
import { SUITES } from './policy.ts';
import { primitives as native } from './primitives.node.ts';
import { primitives as portable } from './primitives.ts';

const bytes = (hex) => Uint8Array.from(Buffer.from(hex, 'hex'));
const hex = (bytes) => Buffer.from(bytes).toString('hex');

function expectBothWays(mode, iv, plain, encrypted) {
  expect(hex(mode('encrypt', iv, plain))).toBe(encrypted);
  expect(hex(mode('decrypt', iv, bytes(encrypted)))).toBe(hex(plain));
}

describe.each([
  ['Node', native],
  ['a browser', portable],
])('in %s', (_, primitives) => {
  test('XTS gives the start of vector 10 of IEEE 1619', () => {
    const key = bytes(
      '2718281828459045235360287471352662497757247093699959574966967627' +
        '3141592653589793238462643383279502884197169399375105820974944592',
    );
    expectBothWays(
      primitives.xts(key),
      bytes('ff000000000000000000000000000000'),
      Uint8Array.from({ length: 256 }, (_, at) => at),
      '1c3b3a102f770386e4836c99e370cf9bea00803f5e482357a4ae12d414a3e63b' +
        '5d31e276f8fe4a8d66b317f9ac683f44680a86ac35adfc3345befecb4bb188fd' +
        '5776926c49a3095eb108fd1098baec70aaa66999a72a82f27d848b21d4a741b0' +
        'c5cd4d5fff9dac89aeba122961d03a757123e9870f8acf1000020887891429ca' +
        '2a3e7a7d7df7b10355165c8b9a6d0a7de8b062c4500dc4cd120c0f7418dae3d0' +
        'b5781c34803fa75421c790dfe1de1834f280d7667b327f6c8cd7557e12ac3a0f' +
        '93ec05c52e0493ef31a12d3d9260f79a289d6a379bc70c50841473d1a8cc81ec' +
        '583e9645e07b8d9670655ba5bbcfecc6dc3966380ad8fecb17b6ba02469a020a',
    );
  });

  test('CBC gives vector F.2.1 of NIST SP 800-38A', () => {
    expectBothWays(
      primitives.cbc(bytes('2b7e151628aed2a6abf7158809cf4f3c')),
      bytes('000102030405060708090a0b0c0d0e0f'),
      bytes('6bc1bee22e409f96e93d7e117393172aae2d8a571e03ac9c9eb76fac45af8e51'),
      '7649abac8119b246cee98e9b12e9197d5086cb9b507219ee95db113a917678b2',
    );
  });
});

test("our XTS agrees with Node's on a whole block, at an odd address", () => {
  const [key, iv, plain] = [noise(64), noise(16, 2), noise(4097, 3).subarray(1)];
  expectBothWays(portable.xts(key), iv, plain, hex(native.xts(key)('encrypt', iv, plain)));
});

test.each([
  '97687268d6ecccc0c07b25e25ecfe584',
  'c6353568f2bf8cb4d8a580362da7ff7f97',
  'fc00783e0efdb2c1d445d4c8eff7ed2297687268d6ecccc0c07b25e25ecfe5',
  '39312523a78662d5be7fcbcc98ebf5a897687268d6ecccc0c07b25e25ecfe584',
  '97687268d6ecccc0c07b25e25ecfe584b3fffd940c16a18c1b5549d2f838029e39312523a78662d5be7fcbcc98ebf5',
  '97687268d6ecccc0c07b25e25ecfe5849dad8bbb96c4cdc03bc103e1a194bbd839312523a78662d5be7fcbcc98ebf5a8',
  '97687268d6ecccc0c07b25e25ecfe58439312523a78662d5be7fcbcc98ebf5a84807efe836ee89a526730dbc2f7bc8409dad8bbb96c4cdc03bc103e1a194bbd8',
])('CTS gives a vector of RFC 3962, or its first block: %#', (encrypted) => {
  const plain = Buffer.from("I would like the General Gau's Chicken, please, and wonton soup.");
  const mode = cts(Buffer.from('chicken teriyaki'));
  expectBothWays(mode, new Uint8Array(16), plain.subarray(0, encrypted.length / 2), encrypted);
});

test('ESSIV is CBC from the IV encrypted under the SHA-256 of the key', () => {
  const [key, iv, plain] = [noise(16), noise(16, 2), noise(64, 3)];
  const salted = portable.aes(portable.sha256().update(key).digest()).encrypt(iv);
  expectBothWays(essiv(key), iv, plain, hex(portable.cbc(key)('encrypt', salted, plain)));
});

// From its authors: github.com/google/adiantum (MIT), Adiantum_XChaCha12_32_AES256.json. Linux judges longer blocks.
test.each([
  [
    '919442685f9239a8c89cc218502f1981833bed04cbc9613bf20fd553ca3a1f6a',
    '',
    '0d52d21ed259b1d3428710ebb2347cbd',
    '730a213d6d7a713a9b89b3eca3ef3b1a',
  ],
  [
    '82f6661b14570a00dc76c627a9d5cbd69783637ff497a76094d62780f2e232b0',
    'f29dadda5d72e8ead55a751ebbaf0bac68c0cbced481bde432a194026f33d5b6',
    '1cf39fd9436b2cb37ee84dcf63c7b3e8426aa652d881aaf46b063c43195bf9',
    '2304a5feb73a51394d19a16527f123853b5e23369947a6cb62689af401fab3',
  ],
  [
    'a52824341a3cd8f705918fee851f357f803dfc9b94f6fc9e190900a904314f11',
    'a1ba4995ff346db8cd875d5efdea85db8a7b5eb25d57dd62aca98c41429475b7',
    '69b4e88c37e86782f1ec5d04e5149113dff2871b69811d71709e9c3bde497011a0a3db0d544f6669d7db80a7709268ce81042cc6abaee56015e96fefaa8fa7a7638ff2f077f1a8eae1b71f9eab9e4b3f07875b6fcda8afb9fa700b52b8a8a79e075fa60eb39b791379c33e8d1c2c68c8511d3c7b7d79772a5665c5542328b003',
    '9e16abed4ba7425ac6fb4e76ffbe03a00fe3adbae4982b0e2148a0b865482748845454b29a947be64b29e9cf0591801a3af34196851d9f74515663fa7c288549f72ff9f21846f53380a33cceb25793f5aebda9f57b30c49366e0307716e4a031ba70bc6813f5b09ac1fc7efe55805c4874a6aaa3acdcc2f58dde34867860758d',
  ],
])('Adiantum gives a published vector: %#', (key, tweak, plain, encrypted) => {
  expectBothWays(adiantum(bytes(key)), bytes(tweak), bytes(plain), encrypted);
});

test("policy v2 derives what Node's HKDF does", () => {
  const [key, nonce] = [noise(32), noise(16, 2)];
  const hkdf = (length, ...info) =>
    hex(
      new Uint8Array(
        hkdfSync('sha512', key, '', Buffer.from([...Buffer.from('fscrypt\0'), ...info]), length),
      ),
    );
  const master = new MasterKey(key);
  expect(master.identifier).toBe(hkdf(16, 1));
  expect(hex(master.derive({ version: 2 }, SUITES[0].content, nonce))).toBe(hkdf(64, 2, ...nonce));
});
