import { byId, button, draw, h, type Child } from '../dom.js';

const dialog = (): HTMLDialogElement => byId<HTMLDialogElement>('dialog');

export const isDialogOpen = (): boolean => dialog().open;
export const closeDialog = (): void => dialog().close();

/** Opens the one dialog, or redraws it. The browser holds the focus inside it, and gives it back after. */
export function showDialog(title: string, content: Child, actions: Child = [], dismissal = 'Cancel'): void {
  if (!dialog().open) draw(dialog());
  draw(
    dialog(),
    h('h2', { id: 'dialog-title' }, title),
    h('div', { class: 'content' }, content),
    h('div', { class: 'actions' }, button(dismissal, closeDialog, { id: 'dialog-close' }), actions),
  );
  if (!dialog().open) dialog().showModal();
}
