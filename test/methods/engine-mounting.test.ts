import { readFileSync } from 'node:fs';
import { documentOf, expectClose, loadCase, refusal, run, textOf, varied } from '../support/methods.js';

const mounting = (change = undefined) => varied('mounting-gtw', change);
const withBolts = (change = undefined) => {
  const input = JSON.parse(readFileSync(new URL('../../inputs/mounting-gtw-bolts.json', import.meta.url), 'utf8'));
  change?.(input.data);
  return input;
};

/** Sets keys by their paths, and removes those given as undefined. */
const set = (changes) => (data) => {
  for (const [path, value] of Object.entries(changes)) {
    const keys = path.split('.');
    const owner = keys.slice(0, -1).reduce((node, key) => node[key], data);
    if (value === undefined) delete owner[keys.at(-1)];
    else owner[keys.at(-1)] = value;
  }
};

const SOUND = {
  'engine.endDistance': '3467 mm',
  'engine.idleSpeed': '900 rpm',
  'generator.endDistance': '2422 mm',
  loadHeight: undefined,
  'mounts.lateralArm': undefined,
  'mounts.staticCapacity': '30 kN',
  'mounts.upliftCapacity': '50 kN',
  'mounts.shearCapacity': '45 kN',
  'accelerations.longitudinal': 0.1,
  'accelerations.lateral': 0.02,
  'accelerations.cEnd': 0.4,
  'accelerations.cCentre': 0.2,
  resonanceMargin: '15 %',
};
const sound = (changes = {}) => mounting(set({ ...SOUND, ...changes }));

const BROKEN = {
  'module.maxAxleLoad': '20 t',
  'mounts.staticCapacity': '10 kN',
  'mounts.upliftCapacity': '5 kN',
  'engine.position': '1500 mm',
  'engine.operatingSpeed': '750 rpm',
  'suspension.heightReserve': '80 mm',
};

describe('refusals', () => {
  test.each([
    ['frame.footPositions', ['0 mm', '1 m'], /frame\.footPositions.*3/],
    ['frame.footPositions', ['-1 mm', '1 m', '2.3 m'], /footPositions.*at least 0/],
    ['frame.footPositions', ['1 m', '1000 mm', '2.3 m'], /footPositions.*beyond the last/],
    ['frame.footPositions', ['0 m', '2.3 m', '1 m'], /footPositions.*beyond the last/],
    ['frame.footPositions', ['0 m', '1 m', '2310 mm'], /footPositions.*firstSpan \+ mounts.secondSpan/],
    ['frame.position', '2310 mm', /frame\.position.*firstSpan/],
    ['engine.position', '1 mm', /engine\.position.*between the first and the last foot/],
    ['generator.position', '2284 mm', /generator\.position.*between the first and the last foot/],
    ['generator.endDistance', '7301 mm', /generator\.endDistance.*module\.length/],
    ['engine.idleSpeed', '1801 rpm', /idleSpeed.*at most operatingSpeed/],
    ['engine.idleSpeed', '12 Hz', /idleSpeed.*rev\/s/],
    ['bogie.wheelsetMass', '3.25 t', /bogie\.mass.*twice wheelsetMass/],
    ['module.mass', '22046 kg', /module\.mass.*No mass is left/],
    ['suspension.heightReserve', '85 mm', /heightReserve.*no travel is left/],
    ['suspension.bufferHeightMin', '1.1 m', /bufferHeightMin.*below bufferHeightMax/],
    ['cars.payloadDistance', '14 m', /payloadDistance.*at most pivotDistance/],
    ['mounts.shockFactor', 0.9, /shockFactor.*at least 1/],
    ['mounts.boltsPerMount', 2.5, /boltsPerMount.*whole number/],
    ['resonanceMargin', '100 %', /resonanceMargin.*below 100/],
    ['mounts.verticalStiffness', '1e20 N/mm', /no stiffness.*mounts\.verticalStiffness/s],
  ])('%s = %j', async (path, value, message) => {
    expect(await refusal(mounting(set({ [path]: value })))).toMatch(message);
  });

  test('values at their limits are taken, in any unit', async () => {
    const limits = {
      'mounts.firstSpan': '1.1 m',
      'mounts.secondSpan': '1.3 m',
      'frame.footPositions': ['0 mm', '1100 mm', '2400 mm'],
      'frame.position': '94.48818898 in',
      'generator.position': '2.4 m',
      'generator.endDistance': '7.3 m',
      'engine.idleSpeed': '30 rev/s',
      'cars.payloadDistance': '13.6 m',
      'module.fuelVolume': '0 L',
      resonanceMargin: '0 %',
    };
    const { si, checks } = await run(mounting(set(limits)));
    expect([si('basic.a3'), si('basic.ag'), si('mass.payload'), si('accel.cg')]).toEqual([0, 0, 0, 2]);
    expect(checks['resonance.idle'].pass).toBe(true);
    await documentOf(mounting(set(limits)));
  });
});

