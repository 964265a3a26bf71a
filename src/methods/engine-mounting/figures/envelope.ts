import { bars, column, sym, type Picture } from '../../../figures/index.js';
import { ON_BEAM_A } from '../load-cases.js';
import { overRating } from '../ratings.js';
import type { MountingView } from '../schema.js';

/** Each lateral case has its mirror image, so the two beams have one envelope. */
export function envelope(view: MountingView): Picture {
  const { staticCapacity, upliftCapacity, shearCapacity } = view.data.mounts;
  const kN = (id: string): number => view.in(id, 'kN');
  const limit = (of: Parameters<MountingView['value']>[0], sign = 1) => ({
    value: sign * view.in(of, 'kN'),
    label: [sign < 0 ? '−' : '', sym(view.value(of).symbol)],
  });
  const isOver = (id: string, check: string, sign?: number): boolean => overRating(view, view.value(id), check, sign);
  const common = { width: 270, format: { decimals: 1 } };
  const name = (number: number): string => view.text('labels.mountPair', { first: number, second: number + 3 });
  const vertical = bars(view, {
    ...common,
    axis: { label: view.axis('labels.verticalReaction', 'R_z', 'kN') },
    series: [view.text('labels.shock'), view.text('labels.static')],
    limits: [
      limit(upliftCapacity ?? 'mount.upliftCapacity', -1),
      { ...limit(staticCapacity), line: 'dotted' },
      limit('mount.shockCapacity'),
    ],
    rows: ON_BEAM_A.map(({ id, number }) => {
      const [least, most, weight] = [`envelope.${id}.RzMin`, `envelope.${id}.RzMax`, `case.1.${id}.Rz`];
      const range = {
        from: kN(least),
        value: kN(most),
        failed: isOver(most, 'compression') || isOver(least, 'uplift', -1),
      };
      return { label: name(number), bars: [range, { value: kN(weight), failed: isOver(weight, 'static') }] };
    }),
  });
  const horizontal = bars(view, {
    ...common,
    axis: { label: view.axis('labels.horizontalReaction', 'R_{\\text{h}}', 'kN') },
    limits: [limit(shearCapacity ?? 'mount.shearCapacity')],
    rows: ON_BEAM_A.map(({ id, number }) => {
      const most = `envelope.${id}.RhMax`;
      return { label: name(number), value: kN(most), failed: isOver(most, 'shear') };
    }),
  });
  return column([vertical, horizontal]);
}
