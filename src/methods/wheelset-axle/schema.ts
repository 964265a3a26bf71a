import { z } from 'zod';
import { choice, group, itemId, list, localised, text, withRules, type Refuse } from '../../input/fields.js';
import { count, pure, quantity } from '../../input/quantity-field.js';

/** Positions closer than this, in m, are the same place. */
export const SAME_PLACE = 1e-6 * (1 + 1e-6);

const named = { id: itemId(), label: localised(text()).optional() };

const coefficients = withRules(
  group({
    vertical: pure('c_V').prefault(0.625),
    transfer: pure('c_T', { min: 0 }).prefault(0.075),
    lateral1: pure('c_Y1', { min: 0 }).prefault(0.3),
    lateral2: pure('c_Y2', { min: 0 }).prefault(0.15),
    unbrakedTorsion: pure('c_U', { min: 0 }).prefault(0.2),
  }),
  ({ lateral1, lateral2 }, refuse) => {
    if (lateral1.si < lateral2.si)
      refuse(
        ['lateral1'],
        `Wheel 1 is the more loaded one, so this must be at least lateral2, which is ${lateral2.numeral}.`,
      );
  },
);

const brake = withRules(
  group({
    ...named,
    arrangement: choice(['double', 'single', 'none']),
    friction: pure('Gamma', { below: 1 }).optional(),
    blockForce: quantity('kN', 'F_f').optional(),
  }),
  (given, refuse) => {
    if (given.arrangement !== 'none' && !given.friction)
      refuse(
        ['friction'],
        'A block brake needs its friction: about 0.1 for cast iron, 0.17 for LL and 0.25 for K blocks.',
      );
    for (const key of ['friction', 'blockForce'] as const)
      if (given.arrangement === 'none' && given[key]) refuse([key], 'An unbraked axle has no blocks. Remove this key.');
  },
);

const section = withRules(
  group({
    ...named,
    position: quantity('mm', 'y', { min: -0.001 }),
    diameter: quantity('mm', 'd'),
    zone: choice(['body', 'seat']),
    shape: choice(['plain', 'fillet', 'groove']).prefault('plain'),
    radius: quantity('mm', 'r').optional(),
    largerDiameter: quantity('mm', 'D').optional(),
    stressConcentration: pure('K', { min: 1 }).optional(),
  }),
  (given, refuse) => {
    const { shape, diameter, largerDiameter } = given;
    for (const key of ['radius', 'largerDiameter'] as const) {
      if (shape === 'plain' && given[key])
        refuse([key], 'Only a notch has this. Remove it, or set "shape" to "fillet" or "groove".');
      if (shape !== 'plain' && !given[key]) refuse([key], `A ${shape} needs this key, as a length such as "40 mm".`);
    }
    if (shape === 'plain') return;
    if (given.stressConcentration)
      refuse(['stressConcentration'], `The factor of a ${shape} is calculated. Remove this key, or the shape.`);
    if (largerDiameter && (largerDiameter.si <= diameter.si || largerDiameter.si > 2 * diameter.si * (1 + 1e-12)))
      refuse(
        ['largerDiameter'],
        'This must be above the diameter and at most twice it, where the notch formula holds.',
      );
  },
);

const FROM_PERCENTAGE = ['brakePercentage', 'constantC', 'constantD'] as const;

