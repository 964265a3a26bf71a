/** The tables of metric coarse threads and of property classes. */

// prettier-ignore
export const SIZES = ['M6', 'M8', 'M10', 'M12', 'M14', 'M16', 'M18', 'M20', 'M22', 'M24', 'M27', 'M30', 'M33', 'M36'] as const;
export const CLASSES = ['8.8', '10.9', '12.9'] as const;

export type Size = (typeof SIZES)[number];
export type PropertyClass = (typeof CLASSES)[number];

/** In mm. */
// prettier-ignore
export const PITCH: Record<Size, number> = {
  M6: 1, M8: 1.25, M10: 1.5, M12: 1.75, M14: 2, M16: 2, M18: 2.5, M20: 2.5, M22: 2.5, M24: 3, M27: 3, M30: 3.5, M33: 3.5, M36: 4,
};

/** That of the strongest class, in MPa. */
export const HIGHEST_PROOF_STRESS = 1100;

/** The least proof stress, as a formula. */
export const PROOF_STRESS: Record<PropertyClass, string> = {
  '8.8': 'if(d <= 16[mm], 640[MPa], 660[MPa])',
  '10.9': '940[MPa]',
  '12.9': `${HIGHEST_PROOF_STRESS}[MPa]`,
};

/** Nominal, in MPa. */
export const TENSILE_STRENGTH: Record<PropertyClass, number> = { '8.8': 800, '10.9': 1000, '12.9': 1200 };

/** Shear strength over tensile strength. */
export const SHEAR_RATIO: Record<PropertyClass, number> = { '8.8': 0.65, '10.9': 0.62, '12.9': 0.6 };

/** The series of forces from which a first size is estimated, in kN. */
export const FORCE_SERIES = [0.25, 0.4, 0.63, 1, 1.6, 2.5, 4, 6.3, 10, 16, 25, 40, 63, 100, 160, 250, 400, 630];

/** The diameter in mm that suits each force of the series, as far as there is one. */
export const FIRST_DIAMETERS: Record<PropertyClass, readonly number[]> = {
  '8.8': [3, 3, 3, 3, 3, 4, 5, 6, 8, 10, 12, 14, 16, 20, 24, 30, 36],
  '10.9': [3, 3, 3, 3, 3, 3, 4, 5, 6, 8, 10, 12, 14, 18, 22, 27, 33, 39],
  '12.9': [3, 3, 3, 3, 3, 3, 4, 4, 5, 6, 8, 10, 12, 16, 20, 24, 30, 36],
};
