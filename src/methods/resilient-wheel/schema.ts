import type { z } from 'zod';
import { flag, group } from '../../input/fields.js';
import { count, pure, quantity } from '../../input/quantity-field.js';

const SHARE = { min: 0, max: 1 };

export const schema = group({
  vehicle: group({
    wheelLoad: quantity('kN', 'Q_0'),
    emptyMass: quantity('kg', 'm_v'),
    axles: count('n', { min: 2 }),
    wheelDiameter: quantity('mm', 'D'),
    axlePower: quantity('kW', 'P'),
  }),
  loads: group({
    transferRatio: pure('k_q', SHARE).prefault(0.6),
    adhesion: pure('mu', { max: 0.6 }).prefault(0.3),
    curveLateralFactor: pure('y_c', SHARE).prefault(0.35),
    straightLateralFactor: pure('y_s', SHARE).prefault(0.175),
  }).prefault({}),
  insert: group({
    innerRadius: quantity('mm', 'r_1'),
    outerRadius: quantity('mm', 'r_2'),
    freeHeight: quantity('mm', 'h'),
    compressionModulus: quantity('MPa', 'E'),
    shearModulus: quantity('MPa', 'G'),
    allowableStaticPressure: quantity('MPa', 'p_D'),
    allowableDynamicStress: quantity('MPa', 'sigma_D'),
  }),
  joint: group({
    friction: pure('f', { max: 1 }),
    formLocked: flag(),
    preload: quantity('kN', 'F_N').optional(),
  }),
  gravity: quantity('m/s^2', 'g').prefault('9.81 m/s^2'),
});

export type Wheel = z.output<typeof schema>;
