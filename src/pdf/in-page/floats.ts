/**
 * Browsers have no floating figures: one that does not fit leaves the rest of its page empty. As LaTeX does, this fills
 * that room with what follows the figure. It works on the layout in columns, and never crosses a chapter's heading or
 * changes the order of the blocks that share a `data-float`.
 */
export function fillGapsBeforeFloats(): void {
  const page = document.body.getBoundingClientRect();
  const leastGap = page.height / 12;
  const lastBox = (element: Element): DOMRect | undefined => Array.from(element.getClientRects()).at(-1);
  const heightOf = (element: Element): number =>
    Array.from(element.getClientRects()).reduce((sum, box) => sum + box.height, 0);

  for (const float of document.querySelectorAll<HTMLElement>('[data-float]')) {
    const box = float.getClientRects()[0];
    const before = float.previousElementSibling;
    const end = before && lastBox(before);
    // After a heading the float has taken that along, and the room is lost anyway.
    if (!box || !end || box.left <= end.right || page.bottom - end.bottom < leastGap) continue;

    let room = page.bottom - end.bottom - parseFloat(getComputedStyle(before).marginBottom);
    let margin = parseFloat(getComputedStyle(before).marginBottom);
    const waiting = new Set([float.dataset['float']]);
    const passed: Element[] = [];
    let moving = 0;
    for (let next = float.nextElementSibling; next && next.tagName !== 'H1'; next = next.nextElementSibling) {
      const style = getComputedStyle(next);
      const needed = Math.max(0, parseFloat(style.marginTop) - margin) + heightOf(next);
      const kind = next.getAttribute('data-float') ?? undefined;
      if (kind !== undefined && (waiting.has(kind) || needed > room)) {
        waiting.add(kind);
        if (moving < passed.length) break;
        continue;
      }
      // A long table may start in the room and run on, unless it would overtake another.
      const runsOn = next.matches('.table') && room - margin > 2 * leastGap;
      if ((next.matches('.table') && waiting.has('table')) || (needed > room && !runsOn)) break;
      passed.push(next);
      margin = parseFloat(style.marginBottom);
      room -= needed + margin;
      if (style.breakAfter === 'auto') moving = passed.length;
    }
    float.before(...passed.slice(0, moving));
  }
}
