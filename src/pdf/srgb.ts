// An ICC 2.1 display profile for sRGB (IEC 61966-2-1), with its primaries adapted to D50.

const D50 = [0.9642, 1, 0.82491];
const PRIMARIES = {
  rXYZ: [0.43607, 0.22249, 0.01392],
  gXYZ: [0.38515, 0.71687, 0.09708],
  bXYZ: [0.14307, 0.06061, 0.7141],
};
const CURVE_POINTS = 256;

export const SRGB_NAME = 'sRGB IEC61966-2.1';

const ascii = (text: string): Buffer => Buffer.from(text, 'latin1');
const words = (...values: number[]): Buffer => Buffer.from(Uint32Array.from(values).buffer).swap32();
const halves = (...values: number[]): Buffer => Buffer.from(Uint16Array.from(values).buffer).swap16();
const fixedPoint = (values: number[]): Buffer => words(...values.map((value) => Math.round(value * 0x10000)));
const tag = (type: string, ...parts: Buffer[]): Buffer => Buffer.concat([ascii(type), words(0), ...parts]);

function toneCurve(): Buffer {
  const points = Array.from({ length: CURVE_POINTS }, (_, index) => {
    const value = index / (CURVE_POINTS - 1);
    return Math.round(0xffff * (value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4));
  });
  return tag('curv', words(CURVE_POINTS), halves(...points));
}

/** The digests of archived reports rely on these exact bytes. */
export function srgbProfile(): Buffer {
  const curve = toneCurve();
  const tags = Object.entries({
    desc: tag('desc', words(SRGB_NAME.length + 1), ascii(`${SRGB_NAME}\0`), Buffer.alloc(78)),
    cprt: tag('text', ascii('No copyright\0')),
    wtpt: tag('XYZ ', fixedPoint(D50)),
    ...Object.fromEntries(Object.entries(PRIMARIES).map(([name, xyz]) => [name, tag('XYZ ', fixedPoint(xyz))])),
    rTRC: curve,
    gTRC: curve,
    bTRC: curve,
  });
  let size = 128 + 4 + 12 * tags.length;
  const table: Buffer[] = [words(tags.length)];
  const contents: Buffer[] = [];
  for (const [name, content] of tags) {
    const padded = Buffer.concat([content], Math.ceil(content.length / 4) * 4);
    table.push(ascii(name), words(size, content.length));
    contents.push(padded);
    size += padded.length;
  }
  const date = halves(2000, 1, 1, 0, 0, 0);
  const header = [words(size, 0, 0x02100000), ascii('mntrRGB XYZ '), date, ascii('acsp'), Buffer.alloc(28)];
  return Buffer.concat([Buffer.concat([...header, fixedPoint(D50)], 128), ...table, ...contents]);
}