describe('warnings', () => {
  test('the worked case raises all but that of no isolation, and a sound design none', async () => {
    expect([...new Set((await run(mounting())).codes)]).toEqual([
      'end-distance',
      'load-height-low',
      'uplift',
      'uplift-capacity-default',
      'shear-capacity-default',
      'resonance-passed',
    ]);
    expect(await run(sound())).toMatchObject({ codes: [], verdict: 'pass' });
  });

  test.each([
    [{ 'engine.endDistance': '3614 mm' }, ['end-distance']],
    [{ 'engine.endDistance': '3612 mm' }, []],
    [{ 'engine.endDistance': '3833 mm' }, []],
    [{ loadHeight: '715 mm' }, ['load-height-low']],
    [{ loadHeight: '0.716 m' }, []],
    [{ 'accelerations.lateral': 1 }, ['uplift']],
    [{ 'mounts.upliftCapacity': undefined }, ['uplift-capacity-default']],
    [{ 'mounts.shearCapacity': undefined }, ['shear-capacity-default']],
    [{ 'engine.operatingSpeed': '2400 rpm' }, ['resonance-passed']],
    [{ 'engine.operatingSpeed': '999 rpm' }, ['no-isolation']],
    [{ 'engine.operatingSpeed': '1001 rpm' }, []],
  ])('%j gives %j', async (changes, codes) => {
    expect((await run(sound(changes))).codes).toEqual(codes);
  });
});

describe('values that the worked case does not list', () => {
  test('the defaults', async () => {
    const optional = ['gravity', 'accelerations', 'resonanceMargin', 'frame.youngsModulus', 'module.fuelDensity'];
    const removed = [...optional, 'mounts.shockFactor', 'mounts.boltsPerMount'].map((path) => [path, undefined]);
    const [bare, full] = [await run(mounting(set(Object.fromEntries(removed)))), await run(mounting())];
    expect(bare.values).toEqual(full.values);
    const { si } = await run(mounting(set({ loadHeight: undefined, 'mounts.lateralArm': undefined })));
    expect([si('accel.h'), si('sway.hy'), si('mount.upliftCapacity')]).toEqual([0.716, 0.716, 63000]);
    expectClose(si('envelope.RzMax'), 82100, 1e-3);
  });

  test('a rigid frame lowers the peak to 54.4 kN', async () => {
    const { si } = await run(mounting(set({ 'frame.verticalSecondMoment': '1 m^4' })));
    expectClose(si('envelope.RzMax'), 54400, 1e-3);
  });

  test('at exact resonance the transmissibility stays finite', async () => {
    const speed = `${(await run(mounting())).si('isolation.fe')} rev/s`;
    const input = mounting(set({ 'engine.operatingSpeed': speed }));
    const { si } = await run(input);
    expect([si('isolation.transmissibility'), si('isolation.level')]).toEqual([1e6, -120]);
    await documentOf(input);
  });

  test('where bounce and pitch have one frequency, each end of the body moves alone', async () => {
    const decoupled = {
      'body.length': '4 m',
      'body.height': '3 m',
      'body.cgHeight': '0 m',
      'cars.supportedMass': '0 t',
    };
    const { si } = await run(mounting(set({ ...decoupled, 'module.bogieDistance': `${5 / Math.sqrt(3)} m` })));
    expectClose(si('rigid.f1'), si('rigid.f2'));
    const body = (mode) => [3, 4].map((row) => si(`rigid.mode${mode}.q${row}`));
    expect([...body(1), ...body(2)]).toEqual([1, 0, 0, 1]);
  });

  test('the remedies that the report names do mend the case', async () => {
    const { si } = await run(mounting());
    const mended = (share) => ({
      'mounts.staticCapacity': `${share * si('mount.roundedCapacity')} N`,
      'engine.idleSpeed': `${share * si('resonance.idle.clearSpeed')} rad/s`,
    });
    expect((await run(mounting(set(mended(1))))).verdict).toBe('pass');
    const { checks } = await run(mounting(set(mended(0.99))));
    expect([checks['mount.compression'].pass, checks['resonance.idle'].pass]).toEqual([false, false]);
  });
});

