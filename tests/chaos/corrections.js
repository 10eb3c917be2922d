// What billing staff and a payer do to a stay in the crash run, and what that should come to.
export const PAYER_LIMIT = 400;

export const randomCorrections = (random) => ({
  percentOff: 20 * random(2),
  isInsured: random(2) === 1,
  isClaimed: random(3) > 0,
  isTransferLate: random(2) === 1,
  isRebilled: random(4) === 0,
  isMiskeyed: random(4) === 0,
});

/** Of a stay whose charges come to `charged`. The payer pays all of its share. */
export function expectedMoney(charged, { percentOff, isInsured, deposit, payment }) {
  const fromPayer = isInsured ? PAYER_LIMIT : 0;
  return {
    invoiced: (charged * (100 - percentOff)) / 100,
    received: deposit + payment + fromPayer,
    fromPayer,
  };
}

export const isRemitted = (stay) => stay.isInsured && stay.isClaimed;

export const paymentCount = (stay) =>
  [stay.deposit, stay.payment, stay.isInsured, stay.isMiskeyed].filter(Boolean).length;

/** Before the discharge. `pay` takes an amount, and what it is towards. */
export async function agreeTerms(
  { graph, create, pay },
  stay,
  { patientId, admissionId, draftId },
) {
  if (stay.percentOff)
    await create(
      'invoiceDiscountApply',
      `invoiceId: "${await draftId()}", percent: ${stay.percentOff}, reason: "Staff"`,
    );
  if (stay.isInsured)
    await create(
      'policySave',
      `patientId: "${patientId}", payerCode: "ACME", memberId: "M${stay.number}"`,
    );
  if (stay.isMiskeyed) {
    const id = await pay(9999, `admissionId: "${admissionId}"`);
    await graph(`mutation { paymentVoid(id: "${id}", reason: "Miskeyed") { id } }`);
    // On a day with no takings, so that the other wards' payments do not change what is expected.
    await create(
      'cashierDayClose',
      'date: "2026-01-02", counts: [{ method: CASH, expected: 0, counted: 1 }], reason: "A stray coin"',
    );
  }
}

async function claimAndRemit({ graph, create }, stay, invoiceId) {
  const { id, number } = await graph(
    `mutation { payerClaimCreate(invoiceId: "${invoiceId}") { id number } }`,
  );
  await graph(`mutation { payerClaimMarkSent(id: "${id}") { id } }`);
  await create(
    'remittanceRecord',
    `payerCode: "ACME", traceNumber: "T${stay.number}", amount: ${PAYER_LIMIT}, claims: [{ number: "${number}", paid: ${PAYER_LIMIT} }]`,
  );
}

/** After the invoice. */
export async function correct(desk, stay, { admissionId, invoiceId }) {
  const { graph, pay } = desk;
  if (isRemitted(stay)) await claimAndRemit(desk, stay, invoiceId);
  else if (stay.isInsured)
    await pay(PAYER_LIMIT, `admissionId: "${admissionId}", payerCode: "ACME"`);
  if (!stay.isRebilled) return;
  const draft = await graph(
    `mutation { invoiceRebill(id: "${invoiceId}", reason: "To mend it") { id } }`,
  );
  await graph(`mutation { invoiceFinalize(id: "${draft.id}") { id } }`);
}