const braking = withRules(
  group({
    speed: quantity('km/h', 'v'),
    axleCount: count('n'),
    stoppingDistance: quantity('m', 'l').optional(),
    brakePercentage: quantity('%', 'lambda').optional(),
    constantC: quantity('m', 'C').optional(),
    constantD: pure('D_b', { min: 0 }).optional(),
    fillTime: quantity('s', 't', { min: 0 }).prefault('4 s'),
    wheelsetInertia: quantity('kg*m^2', 'J').optional(),
    rotatingMassFactor: pure('xi', { min: 0 }).optional(),
    adhesion: pure('mu', { below: 1 }).prefault(0.15),
    loadStates: list(group({ ...named, axleMass: quantity('t', 'm_a') }), 1, 50),
  }),
  (given, refuse) => {
    const ways = 'Give either stoppingDistance, or brakePercentage with constantC and constantD.';
    const present = FROM_PERCENTAGE.filter((key) => given[key]);
    if (given.stoppingDistance && present.length) refuse(['stoppingDistance'], `The distance is given twice. ${ways}`);
    else if (!given.stoppingDistance && !present.length) refuse([], `The stopping distance is missing. ${ways}`);
    else if (!given.stoppingDistance)
      for (const key of FROM_PERCENTAGE) if (!given[key]) refuse([key], `This key is missing. ${ways}`);
    if (given.wheelsetInertia && given.rotatingMassFactor)
      refuse(['rotatingMassFactor'], 'This follows from wheelsetInertia. Give only one of the two.');
  },
);

// The factor has a default only where no inertia is given.
function withRotatingMasses(given: unknown): unknown {
  if (typeof given !== 'object' || given === null || Array.isArray(given) || 'wheelsetInertia' in given) return given;
  return { rotatingMassFactor: 0.04, ...given };
}

const axle = group({
  journalMass: quantity('kg', 'm_1'),
  wheelsetMass: quantity('kg', 'm_2'),
  journalSpacing: quantity('mm', 'l_j', { symbol: '2b' }),
  rollingCircleSpacing: quantity('mm', 'l_r', { symbol: '2s' }),
  wheelRadius: quantity('mm', 'R'),
  cgHeight: quantity('mm', 'h'),
  gravity: quantity('m/s^2', 'g').prefault('9.81 m/s^2'),
  coefficients: coefficients.prefault({}),
  permissibleStress: group({
    body: quantity('MPa', 'sigma_body').prefault('166 MPa'),
    seat: quantity('MPa', 'sigma_seat').prefault('100 MPa'),
  }).prefault({}),
  physical: group({
    dynamicAllowance: pure('k_d', { min: 0 }).prefault(0.25),
    cant: quantity('mm', 'p', { min: 0 }).prefault('150 mm'),
  }).optional(),
  unsprungMasses: list(
    group({ ...named, mass: quantity('kg', 'm_i'), position: quantity('mm', 'y_i') }),
    0,
    50,
  ).optional(),
  brakes: list(brake, 1, 50),
  sections: list(section, 1, 500),
  braking: z.preprocess(withRotatingMasses, braking).optional(),
});

export type Axle = z.output<typeof axle>;
export type Brake = Axle['brakes'][number];
export type Section = Axle['sections'][number];
export type Braking = NonNullable<Axle['braking']>;

function fitTogether(data: Axle, refuse: Refuse): void {
  if (data.journalSpacing.si <= data.rollingCircleSpacing.si)
    refuse(
      ['journalSpacing'],
      'This must exceed rollingCircleSpacing: the method covers only journals outside the wheels.',
    );
  if (data.cgHeight.si <= data.wheelRadius.si)
    refuse(['cgHeight'], 'This is measured from the rails, and must exceed wheelRadius.');
  data.unsprungMasses?.forEach(({ position }, index) => {
    if (position.si >= data.rollingCircleSpacing.si)
      refuse(
        ['unsprungMasses', index, 'position'],
        'This is measured from wheel 1, and must be below rollingCircleSpacing.',
      );
  });
  data.sections.forEach(({ position }, index) => {
    if (position.si > data.journalSpacing.si + SAME_PLACE)
      refuse(
        ['sections', index, 'position'],
        'This is measured from the centre of journal 1, and must be at most journalSpacing.',
      );
  });
  data.brakes.forEach(({ arrangement, blockForce }, index) => {
    if (arrangement !== 'none' && !blockForce && !data.braking)
      refuse(['brakes', index, 'blockForce'], 'Give the block force, such as "100 kN", or add "braking" to derive it.');
  });
}

export const schema = withRules(axle, fitTogether);
