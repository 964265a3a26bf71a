import { deflateSync } from 'node:zlib';
import { degrees, PDFDocument, PDFName, PDFRawStream, decodePDFRawStream } from '@cantoo/pdf-lib';
import fc from 'fast-check';
import { sha256 } from '../../src/base/digest.js';
import { InputError } from '../../src/base/errors.js';
import { LIMITS } from '../../src/base/limits.js';
import { PdfFile } from '../../src/pdf/file/pdf-file.js';
import { finishPdf, type FinishOptions } from '../../src/pdf/finish.js';
import { Printer } from '../../src/pdf/printer.js';
import { pageDigests, readAttachments } from '../../src/pdf/read.js';
import { srgbProfile } from '../../src/pdf/srgb.js';
import * as reader from '../support/pdf.js';
import { calculation, documentOf } from './documents.js';

const file = (name: string, content: string | Buffer, mimeType = 'application/json') =>
  ({ name, bytes: Buffer.from(content), mimeType, description: `O souboru ${name}`, relationship: 'Source' }) as const;
const FILES = [
  file('obrázky/řez (1) σ.png', Buffer.from([0, 13, 10, 255]), 'image/png'),
  file('input.json', '{"a": "endstream"}'),
  file('empty.md', '', 'text/markdown'),
];
const OPTIONS: FinishOptions = {
  title: 'Náprava <Y25> & (a\\b',
  author: 'Oddělení výpočtů',
  subject: 'Axle',
  keywords: ['osa', 'únava'],
  language: 'cs',
  date: '2026-03-01',
  producer: 'railcalc 1.0',
  attachments: FILES,
};
const PICTURE = `<img alt="Dot" width="20" src="data:image/gif;base64,R0lGODlhAQABAIAAAP8AAAAAACwAAAAAAQABAAACAkQBADs=">`;

let printed: Uint8Array;
let finished: Uint8Array;
beforeAll(async () => {
  const printer = new Printer();
  const html = documentOf(`${calculation(16)}<p class="new" style="opacity: 0.5">End ${PICTURE}</p>`);
  printed = (await printer.print(html).finally(() => printer.close())).bytes;
  finished = finishPdf(printed, OPTIONS);
});

const load = (bytes: Uint8Array) => PDFDocument.load(Buffer.from(bytes).toString('base64'), { updateMetadata: false });
const at = (object, ...keys: (string | number)[]) =>
  keys.reduce((found, key) => found.lookup(typeof key === 'string' ? PDFName.of(key) : key), object);
const streamsOf = (document: PDFDocument) =>
  document.context.enumerateIndirectObjects().filter(([, object]) => object instanceof PDFRawStream);
const changedPages = (bytes: Uint8Array) => {
  const original = pageDigests(finished);
  return pageDigests(bytes).flatMap((digest, index) => (digest === original[index] ? [] : [index + 1]));
};

/** The finished PDF as another program saves it after a change. */
async function edited(change: (document: PDFDocument) => unknown): Promise<Uint8Array> {
  const document = await load(finished);
  await change(document);
  return document.save({ useObjectStreams: false });
}

/** Appends an update. The section lists the first body given for the object, or with none frees it. */
function updated(number: number, bodies: string[], trailer = ''): Buffer {
  const old = Buffer.from(finished).toString('latin1');
  const { Root, Size } = Object.fromEntries(new PdfFile(finished).trailer);
  const objects = bodies.map((body) => `${number} 0 obj\n${body}\nendobj\n`).join('');
  const entry = bodies.length > 0 ? `${String(old.length).padStart(10, '0')} 00000 n` : '0000000000 00001 f';
  const previous = /(\d+)\s+%%EOF\s*$/.exec(old)![1];
  return Buffer.from(
    `${old}${objects}xref\n${number} 1\n${entry} \ntrailer\n<</Size ${Size}/Root ${Root.number} 0 R/Prev ${previous}${trailer}>>\n` +
      `startxref\n${old.length + objects.length}\n%%EOF\n`,
    'latin1',
  );
}
const stream = (data: Uint8Array, entries = '') =>
  `<</Length ${data.length}${entries}>>\nstream\n${Buffer.from(data).toString('latin1')}\nendstream`;

