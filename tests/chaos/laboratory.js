// A laboratory that charges by DFT, and what its work should cost. It shares no code with the product.
export const TEST_PRICE = 120;

/** The credit of a test may be sent before its charge, and one test may be reported after the discharge. */
export function randomTests(random, lastDay) {
  return Array.from({ length: random(3) }, (_, index) => ({
    id: random(2) ? `T${index}` : '',
    day: random(lastDay + 1),
    quantity: 1 + random(3),
    isCredited: random(3) === 0,
    isCreditFirst: random(2) === 0,
    isLate: index === 1 && random(2) === 0,
  }));
}

export const costOfTests = (tests) =>
  TEST_PRICE * tests.reduce((units, it) => units + it.quantity - Number(it.isCredited), 0);

/** `deliver` sends a message until it is accepted. Gives the way to report a stay's early or late tests. */
export async function openLaboratory({ create, deliver, moment }) {
  await create(
    'adtSourceSave',
    'application: "LAB", facility: "WARDS", timeZone: "UTC", takesCharges: true',
  );
  await create(
    'chargeCodeCreate',
    `code: "CBC", name: "Blood count", category: LAB, basePrice: ${TEST_PRICE}`,
  );

  return async function report({ number, tests }, { late }) {
    for (const [index, test] of tests.entries()) {
      if (test.isLate !== late) continue;
      const message = (type, quantity, hour) => {
        const at = moment(test.day, hour).replace(/\D/g, '');
        return [
          `MSH|^~\\&|LAB|WARDS|WARDLEDGER|BILLING|${at}||DFT^P03|${type}-${number}-${index}|P|2.5`,
          `EVN|P03|${at}`,
          `PID|1||M${number}^^^H^MR||OKAFOR^NGOZI`,
          `PV1|1|I${'|'.repeat(17)}V${number}`,
          `FT1|1|${test.id}||${at.slice(0, 8)}||${type}|CBC|||${quantity}`,
        ].join('\r');
      };
      const messages = [message('CG', test.quantity, 11)];
      if (test.isCredited) messages[test.isCreditFirst ? 'unshift' : 'push'](message('CD', 1, 12));
      for (const it of messages) await deliver(`a DFT of stay ${number}`, it);
    }
  };
}
