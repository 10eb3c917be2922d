import { resemblance } from './duplicates.js';

const person = (familyName, givenName, birthDate = null, healthNumber = null) => ({
  familyName,
  givenName,
  birthDate,
  healthNumber,
});
const BORN = '1958-03-04';
const known = person('Côté-Tremblay', 'Hélène', BORN, 'COTH 5853 0412');

test.each([
  [person('COTE TREMBLAY', 'helene'), 'SAME_NAME'],
  [person('Côté-Tremblay', 'Hélène', BORN), 'SAME_NAME SAME_BIRTH_DATE'],
  [person('Hélène', 'Côté-Tremblay'), 'SWAPPED_NAMES'],
  [person('Helen', 'Cote Tremblay', BORN), 'SWAPPED_NAMES SAME_BIRTH_DATE'],
  [person('Cotte-Trembley', 'Hélène'), 'SIMILAR_NAME'],
  [person('Côté-Tremblay', 'Hléène'), 'SIMILAR_NAME'],
  [person('Tremblay', 'Hélène'), 'SIMILAR_NAME'],
  [person('Côté-Tremblay', 'Hélène', '1958-04-03'), 'SAME_NAME SIMILAR_BIRTH_DATE'],
  [person('Côté-Tremblay', 'Hélène', '1985-03-04'), 'SAME_NAME SIMILAR_BIRTH_DATE'],
  [person('Côté-Tremblay', 'Lena', BORN), 'SAME_FAMILY_NAME SAME_BIRTH_DATE'],
  [person('Côté-Tremblay', null, BORN), 'SAME_FAMILY_NAME SAME_BIRTH_DATE'],
  [person('Okafor', 'Ada', '1990-01-01', 'coth-5853-0412'), 'SAME_HEALTH_NUMBER'],
  [person('Côté-Tremblay', 'Hélène', '1991-07-20'), ''],
  [person('Côté-Tremblay', 'Marc'), ''],
  [person('Côté-Tremblay', 'Marc', '1958-03-05'), ''],
  [person('Okafor', 'Hélène', BORN), ''],
  [person('Catte-Trembley', 'Hélène'), ''],
])('%j resembles a known patient by "%s"', (asked, reasons) => {
  expect(resemblance(asked, known).join(' ')).toBe(reasons);
  expect(resemblance(known, asked).join(' ')).toBe(reasons);
});

test('a short name has no room for a slip, and a placeholder is nobody’s number', () => {
  expect(resemblance(person('Li', 'Wei'), person('Lu', 'Wei'))).toEqual([]);
  expect(resemblance(person('Li', 'Wei', null, '000'), person('Roy', 'Al', null, '000'))).toEqual(
    [],
  );
});
