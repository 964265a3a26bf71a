const pairs = (list: string): Map<string, string> =>
  new Map(list.split(' ').map((pair) => [pair.slice(0, pair.lastIndexOf(':')), pair.slice(pair.lastIndexOf(':') + 1)]));

const ACCENTS = pairs(
  '`:\u0300 \':\u0301 ^:\u0302 ~:\u0303 =:\u0304 u:\u0306 .:\u0307 ":\u0308 r:\u030a H:\u030b v:\u030c d:\u0323 c:\u0327 k:\u0328 b:\u0331',
);

const SYMBOLS = pairs(
  'ss:ß o:ø O:Ø l:ł L:Ł aa:å AA:Å ae:æ AE:Æ oe:œ OE:Œ i:ı j:ȷ dj:đ DJ:Đ S:§ P:¶ TeX:TeX LaTeX:LaTeX ' +
    'dots:… ldots:… textellipsis:… textendash:– textemdash:— textdegree:° circ:° textregistered:® texttrademark:™ ' +
    'copyright:© textcopyright:© textquoteleft:‘ textquoteright:’ textquotedblleft:“ textquotedblright:” glqq:„ grqq:“ ' +
    'quotedblbase:„ textquotesingle:\' textquotedbl:" textless:< textgreater:> textbar:| textbackslash:\\ slash:/ ' +
    'textunderscore:_ textasciitilde:~ textasciicircum:^ textampersand:& textmu:µ texttimes:× times:× cdot:· pm:± ' +
    'textpm:± le:≤ leq:≤ ge:≥ geq:≥ approx:≈ sim:∼ infty:∞ to:→ rightarrow:→ euro:€ pounds:£ ' +
    'alpha:α beta:β gamma:γ delta:δ epsilon:ε varepsilon:ε zeta:ζ eta:η theta:θ iota:ι kappa:κ lambda:λ mu:μ nu:ν xi:ξ ' +
    'pi:π rho:ρ sigma:σ tau:τ upsilon:υ phi:φ varphi:φ chi:χ psi:ψ omega:ω ' +
    'Gamma:Γ Delta:Δ Theta:Θ Lambda:Λ Xi:Ξ Pi:Π Sigma:Σ Phi:Φ Psi:Ψ Omega:Ω ,:\u202f -: /: !: @:',
);

/** Commands that only change how their text looks. */
const STYLES =
  /^(?:emph|text(?:it|bf|sc|rm|sf|tt|sl|up|normal)?|math(?:rm|it|bf|sf|cal)|mkbib(?:emph|italic|bold)|[mh]box|em|it|bf|sc|rm|sf|tt|sl|(?:it|sc|up)shape|bfseries|relax|protect|ensuremath|NoCaseChange)$/;

const LIGATURES = pairs("---:— --:– ``:“ '':” ~:\u00a0 {: }: $:");
const SCRIPTS = { raised: '⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻', lowered: '₀₁₂₃₄₅₆₇₈₉₊₋' };

const TOKEN =
  /\\(?:url|nolinkurl)\{(?<url>[^{}]*)\}|\\(?<accent>[`'^~=."]|[urHvdckb](?![a-zA-Z])) ?\{{0,2}(?<letter>\\[ij](?![a-zA-Z]) ?|\p{L})|\\(?<command>[a-zA-Z]+) ?|\\(?<sign>[^])|---?|``|''|[~{}$]/gu;

/** The plain text of a BibTeX field. Commands that it does not know go to `onUnknown`. */
export function texToText(tex: string, onUnknown: (command: string) => void): string {
  const prepared = tex
    .replace(/\\uv\{((?:[^{}]|\{[^{}]*\})*)\}/g, '„$1“')
    .replace(/\\(?:enquote|mkbibquote)\{((?:[^{}]|\{[^{}]*\})*)\}/g, '“$1”')
    .replace(/\\href\{[^{}]*\}|\\noopsort\{[^{}]*\}/g, '')
    .replace(/\\([~^])\{\}/g, (_, sign) => (sign === '~' ? '\\textasciitilde{}' : '\\textasciicircum{}'))
    .replace(/\\text(super|sub)script\{([^{}]*)\}/g, (_, kind, text: string) => script(text, kind === 'super') ?? text)
    .replace(/(?<!\\)\$[^$]*\$/g, (maths) =>
      maths
        .replace(/\^(?=\{?\\circ)/g, '')
        .replace(
          /([_^])(?:\{([\d+-]+)\}|(\d))/g,
          (all, sign, many?: string, one?: string) => script(many ?? one ?? '', sign === '^') ?? all,
        ),
    );
  let text = '';
  let end = 0;
  for (const { 0: token, index, groups = {} } of prepared.matchAll(TOKEN)) {
    text += prepared.slice(end, index) + translate(token, groups, onUnknown);
    end = index + token.length;
  }
  return (text + prepared.slice(end)).replace(/ +/g, ' ').trim().normalize();
}

function translate(
  token: string,
  groups: Record<string, string | undefined>,
  onUnknown: (command: string) => void,
): string {
  const { url, accent, letter = '', command, sign } = groups;
  if (url !== undefined) return url;
  if (accent) return letter.replace('\\', '').trim() + ACCENTS.get(accent);
  if (sign) return SYMBOLS.get(sign) ?? (/[\\;:]/.test(sign) ? ' ' : sign);
  if (!command) return LIGATURES.get(token) ?? token;
  if (STYLES.test(command)) return '';
  if (!SYMBOLS.has(command)) onUnknown(command);
  return SYMBOLS.get(command) ?? token;
}

function script(text: string, isRaised: boolean): string | undefined {
  if (!/^[\d+-]+$/.test(text)) return undefined;
  return [...text].map((sign) => SCRIPTS[isRaised ? 'raised' : 'lowered']['0123456789+-'.indexOf(sign)]).join('');
}