describe('bolts', () => {
  test('give the same results as the method bolted-joint with those loads', async () => {
    const { values, checks, si } = await run(withBolts());
    const [axialMax, axialMin, transverse] = ['FAmax', 'FAmin', 'FQ'].map((name) => `${si(`boltLoad.${name}`)} N`);
    const alone = await run(varied('bolt-m20', set({ loads: { axialMax, axialMin, transverse } })));
    const steps = Object.keys(alone.values).filter((id) => !id.startsWith('input.'));
    expect(steps.length).toBeGreaterThan(50);
    for (const id of steps) expectClose(values[`bolt.${id}`].si, alone.si(id));
    const own = Object.keys(loadCase('mounting-gtw.expected').checks);
    expect(Object.keys(checks)).toEqual([...own, ...Object.keys(alone.checks).map((id) => `bolt.${id}`)]);
  });

  test.each([
    [{ 'bolts.loads': { axialMax: '1 kN' } }, /^[^\n]*bolts\.loads.*calculated from the reactions[^\n]*$/],
    [{ 'bolts.joint.interfaceFriction': undefined }, /bolts\.joint\.interfaceFriction/],
    [{ 'bolts.joint.holeDiameter': '19 mm' }, /bolts\.joint\.holeDiameter.*does not fit/],
    [{ 'bolts.joint.outerDiameter': '20 mm' }, /bolts\.joint\.outerDiameter.*no bearing face/],
  ])('%j is refused at its place', async (changes, message) => {
    expect(await refusal(withBolts(set(changes)))).toMatch(message);
  });

  test('fail the whole design, and bring their warnings, scope, inputs and symbols', async () => {
    const weak = { 'bolts.assembly.tighteningFactor': 1.2, 'bolts.joint.interfaceFriction': 0.001 };
    const input = withBolts(set({ ...SOUND, ...weak }));
    const { verdict, codes, si } = await run(input);
    expect([verdict, si('boltLoad.FAmax')]).toEqual(['fail', 0]);
    expect(codes).toContain('scatter-low');
    const text = textOf(await documentOf(input));
    for (const words of ['The mounts hold the set', 'The bolted joint does not pass', 'eccentric', 'Property class'])
      expect(text).toContain(words);
    expect(text).toMatch(/Operating speed ?[^.]*bolted joint.*Introduction/i);
    expect(text).toMatch(/10\.2 ?The bolt/);
    expect(text.match(/The result is valid/g)).toHaveLength(1);
    expect(text.match(/ČERVENKA/g)).toHaveLength(1);
    expect(textOf(await documentOf(input, { language: 'cs' }))).toContain('Šroubový spoj nevyhovuje');
  });
});

describe('the report follows the results', () => {
  const PHRASES = {
    en: {
      broken: [
        'The axle load is too high',
        'have to lose 2000 kg',
        'overloaded at rest',
        'is overloaded in case',
        'pulled too hard',
        'overloaded in shear',
        'suspension is too soft',
        'idle speed is too near',
        'operating speed is too near',
        'The mounts do not isolate',
        'The engine is in the second span',
        'need tear-off protection',
        'moments are understated',
        'away from the layout',
        'frequencies that follow closely',
        'passes through resonance',
      ],
      sound: [
        'pass every check',
        'The mounts do isolate',
        'no mount is ever pulled',
        'The engine is in the first span',
        'act at the height of the centre of gravity',
        'taken to lie in the plane of the mounts',
        'No natural frequency lies between',
      ],
    },
    cs: {
      broken: [
        'Hmotnost na nápravu je příliš velká',
        'přetížen již v klidu',
        'přetížen tahem',
        'přetíženy smykem',
        'Vypružení je příliš měkké',
        'Provozní otáčky jsou příliš blízko',
        'vibrace neizolují',
        'Motor leží ve druhém poli',
      ],
      sound: ['vyhovují všem kontrolám', 'vibrace izolují', 'Žádná reakce není záporná', 'Motor leží v prvním poli'],
    },
  };

  test.each(['en', 'cs'])('in %s', async (language) => {
    const { broken, sound: holding } = PHRASES[language];
    const said = async (input) => {
      const text = textOf(await documentOf(input, { language }));
      return [...broken, ...holding].filter((words) => text.includes(words));
    };
    expect(await said(mounting(set(BROKEN)))).toEqual(broken);
    expect(await said(sound())).toEqual(holding);
  });

  test("the user's text can print a matrix and an eigenproblem, and hears of a wrong id", async () => {
    const remarked = (text) => varied('mounting-gtw', (_, { document }) => (document.remarks = { bolts: text }));
    const text = textOf(
      await documentOf(remarked('Here:\n\n{{matrix sway.K}}\n\n{{modes sway}}\n\nSee {{eq sway.K}}.')),
    );
    expect(text).toMatch(/Here:.*42 000 N\/mm.*−31 332 kN.*det.*632\.7.*See \(8\.\d+\)/);
    await expect(documentOf(remarked('{{matrix sway.L}}'))).rejects.toThrow('There is no matrix "sway.L"');
    await expect(documentOf(remarked('{{modes mass}}'))).rejects.toThrow('There is no eigenproblem "mass"');
  });
});
