import { inflateSync } from 'node:zlib';
import { codeOf } from '../../base/errors.js';
import { UnreadablePdf } from './objects.js';

export function inflate(data: Buffer, limit: number): Buffer {
  if (data.length === 0) return data;
  try {
    return inflateSync(data, { maxOutputLength: Math.max(limit, 1) });
  } catch (error) {
    throw codeOf(error) === 'ERR_BUFFER_TOO_LARGE' ? tooLarge() : new UnreadablePdf('its compressed data is damaged');
  }
}

export function tooLarge(): UnreadablePdf {
  return new UnreadablePdf('it unpacks to more than the size limit');
}

/** Undoes PNG prediction, where each row starts with a byte that names its predictor. */
export function unpredict(data: Buffer, rowBytes: number, pixelBytes: number): Buffer {
  if (!(rowBytes >= 1 && pixelBytes >= 1) || data.length % (rowBytes + 1) !== 0) {
    throw new UnreadablePdf('its compressed data is damaged');
  }
  const rows = data.length / (rowBytes + 1);
  const plain = Buffer.alloc(rows * rowBytes);
  for (let row = 0, from = 0, to = 0; row < rows; row++) {
    const predictor = data[from++];
    for (let column = 0; column < rowBytes; column++, from++, to++) {
      const left = column < pixelBytes ? 0 : (plain[to - pixelBytes] ?? 0);
      const up = row === 0 ? 0 : (plain[to - rowBytes] ?? 0);
      const corner = row === 0 || column < pixelBytes ? 0 : (plain[to - rowBytes - pixelBytes] ?? 0);
      plain[to] = (data[from] ?? 0) + predict(predictor, left, up, corner);
    }
  }
  return plain;
}

function predict(predictor: number | undefined, left: number, up: number, corner: number): number {
  switch (predictor) {
    case 0:
      return 0;
    case 1:
      return left;
    case 2:
      return up;
    case 3:
      return (left + up) >> 1;
    case 4: {
      const toLeft = Math.abs(up - corner);
      const toUp = Math.abs(left - corner);
      const toCorner = Math.abs(left + up - 2 * corner);
      if (toLeft <= toUp && toLeft <= toCorner) return left;
      return toUp <= toCorner ? up : corner;
    }
    default:
      throw new UnreadablePdf('its compressed data is damaged');
  }
}
