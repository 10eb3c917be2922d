import { FIELDS, matcherOf, SENTENCES } from '../../gateway/console/src/locale/sentences/index.js';
import { SAYS } from '../../gateway/console/src/notifications/wordings.js';
import { EVERYTHING, FAULTS_OF_FIELDS, REFUSALS } from '../support/server-sentences.js';

/** What these refuse is a program's or an operator's doing, and no screen can bring it about. */
const NOT_FOR_STAFF =
  /^gateway\/src\/(console|fetches|query-limits)|^platform\/src\/(kafka|events|restores|auth\/service-key)/;

const VALUE = /\{(\w+)\}/g;
const shapeOf = (text: string) => text.replace(VALUE, '{}');
const namesIn = (text: string) => [...text.matchAll(VALUE)].map(([, name]) => name);
const ALL = [...SENTENCES, ...FIELDS];

describe('what the server says, in Spanish and French', () => {
  test('every refusal has its sentence in gateway/console/src/locale/sentences', () => {
    const known = new Set(SENTENCES.map(([server]) => shapeOf(server)));
    const refusals = [...REFUSALS].filter(([, file]) => !NOT_FOR_STAFF.test(file));
    expect(refusals.length).toBeGreaterThan(300);
    expect(refusals.filter(([sentence]) => !known.has(sentence))).toEqual([]);
  });

  test('so has every fault of a field', () => {
    const faultIn = matcherOf(FIELDS);
    expect(FAULTS_OF_FIELDS.size).toBeGreaterThan(50);
    expect([...FAULTS_OF_FIELDS].filter(([fault]) => !faultIn(fault))).toEqual([]);
  });

  test('every kind of notification is worded', async () => {
    const kinds = new Set();
    for (const service of ['adt', 'billing', 'reclamation']) {
      const { NOTIFICATIONS } = await import(
        `../../services/${service}/dist/features/notifications.js`
      );
      for (const kind of Object.keys(NOTIFICATIONS)) kinds.add(kind);
    }
    expect(new Set(Object.keys(SAYS))).toEqual(kinds);
  });

  test('no sentence is kept that the server no longer says', () => {
    const said = [...EVERYTHING.keys(), ...REFUSALS.keys()];
    const unused = ALL.filter((sentence) => {
      const matches = matcherOf([sentence]);
      return !said.some((it) => it === shapeOf(sentence[0]) || matches(it));
    });
    expect(unused.map(([server]) => server)).toEqual([]);
  });

  test('a translation has the values of its sentence, and each sentence is found as itself', () => {
    // The graph's name for a setting or an action means nothing to staff.
    const needed = (text) => namesIn(text).filter((it) => !['setting', 'action'].includes(it));
    const [sentenceIn, faultIn] = [matcherOf(SENTENCES), matcherOf(FIELDS)];
    const wrong = ALL.filter((sentence) => {
      const [server, ...others] = sentence;
      const find = FIELDS.includes(sentence) ? faultIn : sentenceIn;
      return (
        find(server.replace(VALUE, 'X1'))?.sentence !== sentence ||
        others.some((it) => String(namesIn(it).sort()) !== String(needed(server).sort()))
      );
    });
    expect(wrong).toEqual([]);
  });
});
