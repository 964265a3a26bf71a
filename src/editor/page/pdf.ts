import type { Draft } from '../protocol.js';
import { post } from './api.js';
import { h } from './dom.js';

/** The report of the text as it stands, saved or not. */
export async function downloadPdf(draft: Draft): Promise<void> {
  const href = URL.createObjectURL(await (await post('pdf', JSON.stringify(draft))).blob());
  h('a', { href, download: draft.file.replace(/^.*\//, '').replace(/\.\w+$/, '.pdf') }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
