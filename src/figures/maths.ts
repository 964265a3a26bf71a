import { sum } from 'd3-array';
import { textWidth } from '../fonts/index.js';
import { FONT_SIZE } from './picture.js';

/** Text in one style. `rise` lifts the baseline and `kern` moves the pen before the text, in points. */
export interface Run {
  text: string;
  size: number;
  rise: number;
  kern?: number;
  italic?: boolean;
  bold?: boolean;
}

/** A symbol, made by `sym`. */
export interface Maths {
  readonly runs: readonly Run[];
}

type Setting = Omit<Run, 'text' | 'kern'> & { upright?: boolean; literal?: boolean };

export const BASELINE = { size: FONT_SIZE, rise: 0 };

const pairs = (list: string) => list.split(' ').map((entry) => entry.split(':') as [string, string]);
const CHARACTERS = new Map([
  ...pairs(
    'alpha:α beta:β gamma:γ delta:δ epsilon:ϵ varepsilon:ε zeta:ζ eta:η theta:θ vartheta:ϑ iota:ι kappa:κ ' +
      'varkappa:ϰ lambda:λ mu:μ nu:ν xi:ξ pi:π rho:ρ varrho:ϱ sigma:σ varsigma:ς tau:τ upsilon:υ phi:ϕ varphi:φ ' +
      'chi:χ psi:ψ omega:ω Gamma:Γ Delta:Δ Theta:Θ Lambda:Λ Xi:Ξ Pi:Π Sigma:Σ Upsilon:Υ Phi:Φ Psi:Ψ Omega:Ω ' +
      "prime:′ ':′ -:− *:∗ pm:± mp:∓ cdot:· times:× le:≤ leq:≤ ge:≥ geq:≥ approx:≈ infty:∞ circ:∘ ell:ℓ sum:Σ " +
      'varnothing:⌀ perp:⊥ parallel:∥ to:→ ldots:… dots:… lvert:| rvert:| ast:∗ ' +
      'textbackslash:\\ textasciicircum:^ textasciitilde:~',
  ),
]);
const ACCENTS = new Map(pairs('dot:˙ ddot:¨ bar:¯ overline:¯ hat:ˆ tilde:˜'));
const SPACES = new Map([
  [',', 0.17],
  [':', 0.22],
  [';', 0.28],
  [' ', 0.25],
  ['!', -0.17],
  ['quad', 1],
]);
const FONTS = new Map<string, Partial<Setting>>([
  ['mathrm', { upright: true }],
  ['operatorname', { upright: true }],
  ['mathit', { upright: false }],
  ['mathbf', { upright: true, bold: true }],
  ['boldsymbol', { bold: true }],
  ['text', { upright: true, literal: true }],
  ['textrm', { upright: true, literal: true }],
]);

export function runsWidth(runs: readonly Run[]): number {
  return sum(runs, (run) => (run.kern ?? 0) + textWidth(run.text, run) * run.size);
}

/** The size and baseline of a superscript or subscript. */
export function script({ size, rise }: Pick<Run, 'size' | 'rise'>, raised: boolean): Pick<Run, 'size' | 'rise'> {
  return { size: Math.max(5, size * 0.74), rise: rise + size * (raised ? 0.38 : -0.21) };
}

const gap = (kern: number): Run => ({ ...BASELINE, text: '', kern });

function glyph(text: string, { size, rise, bold, upright }: Setting): Run[] {
  const run = { text, size, rise, bold, italic: !upright && /^[\p{Script=Latin}α-ωϵϑϰϱϕ]$/u.test(text) };
  return size === FONT_SIZE && !upright && /[=<>≤≥≈→]/.test(text) ? [gap(2.3), run, gap(2.3)] : [run];
}

function accent(mark: string, base: Run[], setting: Setting): Run[] {
  const tall = base.some((run) => /[\p{Lu}\dbdfhkltβδζθϑλξϕψ]/u.test(run.text));
  const top = glyph(mark, { ...setting, rise: setting.rise + (tall ? 0.2 * setting.size : 0) });
  const back = (runsWidth(base) + runsWidth(top)) / 2 - setting.size * (tall ? 0.1 : 0.05);
  return [...base, gap(-back), ...top, gap(back - runsWidth(top))];
}

/** Takes one character, command or group from the tokens. */
function atom(tokens: string[], setting: Setting): Run[] {
  while (!setting.literal && tokens[0] === ' ') tokens.shift();
  const token = tokens.shift() ?? '';
  if (token === '{') return group(tokens, setting);
  if (token === '~') return [gap(setting.size / 4)];
  if (!token.startsWith('\\')) return glyph(setting.literal ? token : (CHARACTERS.get(token) ?? token), setting);
  const name = token.slice(1);
  const [font, mark, space] = [FONTS.get(name), ACCENTS.get(name), SPACES.get(name)];
  if (font) return atom(tokens, { ...setting, ...font });
  if (mark) return accent(mark, atom(tokens, setting), setting);
  if (space) return [gap(space * setting.size)];
  if (name === 'left' || name === 'right') return [];
  // What is left is an escaped character or a name such as \max.
  const character = CHARACTERS.get(name);
  return character ? glyph(character, setting) : glyph(name, { ...setting, upright: true });
}

function group(tokens: string[], setting: Setting): Run[] {
  const runs: Run[] = [];
  let scriptWidth = 0;
  for (let token = tokens[0]; token !== undefined && token !== '}'; token = tokens[0]) {
    if (!setting.literal && token === ' ') tokens.shift();
    else if (!setting.literal && (token === '_' || token === '^' || token === "'")) {
      const raised = token !== '_';
      if (token !== "'") tokens.shift();
      const lean = raised && !scriptWidth ? [gap(0.6)] : [];
      const content = [...lean, ...atom(tokens, token === "'" ? setting : { ...setting, ...script(setting, raised) })];
      // A second script stands over or under the first; a second prime follows it.
      const stacked = token === "'" && runs.at(-2)?.text === '′' ? 0 : scriptWidth;
      const width = runsWidth(content);
      runs.push(gap(-stacked), ...content, gap(Math.max(0, stacked - width)));
      scriptWidth = Math.max(stacked, width);
    } else {
      runs.push(...atom(tokens, setting));
      scriptWidth = 0;
    }
  }
  tokens.shift();
  return runs;
}

/**
 * A symbol for a label, from TeX: `sym('P_1')`, `sym('\\sigma_{\\mathrm{perm}}')`. It knows letters, Greek, `_`, `^`,
 * primes, `\mathrm`, `\text`, spaces, `\dot`, `\ddot`, `\bar`, `\hat` and common signs, but no fractions or roots.
 */
export function sym(tex: string): Maths {
  return { runs: group(tex.replace(/\s+/g, ' ').match(/\\[a-zA-Z]+|\\?./gu) ?? [], BASELINE) };
}
