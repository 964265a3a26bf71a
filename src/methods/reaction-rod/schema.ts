import type { z } from 'zod';
import { choice, group, withRules } from '../../input/fields.js';
import { count, pure, quantity } from '../../input/quantity-field.js';
import { FITS } from './fits.js';

const train = group({
  power: quantity('kW', 'P'),
  tractiveEffort: quantity('kN', 'T_c'),
  drivenAxles: count('n_d'),
  cars: count('n_c'),
  maxSpeed: quantity('km/h', 'v_max'),
  maxMotorSpeed: quantity('rpm', 'omega_1'),
  wheelDiameter: quantity('mm', 'd_k'),
  mass: quantity('kg', 'm_t'),
  motorCarExtraMass: quantity('kg', 'm_e', { min: 0 }).prefault('0 kg'),
});

const gearbox = group({
  pinionTeeth: count('z_1'),
  wheelTeeth: count('z_2').optional(),
  meanModule: quantity('mm', 'm_n'),
  housingMass: quantity('kg', 'm_h'),
  housingOffset: quantity('mm', 'x_h', { anySign: true }),
  housingInertia: quantity('kg*m^2', 'I_h'),
  pinionMass: quantity('kg', 'm_p'),
  pinionOffset: quantity('mm', 'x_p'),
  pinionInertia: quantity('kg*m^2', 'I_p'),
  cardanMass: quantity('kg', 'm_c'),
  cardanOffset: quantity('mm', 'x_c'),
  extraInertia: quantity('kg*m^2', 'I_x', { min: 0, symbol: 'I_{\\text{x}}' }).prefault('0 kg*m^2'),
  pinionSpinInertia: quantity('kg*m^2', 'I_s'),
  driveSpinInertia: quantity('kg*m^2', 'I_o'),
});

const section = withRules(
  group({ height: quantity('mm', 'H').optional(), width: quantity('mm', 'B').optional() }),
  ({ height, width }, refuse) => {
    if (!height !== !width)
      refuse(
        [height ? 'width' : 'height'],
        'This key is missing. Give both height and width to check a section, or neither to have it sized.',
      );
  },
);

const rod = group({
  length: quantity('mm', 'l'),
  leverArm: quantity('mm', 'n_y'),
  weightAction: choice(['compression', 'tension']),
  youngsModulus: quantity('MPa', 'E'),
  yieldStrength: quantity('MPa', 'sigma_K'),
  proportionalRatio: pure('u', { min: 0.5, max: 0.95 }).prefault(0.75),
  bucklingSafety: pure('k_b', { min: 1 }).prefault(2),
  yieldSafety: pure('k_K', { min: 1 }).prefault(1.2),
  endFactorZ: pure('e_z', { min: 0.25, max: 4 }).prefault(1),
  endFactorY: pure('e_y', { min: 0.25, max: 4 }).prefault(1),
  sizeStep: quantity('mm', 'delta').prefault('1 mm'),
  section: section.optional(),
});

const bush = group({
  outerDiameter: quantity('mm', 'd_4'),
  sleeveThickness: quantity('mm', 't_s'),
  sleeveLength: quantity('mm', 'l_s'),
  rubberPressure: quantity('MPa', 'p_3', { min: 0 }),
  maxRadialLoad: quantity('kN', 'F_r'),
  sleeveYieldStrength: quantity('MPa', 'sigma_S').optional(),
});

const eye = withRules(
  group({
    fit: choice(FITS).optional(),
    interference: quantity('um', 'Delta').optional(),
    outerRadius: quantity('mm', 'r_5').optional(),
    outerPressure: quantity('MPa', 'p_5', { min: 0 }).prefault('0.1 MPa'),
  }),
  ({ fit, interference }, refuse) => {
    if (fit && interference) refuse(['interference'], 'This follows from the fit. Give only one of the two.');
    if (!fit && !interference) refuse([], 'Give either a fit, such as "H7/s6", or an interference, such as "60 um".');
  },
);

export const schema = group({
  train,
  gearbox,
  suspension: group({
    springStiffness: quantity('N/mm', 'k_1'),
    springs: count('n_s'),
    unsprungMass: quantity('kg', 'm_u'),
  }),
  track: group({ speed: quantity('km/h', 'v'), amplitude: quantity('mm', 'z_0'), wavelength: quantity('m', 'L') }),
  rod,
  bush,
  eye,
  gravity: quantity('m/s^2', 'g').prefault('9.81 m/s^2'),
});

export type Rod = z.output<typeof schema>;
