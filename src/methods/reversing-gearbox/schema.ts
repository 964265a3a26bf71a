import type { z } from 'zod';
import { symbolOf } from '../../formula/symbol.js';
import { choice, group, itemId, list, localised, text, withRules } from '../../input/fields.js';
import { count, pure, quantity } from '../../input/quantity-field.js';
import { isCurrency } from '../../units/catalogue.js';
import { BEARINGS, each, ROLES, SUBSCRIPT } from './roles.js';
import { fitTogether } from './rules.js';

const words = localised(text());

const vehicle = group({
  wheelbase: quantity('mm', 'L'),
  wheelDiameter: quantity('mm', 'D'),
  adhesion: pure('mu', { max: 1 }),
  masses: list(
    group({ id: itemId(), mass: quantity('kg', 'm'), position: quantity('mm', 'e', { anySign: true }) }),
    1,
    200,
  ),
});

const engine = group({
  torque: quantity('N*m', 'T_e'),
  speed: quantity('rpm', 'n_e'),
  primaryRatio: pure('i_p'),
  chainRatio: pure('i_c'),
  gears: list(group({ id: itemId(), ratio: pure('i_g') }), 1, 100),
});

const duty = group({
  gradient: quantity('‰', 's', { min: 0, max: 250 }),
  rollingResistance: quantity('N/t', 'r'),
  speed: quantity('km/h', 'v'),
  peakTorque: quantity('N*m', 'T_given', { symbol: 'T' }).optional(),
  peakInputSpeed: quantity('rpm', 'n_p'),
  requiredLife: quantity('h', 'L_req'),
});

const gearing = group({
  module: quantity('mm', 'm_n'),
  pressureAngle: quantity('deg', 'alpha', { min: 14, max: 30 }).prefault('20 deg'),
  idlerSide: choice(['right', 'left']).prefault('right'),
  referenceRatio: pure('i_0').optional(),
  ...each(ROLES, (role) =>
    group({
      label: words.optional(),
      teeth: count(`z_${SUBSCRIPT[role]}`, { min: 12 }),
      faceWidth: quantity('mm', 'b'),
      catalogueTorque: quantity('N*m', 'T_cat'),
    }),
  ),
});

const chain = group({
  sprocketDiameter: quantity('mm', 'd_c'),
  position: quantity('mm', 'p_c', { anySign: true }),
  pullAngle: quantity('deg', 'psi', { min: -180, max: 360 }).prefault('0 deg'),
  hubTorque: quantity('N*m', 'T_hub').optional(),
});

const section = group({
  id: itemId(),
  position: quantity('mm', 'u', { anySign: true }),
  diameter: quantity('mm', 'd_s'),
});

const shaft = (span: string, forward: string, reverse: string) =>
  group({
    span: quantity('mm', 'l', { symbol: symbolOf(span) }),
    forwardPosition: quantity('mm', forward),
    reversePosition: quantity('mm', reverse),
    yieldStrength: quantity('MPa', 'R_e'),
    sections: list(section, 0, 200).optional(),
  });

const bearing = group({
  designation: text().optional(),
  kind: choice(['ball', 'roller']).prefault('ball'),
  dynamicRating: quantity('N', 'C'),
});

const loadShare = pure('phi', { max: 1 });

const keys = group({
  count: count('n_k', { min: 1, max: 2 }),
  loadShare: loadShare.optional(),
  shaftDiameter: quantity('mm', 'd_k'),
  width: quantity('mm', 'b_k'),
  length: quantity('mm', 'l_k'),
  hubDepth: quantity('mm', 't_k'),
  ends: choice(['round', 'square']).prefault('round'),
  allowablePressure: quantity('MPa', 'p_al'),
}).transform((given) => ({
  ...given,
  loadShare: given.loadShare ?? loadShare.parse(given.count.si === 1 ? 1 : 0.75),
}));

const externalStress = group({
  id: itemId(),
  source: words,
  peakStress: quantity('MPa', 'sigma_ext'),
  yieldStrength: quantity('MPa', 'R_ext'),
  fatigueLimit: quantity('MPa', 'sigma_c').optional(),
});

const part = group({
  id: itemId(),
  name: words,
  maker: text().optional(),
  unitPrice: pure('c_u', { min: 0 }),
  quantity: count('N'),
});

const parts = group({
  currency: text().toUpperCase().refine(isCurrency, 'Expected an ISO 4217 currency code, such as "EUR" or "CZK".'),
  note: words.optional(),
  items: list(part, 0),
}).transform((given) => {
  // A price is typed as a plain number, and is in this currency.
  for (const { unitPrice } of given.items) unitPrice.unit = given.currency;
  return given;
});

const gearbox = group({
  vehicle,
  engine,
  duty,
  gearing,
  chain,
  inputShaft: shaft('l_in', 'p_fp', 'p_rp'),
  outputShaft: shaft('l_out', 'p_fw', 'p_rw'),
  bearings: group(each(BEARINGS, () => bearing)),
  keys,
  externalStresses: list(externalStress, 0, 200).optional(),
  minYieldSafety: pure('S_y', { min: 1, symbol: 'S_{\\text{y}}' }).prefault(1.2),
  minFatigueSafety: pure('S_f', { min: 1 }).prefault(1.5),
  parts: parts.optional(),
});

export type Gearbox = z.output<typeof gearbox>;

export const schema = withRules(gearbox, fitTogether);
