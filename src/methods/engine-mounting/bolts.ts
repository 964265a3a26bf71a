import type { Calc } from '../../calc/calc.js';
import type { Value } from '../../calc/trace.js';
import { method } from '../bolted-joint/index.js';
import type { BoltedJoint, Joint } from '../bolted-joint/schema.js';
import type { Mounting } from './schema.js';

export function boltLoads(calc: Calc): void {
  calc.step('FAmax', 'F_Ao = R_up / n', 'N');
  calc.step('FAmin', 'F_Au = -(R_max / n)', 'N');
  calc.step('FQ', 'F_Q = R_hor / n', 'N');
}

/** The data that the method `bolted-joint` runs on. */
export function loaded(joint: Joint, valueOf: (id: string) => Value): BoltedJoint {
  const load = (name: string): Value => valueOf(`boltLoad.${name}`);
  return { ...joint, loads: { axialMax: load('FAmax'), axialMin: load('FAmin'), transverse: load('FQ') } };
}

export function boltedJoint(calc: Calc, { bolts }: Mounting): void {
  if (bolts) calc.include('bolt', method, loaded(bolts, calc.ledger.get), ['bolts']);
}
