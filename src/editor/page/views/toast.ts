import { byId, draw, h, iconButton } from '../dom.js';

const SECONDS_SHOWN = 5;
let timer: number | undefined;

/** A passing message. One of a fault stays until it is closed or replaced. */
export function toast(message?: string, kind: 'note' | 'fault' = 'note'): void {
  clearTimeout(timer);
  const close = kind === 'fault' && iconButton('remove', 'Close the message', () => toast());
  draw(byId('toast'), message && h('div', { class: kind }, h('p', {}, message), close));
  if (message && kind === 'note') timer = window.setTimeout(() => toast(), SECONDS_SHOWN * 1000);
}
