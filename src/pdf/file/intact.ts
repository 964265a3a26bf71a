import { createHash } from 'node:crypto';
import { Text, UnreadablePdf } from './objects.js';
import { PdfFile } from './pdf-file.js';

/** Whether a PDF is still as `PdfWriter` wrote it, when its ID is the digest of all that comes before its table. */
export function isAsWritten(bytes: Uint8Array): boolean {
  try {
    const file = new PdfFile(bytes);
    const [id] = file.list(file.trailer.get('ID'));
    const start = Number(/startxref\n(\d+)\n%%EOF\n$/.exec(file.source.slice(-40))?.[1] ?? 0);
    const digest = createHash('sha256').update(bytes.subarray(0, start)).digest();
    return id instanceof Text && id.bytes === digest.toString('latin1', 0, 16);
  } catch (error) {
    if (error instanceof UnreadablePdf) return false;
    throw error;
  }
}
