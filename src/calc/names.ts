import { isList, type Binding } from './bind.js';
import type { Value } from './trace.js';

export function isValue(thing: unknown): thing is Value {
  return typeof thing === 'object' && thing !== null && 'si' in thing && 'kind' in thing;
}

/** The names that formulas may use. A name is sought here, then in the spaces drawn on, latest first. */
export class Names {
  private readonly own = new Map<string, Binding<Value>>();

  constructor(private readonly outer: Names[] = []) {}

  find(name: string): Binding<Value> | undefined {
    let found = this.own.get(name);
    for (let index = this.outer.length - 1; !found && index >= 0; index--) found = this.outer[index]?.find(name);
    return found;
  }

  define(name: string, binding: Binding<Value>): void {
    const earlier = this.own.get(name);
    if (earlier && earlier !== binding)
      throw new Error(`The name "${name}" already stands for ${isList(earlier) ? 'a list' : `"${earlier.id}"`}.`);
    this.own.set(name, binding);
  }

  drawOn(other: Names): void {
    this.outer.push(other);
  }

  all(): string[] {
    return [...this.own.keys(), ...this.outer.flatMap((names) => names.all())];
  }
}
