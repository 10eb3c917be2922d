import { mrnAmong, replacesMrn } from './identifiers.js';
import { identify } from './identity.js';
import { newPatient } from './patient.js';

const cx = (text: string) => {
  const [number, authority, type] = text.split('^');
  return { number, authority: authority || undefined, type };
};

test.each([
  ['1^^SS 2^^PI 3^^MR', '3'],
  ['1^^SS 2^^PT', '2'],
  ['1^^SS 2', '1'],
  ['NULL^^MR 2^^PI', '2'],
  ['n/a #N/A Unknown NONE 000 000-00-0000', undefined],
  ['007', '007'],
])('the MRN among %s is %s', (identifiers, mrn) => {
  expect(mrnAmong(identifiers.split(' ').map(cx))?.number).toBe(mrn);
});

test.each([
  ['1', '2^H^MR', true],
  ['1^H^MR', '2^H^MR', true],
  ['1^H^PI', '2^H^PI', true],
  ['1^OLD^MR', '2^H^MR', true],
  ['1^ELSEWHERE^MR', '2^H^MR', false],
  ['1^H^PI', '2^H^MR', false],
  ['1^SSA^SS', '2^SSA^SS', false],
])('MRG-1 %s beside PID-3 %s changes an MRN: %s', (prior, mrn, expected) => {
  expect(replacesMrn(cx(prior), cx(mrn), ['H', 'OLD'])).toBe(expected);
});

test.each([
  ['SITE', ['SITE'], 'Bako', '2001-09-30', '4400'],
  ['SOUTH', ['SITE'], 'ADLER', '1940-01-05', '4400'],
  ['SOUTH', ['SITE'], 'Ádler', undefined, '4400'],
  ['SOUTH', ['SITE'], 'Bako', '1940-01-05', '4400 uncertain'],
  ['SOUTH', ['SITE'], 'Adler', '2001-09-30', '4400 uncertain'],
  ['SOUTH', ['SITE'], 'Bako', '2001-09-30', '4400@SOUTH'],
  ['SOUTH', ['SITE'], 'Bako', undefined, '4400@SOUTH'],
  ['', ['SITE'], 'Bako', '2001-09-30', '4400'],
  ['SOUTH', [], 'Bako', '1940-01-05', '4400'],
  ['SOUTH', [], 'Bako', undefined, '4400 uncertain'],
  ['SOUTH', [], 'Bako', '2001-09-30', '4400@SOUTH'],
])(
  '4400 under "%s", when Adler has it under %j, with %s born %s, is %s',
  (authority, authorities, familyName, birthDate, expected) => {
    const adler = {
      ...newPatient('4400'),
      version: 1,
      familyName: 'Adler',
      birthDate: '1940-01-05',
      numbering: { authorities },
    };
    const index = {
      patient: (mrn) => (mrn === '4400' ? adler : undefined),
      survivorOf: (it) => it,
    };
    const { patient, isUncertain } = identify(index, {
      identifiers: [cx(`4400^${authority}`)],
      details: { familyName, birthDate },
      sender: 'S',
    });
    expect(patient.mrn + (isUncertain ? ' uncertain' : '')).toBe(expected);
  },
);
