// Layouts that no controller is known to have.
import { checkLayout, UbiError, type BchCode, type Extent, type PageLayout, type Step } from '@ubi/ecc';
import { pick, someBytes, type Random } from '../random.ts';

function isPrimitive(polynomial: number, degree: number): boolean {
  let [value, period] = [1, 0];
  do value = (value << 1) ^ (value >> (degree - 1) ? polynomial : 0);
  while (++period < 2 ** degree && value !== 1);
  return period === 2 ** degree - 1;
}

function randomCode(random: Random, stepSize: number, mostBits: number): BchCode {
  const least = Math.max(Math.log2(stepSize) + 4, 13);
  const degree = least + random(16 - least);
  let polynomial: number;
  do polynomial = (2 ** degree + random(2 ** degree)) | 1;
  while (!isPrimitive(polynomial, degree));
  // Weak codes are the commoner, and the harder to tell from chance.
  const strength = 1 + random(Math.min(Math.floor(mostBits / degree), pick(random, [8, 24, 64])));
  return { kind: 'bch', strength, polynomial, bitOrder: pick(random, ['msb', 'lsb', 'nibble']) };
}

function attempt(random: Random): { layout: PageLayout; place: string } {
  const pageSize = pick(random, [512, 2048, 2048, 4096, 4096, 8192]);
  const stepSize = Math.min(pick(random, [512, 512, 1024, 1024, 2048]), pageSize);
  const count = pageSize / stepSize;
  const code = randomCode(random, stepSize, stepSize * 1.5);
  const bits = (31 - Math.clz32(code.polynomial)) * code.strength;
  const isInterleaved = count > 1 && random(2) === 0;
  const isPacked = stepSize < 2048 && random(4) === 0;
  const constantBits = isPacked || random(2) ? 0 : 8 * (1 + random(8));
  const room = isPacked ? bits : constantBits + 8 * (Math.ceil(bits / 8) + random(3));
  const first = isInterleaved ? 0 : 8 * (pageSize === 512 ? 6 : 2) + 8 * random(8);
  const data: Extent[] = [];
  const mask = pick(random, [
    undefined,
    'erased',
    Buffer.from(someBytes(random, Math.ceil(bits / 8))).toString('hex'),
  ]);
  const padsWithZeros = random(2) === 0 && room > constantBits + bits;
  const steps = Array.from({ length: count }, (_, index): Step => {
    const start = index * (stepSize * 8 + (isInterleaved ? room : 0));
    const spare = isInterleaved ? start + stepSize * 8 : pageSize * 8 + first + index * room;
    const end = spare + constantBits + bits;
    data.push([start, stepSize * 8]);
    return {
      covered: constantBits ? [data.at(-1)!, [spare, constantBits]] : [data.at(-1)!],
      parity: [[spare + constantBits, bits]],
      mask,
      zeros: padsWithZeros ? [[end, spare + room - end]] : undefined,
    };
  });
  const spareSize = 8 * (Math.ceil((first + count * room) / 64) + random(3));
  const place = `${isInterleaved ? 'after each step' : 'in the spare bytes'}${isPacked ? ', packed' : ''}`;
  return { layout: { pageSize, spareSize, code, data, steps }, place };
}

export function randomLayout(random: Random): { layout: PageLayout; place: string } {
  for (;;) {
    const made = attempt(random);
    try {
      if (made.layout.spareSize * 4 <= checkLayout(made.layout).pageSize) return made;
    } catch (error) {
      if (!(error instanceof UbiError)) throw error;
    }
  }
}
