import { diff3Merge, diffIndices } from 'node-diff3';
import type { Saved } from '../../protocol.js';
import { button, h, type Child } from '../dom.js';
import type { OpenFile } from '../open-file.js';
import { closeDialog, showDialog } from './dialog.js';

const MOST_LINES = 300;

/** Both sets of changes in one text, unless they touch the same lines. */
export function merged(mine: string, base: string, theirs: string): string | undefined {
  const regions = diff3Merge(mine.split('\n'), base.split('\n'), theirs.split('\n'), { excludeFalseConflicts: true });
  return regions.some(({ conflict }) => conflict) ? undefined : regions.flatMap(({ ok }) => ok).join('\n');
}

function changesView(title: string, base: string, text: string): Child {
  const lines = diffIndices(base.split('\n'), text.split('\n')).flatMap((change) =>
    [
      change.buffer1Content.map((line, index) => ['del', change.buffer1[0] + index + 1, line] as const),
      change.buffer2Content.map((line, index) => ['ins', change.buffer2[0] + index + 1, line] as const),
    ].flat(),
  );
  const rows = lines
    .slice(0, MOST_LINES)
    .map(([tag, number, line]) => h(tag, {}, h('span', {}, `${number} ${tag === 'del' ? '−' : '+'}`), line.trim()));
  const rest = lines.length > MOST_LINES && h('p', {}, `${lines.length - MOST_LINES} more lines differ.`);
  return [h('h3', {}, title), h('div', { class: 'changes' }, rows, rest)];
}

/** No choice here writes over the disk's version or drops the user's. */
export function showConflict(file: OpenFile, disk: Saved, done: (message: string) => void, saveCopy: () => void): void {
  const both = merged(file.text, file.saved.text, disk.text);
  const goOn = (text: string, message: string) => (): void => {
    file.continueFrom(disk, text);
    closeDialog();
    done(message);
  };
  const advice =
    both === undefined
      ? 'Both change the same or neighbouring lines, so they cannot be combined.'
      : 'They change different lines, so they can be combined.';
  showDialog(
    `${file.name} has changed on the disk`,
    [
      h('p', {}, `Another program has saved this file while you were editing it. ${advice}`),
      changesView('Changed on the disk', file.saved.text, disk.text),
      changesView('Your unsaved changes', file.saved.text, file.text),
    ],
    [
      button('Load the disk’s version', goOn(disk.text, 'Loaded from the disk. Undo brings your version back.')),
      button('Save mine as a copy…', saveCopy, { class: both === undefined && 'primary' }),
      both !== undefined &&
        button('Combine both', goOn(both, 'Combined. Check the result, then save.'), { class: 'primary' }),
    ],
  );
}