describe('finishing', () => {
  test('sets the metadata, in XMP too', () => {
    const { title: Title, author: Author } = OPTIONS;
    const time = '2026-03-01T12:00:00Z';
    expect(reader.info(finished)).toMatchObject({
      Title,
      Author,
      Keywords: 'osa, únava',
      CreationDate: time,
      ModDate: time,
    });
    const xmp = reader.xmp(finishPdf(printed, { ...OPTIONS, subject: 'a\0b' }));
    for (const text of ['Náprava &lt;Y25&gt; &amp; (a\\b', Author, 'osa, únava', time, 'railcalc 1.0', 'a b', 'cs']) {
      expect(xmp).toContain(`>${text}<`);
    }
  });

  test('keeps text, tags, links and bookmarks', () => {
    for (const read of [reader.pageTexts, reader.structure, reader.links, reader.outline]) {
      expect(read(finished).length).toBeGreaterThan(0);
      expect(read(finished)).toEqual(read(printed));
    }
  });

  test('attaches files that Poppler and railcalc read back', () => {
    expect(reader.attachments(finished)).toEqual(new Map(FILES.map(({ name, bytes }) => [name, bytes])));
    expect(readAttachments(finished)).toEqual(FILES.toReversed());
  });

  test('gives the same bytes for the same content, and another ID for other content', () => {
    expect(sha256(finishPdf(printed, OPTIONS))).toBe(sha256(finished));
    const id = (bytes: Uint8Array) => new PdfFile(bytes).trailer.get('ID');
    expect(id(finishPdf(printed, { ...OPTIONS, attachments: [] }))).not.toEqual(id(finished));
  });

  test('follows the rules of PDF/A-3b that can be tested without a validator', async () => {
    const source = Buffer.from(finished).toString('latin1');
    expect(source).toMatch(/^%PDF-1\.7\n%[\x80-\xff]{4}\n/);
    expect(source.endsWith('\n%%EOF\n')).toBe(true);
    expect(reader.xmp(finished)).toMatch(/<pdfaid:part>3<[^]*<pdfaid:conformance>B</);
    expect(reader.fonts(finished).filter(({ embedded }) => !embedded)).toEqual([]);

    const document = await load(finished);
    const { catalog, context } = document;
    expect(context.trailerInfo.ID.size()).toBe(2);
    expect(at(catalog, 'Lang').decodeText()).toBe('cs');
    expect(at(catalog, 'Metadata').dict.has(PDFName.of('Filter'))).toBe(false);
    expect(String(at(catalog, 'OutputIntents', 0, 'S'))).toBe('/GTS_PDFA1');
    const profile = Buffer.from(decodePDFRawStream(at(catalog, 'OutputIntents', 0, 'DestOutputProfile')).decode());
    expect([profile.readUInt32BE(0), profile[8], profile.toString('latin1', 12, 24)]).toEqual([
      profile.length,
      2,
      'mntrRGB XYZ ',
    ]);
    expect(at(catalog, 'AF').size()).toBe(FILES.length);
    for (const index of FILES.keys()) {
      expect(String(at(catalog, 'AF', index))).toMatch(/\/F \([^]*\/UF [^]*\/AFRelationship \/Source/);
      expect(String(at(catalog, 'AF', index, 'EF', 'F').dict)).toMatch(/\/Subtype \/\w+#2f\w+[^]*\/ModDate/i);
    }
    const annotations = document.getPages().flatMap(({ node }) => node.Annots()?.asArray() ?? []);
    expect(annotations.length).toBeGreaterThan(0);
    for (const annotation of annotations) expect(at(context.lookup(annotation), 'F').asNumber()).toBe(4);
    const objects = context
      .enumerateIndirectObjects()
      .map(([, object]) => String(object instanceof PDFRawStream ? object.dict : object));
    const forbidden = /\/(JavaScript|Launch|AA|LZWDecode|DeviceCMYK|TR|HTP|OPI|Alternates|Interpolate true)\s/;
    expect(objects.filter((object) => forbidden.test(object))).toEqual([]);
    for (const font of objects.filter((object) => object.includes('/CIDFontType2')))
      expect(font).toContain('/CIDToGIDMap');
  });

  test('keeps the colour profile that archived digests rely on', () => {
    expect(sha256(srgbProfile())).toBe('2eab7d2ceb89b04036d1b62bfbaee05f2004054d05b87cb4d12cc42bed4dc9b2');
  });
});

describe('page digests', () => {
  test('are the same before, during and after finishing', () => {
    const digests = pageDigests(printed);
    expect(new Set(digests).size).toBe(reader.pageTexts(printed).length);
    const bytes = finishPdf(printed, {
      ...OPTIONS,
      attachments: (pages) => [file('pages.json', JSON.stringify(pages))],
    });
    expect(JSON.parse(String(readAttachments(bytes)[0].bytes))).toEqual(digests);
    expect(pageDigests(bytes)).toEqual(digests);
  });

  test('do not depend on compression or object numbers', async () => {
    const bytes = await edited(({ context }) => {
      for (const [ref, packed] of streamsOf({ context })) {
        if (!packed.dict.has(PDFName.of('Filter'))) continue;
        const data = decodePDFRawStream(packed).decode();
        packed.dict.delete(PDFName.of('Filter'));
        context.assign(ref, context.register(PDFRawStream.of(packed.dict, data)));
      }
    });
    expect(bytes.length).toBeGreaterThan(finished.length);
    expect(pageDigests(bytes)).toEqual(pageDigests(finished));
  });

  const spoil = (document: PDFDocument, isWanted: (entries: string) => boolean) => {
    const [ref, { dict }] = streamsOf(document).find(([, { dict }]) => isWanted(String(dict)))!;
    document.context.assign(ref, PDFRawStream.of(dict, deflateSync('other')));
  };
  test.each<[string, (document: PDFDocument) => unknown, number[]]>([
    ['a drawing', (document) => document.getPage(1).drawRectangle({ width: 9, height: 9 }), [2]],
    ['a rotation', (document) => document.getPage(2).setRotation(degrees(90)), [3]],
    ['a crop', (document) => document.getPage(0).setCropBox(0, 0, 300, 300), [1]],
    [
      'a note',
      (document) => document.getPage(1).node.set(PDFName.of('Annots'), document.context.obj([{ Subtype: 'FreeText' }])),
      [2],
    ],
    [
      'an inherited rotation',
      ({ catalog, context }) => catalog.Pages().set(PDFName.of('Rotate'), context.obj(180)),
      [1, 2, 3, 4],
    ],
    ['another picture', (document) => spoil(document, (entries) => entries.includes('/Image')), [4]],
    ['another font', (document) => spoil(document, (entries) => entries.includes('/Length1')), [1, 2, 3, 4]],
    [
      'another colour profile',
      (document) => at(document.catalog, 'OutputIntents', 0).delete(PDFName.of('DestOutputProfile')),
      [1, 2, 3, 4],
    ],
    ['a script', (document) => document.addJavaScript('a', 'b'), [1, 2, 3, 4]],
    ['a page added', (document) => document.addPage(), [5]],
    ['a page removed', (document) => document.removePage(2), [3]],
    ['nothing but the title', (document) => document.setTitle('Other'), []],
  ])('after %s', async (_, change, pages) => {
    expect(changedPages(await edited(change))).toEqual(pages);
  });

  test('follow an appended update as a viewer does', async () => {
    const { node } = (await load(finished)).getPage(1);
    const number = node.get(PDFName.of('Contents')).objectNumber;
    const original = stream(decodePDFRawStream(node.Contents()).decode());
    const blank = stream(Buffer.from(' '));
    for (const [bodies, isChanged] of [
      [[blank], true],
      [[blank, original], true],
      [[original, blank], false],
    ] as const) {
      const bytes = updated(number, bodies);
      expect(reader.pageTexts(bytes)[1].includes('Heading')).toBe(!isChanged);
      expect(changedPages(bytes)).toEqual(isChanged ? [2] : []);
    }
  });
});

describe('a bad PDF', () => {
  test('is refused with its cause', async () => {
    const { catalog } = await load(finished);
    const pages = catalog.get(PDFName.of('Pages')).objectNumber;
    const attachment = at(catalog, 'AF', 0, 'EF').get(PDFName.of('F')).objectNumber;
    const bomb = stream(deflateSync(Buffer.alloc(LIMITS.attachmentBytes + 1), { level: 1 }), '/Filter/FlateDecode');
    for (const [read, bytes, cause] of [
      [readAttachments, Buffer.from('{}'), 'not a PDF'],
      [readAttachments, finished.subarray(0, -200), 'end is missing'],
      [readAttachments, updated(9999, ['<<>>'], '/Encrypt 9999 0 R'), 'encrypted'],
      [readAttachments, updated(attachment, [bomb]), 'size limit'],
      [pageDigests, updated(pages, [`<</Type/Pages/Count 1/Kids[${pages} 0 R]>>`]), 'list of pages'],
      [pageDigests, updated(pages, [String(catalog.Pages()).replace('/Count 4', '/Count 3')]), 'list of pages'],
      [pageDigests, updated(pages, [`${pages} 0 R`]), 'circle'],
      [pageDigests, updated(pages, []), 'does not list'],
      [pageDigests, updated(pages, ['['.repeat(100_000)]), 'nested'],
    ] as const) {
      expect(() => read(bytes, 'a.pdf')).toThrow(InputError);
      expect(() => read(bytes, 'a.pdf')).toThrow(new RegExp(`^a\\.pdf: .*${cause}`));
    }
  });

  test('gives a result or an InputError, whatever bytes are spoilt', async () => {
    const plain = await edited(() => undefined);
    const spoiling = fc.tuple(fc.nat(plain.length - 1), fc.constantFrom(...'0 9/<>[]()R-.%\xff'));
    const property = fc.property(fc.boolean(), fc.array(spoiling, { maxLength: 6 }), (isPlain, changes) => {
      const bytes = Buffer.from(isPlain ? plain : finished);
      for (const [offset, character] of changes) bytes[offset % bytes.length] = character.charCodeAt(0);
      for (const read of [pageDigests, readAttachments]) {
        try {
          read(bytes);
        } catch (error) {
          if (!(error instanceof InputError)) throw error;
        }
      }
    });
    fc.assert(property, { numRuns: 200 });
  });
});
