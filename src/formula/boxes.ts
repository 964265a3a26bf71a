import { plainTex } from './symbol.js';

/** How tightly a piece of maths holds together, loosest first. */
export const BINDING = { sum: 1, negative: 2, product: 3, fraction: 4, power: 5, atom: 6 } as const;

/** A piece of TeX, with what is needed to bracket it and to break it over lines. */
export interface Box {
  tex: string;
  binding: number;
  /** Estimated, in em. */
  width: number;
  /** It holds a fraction, so that its brackets must grow. */
  tall?: boolean;
  /** It starts with a minus sign. */
  signed?: boolean;
  /** The same maths in pieces between which a line may break. */
  split?: () => string[];
}

/** The room in a line of a displayed equation, in em, less its symbol and number. */
const LINE_WIDTH = 30;

export function pieces(box: Box): string[] {
  return box.width > LINE_WIDTH && box.split ? box.split() : [box.tex];
}

export function textBox(tex: string, binding: number, signed = false): Box {
  const [main = '', ...scripts] = plainTex(tex).split(/[_^]/);
  return { tex, binding, signed, width: 0.52 * main.length + 0.4 * scripts.join('').length + 0.1 };
}

export function symbolBox(tex: string): Box {
  let outline = tex.replace(/\\[a-z]+(?=\{)/gi, '').replace(/\\[a-z]+ ?/gi, 'x');
  while (/\{[^{}]*\}/.test(outline)) outline = outline.replace(/\{[^{}]*\}/g, 'x');
  outline = outline.replace(/_./g, '');
  // Symbols such as 2b, ΔQ or M' are not one letter, and need brackets under a power.
  const binding = /[+\-/]/.test(outline) ? BINDING.sum : outline.length > 1 ? BINDING.product : BINDING.atom;
  return textBox(tex, binding);
}

export function joined(boxes: Box[], signs: string[], binding: number, signWidth: number): Box {
  const sign = (index: number): string => (index ? (signs[index - 1] ?? '') : '');
  return {
    tex: boxes.map((box, index) => sign(index) + box.tex).join(''),
    binding,
    width: boxes.reduce((total, box) => total + box.width, signWidth * signs.length),
    tall: boxes.some((box) => box.tall),
    signed: boxes[0]?.signed,
    split: () => boxes.flatMap((box, index) => around(index ? `{}${sign(index)}` : '', pieces(box), '')),
  };
}

/** Arguments with a comma between them, which stays at the end of a broken line. */
export function listed(items: Box[], mark: string): Box {
  // After the mark, a minus would be spaced as a subtraction.
  const boxes = items.map((box, index) => (index && box.tex.startsWith('-') ? { ...box, tex: `{${box.tex}}` } : box));
  const split = (): string[] =>
    boxes.flatMap((box, index) => around('', pieces(box), index < boxes.length - 1 ? mark : ''));
  return {
    ...joined(
      boxes,
      boxes.slice(1).map(() => mark),
      BINDING.sum,
      0.6,
    ),
    split,
  };
}

export function around(before: string, inner: string[], after: string): string[] {
  return inner.map((piece, index) => (index ? '' : before) + piece + (index === inner.length - 1 ? after : ''));
}

export function fenced(box: Box, open = '(', close = ')'): Box {
  const big = box.tall ? '\\Big' : '\\big';
  return {
    tex: box.tall ? `\\left${open} ${box.tex}\\right${close} ` : `${open} ${box.tex}${close} `,
    binding: BINDING.atom,
    width: box.width + (box.tall ? 1.2 : 0.75),
    tall: box.tall,
    split: () => around(`${big}l${open} `, box.split?.() ?? [box.tex], `${big}r${close} `),
  };
}

/** The box, in brackets unless it binds at least so tightly and has no sign in front. */
export function operand(box: Box, binding: number): Box {
  return box.binding < binding || box.signed ? fenced(box) : box;
}

export function affixed(before: string, box: Box, after: string, binding: number, extraWidth: number): Box {
  return {
    tex: before + box.tex + after,
    binding,
    width: box.width + extraWidth,
    tall: box.tall,
    split: () => around(before, box.split?.() ?? [box.tex], after),
  };
}

export function slashed(above: Box, below: Box): Box {
  const left = above.binding < BINDING.negative ? fenced(above) : above;
  return joined([left, operand(below, BINDING.power)], ['/'], BINDING.product, 0.5);
}

/** Only the lengths of the bars tell (a/b)/c from a/(b/c), so the outer one must be plainly the longer. */
function inset(box: Box): Box {
  return box.binding === BINDING.fraction ? affixed('\\;', box, '\\;', box.binding, 0.56) : box;
}

export function fraction(above: Box, below: Box): Box {
  const [top, bottom] = [inset(above), inset(below)];
  return {
    tex: `\\dfrac{${top.tex}}{${bottom.tex}}`,
    binding: BINDING.fraction,
    width: Math.max(top.width, bottom.width) + 0.3,
    tall: true,
    // A fraction bar cannot break, so the long part is taken off it.
    split: () => {
      if (below.width > LINE_WIDTH / 2) return around('\\Bigl[', slashed(above, below).split?.() ?? [], '\\Bigr]');
      const factor = operand(above, BINDING.product);
      return around(`\\dfrac{\\text{1}}{${below.tex}}\\cdot `, factor.split?.() ?? [factor.tex], '');
    },
  };
}

export function radical(command: string, box: Box, degree: number): Box {
  return {
    tex: `${command}{${box.tex}}`,
    binding: BINDING.power,
    width: box.width + 1.1,
    tall: box.tall,
    // A cube root takes negative numbers, which a power of 1/3 does not.
    split: () =>
      around(
        degree === 2 ? '\\Bigl[' : '\\operatorname{cbrt}\\Bigl[',
        box.split?.() ?? [box.tex],
        degree === 2 ? '\\Bigr]^{1/2}' : '\\Bigr]',
      ),
  };
}
