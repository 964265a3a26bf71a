const MOST_STEPS = 200;

/** The texts that Undo and Redo lead to. Edits with the same `burst`, as while typing in one field, are one step. */
export class History {
  private readonly past: string[] = [];
  private future: string[] = [];
  private burst?: string;

  constructor(public text: string) {}

  get canUndo(): boolean {
    return this.past.length > 0;
  }

  get canRedo(): boolean {
    return this.future.length > 0;
  }

  /** The text as it was before this burst. */
  before(burst?: string): string {
    return burst !== undefined && burst === this.burst ? (this.past.at(-1) ?? this.text) : this.text;
  }

  record(text: string, burst?: string): void {
    if (text === this.text) return;
    if (burst === undefined || burst !== this.burst) this.past.push(this.text);
    if (this.past.length > MOST_STEPS) this.past.shift();
    [this.text, this.burst, this.future] = [text, burst, []];
  }

  endBurst(): void {
    if (this.burst !== undefined && this.past.at(-1) === this.text) this.past.pop();
    this.burst = undefined;
  }

  step(way: 'undo' | 'redo'): void {
    this.endBurst();
    const [from, to] = way === 'undo' ? [this.past, this.future] : [this.future, this.past];
    const text = from.pop();
    if (text === undefined) return;
    to.push(this.text);
    this.text = text;
  }
}
