import { InputError } from '../base/errors.js';

export type TargetKind = 'chapter' | 'section' | 'appendix' | 'figure' | 'table' | 'equation';

/** Something that can be referred to. */
export interface Target {
  kind: TargetKind;
  /** Empty for a heading of the front or back matter. */
  number: string;
  anchor: string;
  /** HTML. */
  title: string;
  level: number;
}

const LETTERS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ';

/** Counts headings, figures, tables and equations in the order in which they are set. */
export class Numbering {
  readonly targets: Target[] = [];
  readonly labels = new Map<string, Target>();
  private headings: number[] = [];
  private counts = new Map<TargetKind, number>();
  private inAppendices = false;

  startAppendices(): void {
    this.inAppendices = true;
    this.headings = [];
  }

  /** `wanted` counts from 1. A level is never skipped. */
  heading(wanted: number, title: string, label?: string): Target {
    const level = Math.min(wanted, this.headings.length + 1);
    this.headings = [...this.headings.slice(0, level - 1), (this.headings[level - 1] ?? 0) + 1];
    if (level === 1) this.counts.clear();
    const kind = level > 1 ? 'section' : this.inAppendices ? 'appendix' : 'chapter';
    return this.add({ kind, number: [this.chapter(), ...this.headings.slice(1)].join('.'), title, level }, label);
  }

  unnumbered(title: string): Target {
    return this.add({ kind: 'chapter', number: '', title, level: 1 });
  }

  next(kind: 'figure' | 'table' | 'equation', title: string, label?: string): Target {
    const count = (this.counts.get(kind) ?? 0) + 1;
    this.counts.set(kind, count);
    return this.add(
      { kind, number: this.headings.length ? `${this.chapter()}.${count}` : `${count}`, title, level: 1 },
      label,
    );
  }

  of(...kinds: TargetKind[]): Target[] {
    return this.targets.filter(({ kind }) => kinds.includes(kind));
  }

  private chapter(): string {
    const count = this.headings[0] ?? 0;
    return this.inAppendices ? (LETTERS[count - 1] ?? `Z${count - LETTERS.length}`) : String(count);
  }

  private add(fields: Omit<Target, 'anchor'>, label?: string): Target {
    const target = { ...fields, anchor: `${fields.kind}-${fields.number || `n${this.targets.length}`}` };
    this.targets.push(target);
    if (label === undefined) return target;
    if (this.labels.has(label)) throw new InputError(`The label "${label}" is used twice. Rename one.`);
    this.labels.set(label, target);
    return target;
  }
}
