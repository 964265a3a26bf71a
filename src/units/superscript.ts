const PLAIN = '0123456789-+';
const RAISED = '⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺';

/** `mm⁻²` as `mm^-2`. */
export function asciiPowers(text: string): string {
  return text.replace(/[⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺]+/g, (run) => `^${[...run].map((sign) => PLAIN[RAISED.indexOf(sign)]).join('')}`);
}

export function superscript(power: number | string): string {
  const text = String(power);
  return /^[\d+-]+$/.test(text) ? [...text].map((sign) => RAISED[PLAIN.indexOf(sign)]).join('') : `^${text}`;
}
