import { createHash } from 'node:crypto';
import { zlibSync } from 'fflate';
import { bufferOf, type Dict, dict, Ref, Stream, Text, type Value } from './objects.js';

const OBJECTS_PER_STREAM = 500;
const ROW_BYTES = 7;

/** Compresses in JavaScript, because the output of Node's own zlib may change with its version and the processor. */
export function compressed(entries: Dict, data: Uint8Array): Stream {
  return new Stream(new Map([...entries, ['Filter', 'FlateDecode']]), bufferOf(zlibSync(data, { level: 2, mem: 2 })));
}

export function serialise(value: Value): string {
  if (typeof value === 'string') return `/${value.replace(/[^!-~]|[#%()/<>[\]{}]/g, (byte) => `#${hex(byte)}`)}`;
  // PDF has no exponents.
  if (typeof value === 'number') return String(value).includes('e') ? value.toFixed(20) : String(value);
  if (value instanceof Ref) return `${value.number} ${value.generation} R`;
  if (value instanceof Text) return `(${value.bytes.replace(/[\\()]/g, '\\$&').replaceAll('\r', '\\r')})`;
  if (Array.isArray(value)) return `[${value.map(serialise).join(' ')}]`;
  if (value instanceof Stream) throw new Error('A stream must be an object of its own.');
  if (!(value instanceof Map)) return String(value);
  let written = '<<';
  for (const [key, entry] of value) written += `${serialise(key)} ${serialise(entry)}`;
  return `${written}>>`;
}

function hex(bytes: string): string {
  return Buffer.from(bytes, 'latin1').toString('hex');
}

/** Collects objects and writes them as a PDF 1.7 file, the small ones packed into compressed object streams. */
export class PdfWriter {
  private readonly objects = new Map<number, string | Stream>();
  private size = 1;

  set(number: number, value: Value): Ref {
    this.objects.set(number, value instanceof Stream ? value : serialise(value));
    this.size = Math.max(this.size, number + 1);
    return new Ref(number);
  }

  add(value: Value): Ref {
    return this.set(this.size, value);
  }

  /** The file's ID is a digest of its content. */
  finish(trailer: { Root: Ref; Info: Ref }): Buffer {
    const small = [...this.objects].filter((entry): entry is [number, string] => typeof entry[1] === 'string');
    const size = this.size + Math.ceil(small.length / OBJECTS_PER_STREAM) + 1;
    const rows = Buffer.alloc(size * ROW_BYTES);
    const locate = (number: number, kind: number, first: number, second: number): void => {
      rows.writeUInt8(kind, number * ROW_BYTES);
      rows.writeUInt32BE(first, number * ROW_BYTES + 1);
      rows.writeUInt16BE(second, number * ROW_BYTES + 5);
    };
    locate(0, 0, 0, 0xffff);
    for (let start = 0; start < small.length; start += OBJECTS_PER_STREAM) {
      const members = small.slice(start, start + OBJECTS_PER_STREAM);
      const container = this.add(objectStream(members));
      members.forEach(([number], index) => locate(number, 2, container.number, index));
    }

    const parts: Buffer[] = [];
    const digest = createHash('sha256');
    let length = 0;
    const write = (part: string | Buffer): void => {
      const bytes = typeof part === 'string' ? Buffer.from(part, 'latin1') : part;
      parts.push(bytes);
      digest.update(bytes);
      length += bytes.length;
    };
    const writeStream = (number: number, { dict: entries, data }: Stream): void => {
      write(`${number} 0 obj\n${serialise(new Map([...entries, ['Length', data.length]]))}\nstream\n`);
      write(data);
      write('\nendstream\nendobj\n');
    };
    write('%PDF-1.7\n%\xe2\xe3\xcf\xd3\n');
    for (const [number, object] of this.objects) {
      if (typeof object === 'string') continue;
      locate(number, 1, length, 0);
      writeStream(number, object);
    }

    const id = new Text(digest.copy().digest().toString('latin1', 0, 16));
    const start = length;
    locate(size - 1, 1, start, 0);
    writeStream(size - 1, compressed(dict({ Type: 'XRef', Size: size, W: [1, 4, 2], ...trailer, ID: [id, id] }), rows));
    write(`startxref\n${start}\n%%EOF\n`);
    return Buffer.concat(parts);
  }
}

function objectStream(members: [number, string][]): Stream {
  let index = '';
  let body = '';
  for (const [number, written] of members) {
    index += `${number} ${body.length} `;
    body += `${written}\n`;
  }
  const entries = dict({ Type: 'ObjStm', N: members.length, First: index.length });
  return compressed(entries, Buffer.from(index + body, 'latin1'));
}
