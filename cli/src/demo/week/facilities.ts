import type { Staff } from '../staff.js';
import { SENDER } from './sender.js';

const SETTINGS = {
  enabled: true,
  tariffsEnabled: true,
  packagesEnabled: true,
  currency: 'CAD',
  timeZone: SENDER.timeZone,
  dailyMealRate: '38.00',
  consultationChargeCode: 'CONS-GP',
  organisationName: 'Larkfield General Hospital',
  organisationAddress: '12 Invented Road, Larkfield',
  documentRegion: 'CA',
  billingContact: 'billing@larkfield.example',
  paymentInstructions:
    'By card at the cashier’s desk, weekdays from 8 to 5.\nBy transfer to Invented Bank, account 000-1234567.',
  paymentInstructionTranslations: [
    {
      language: 'FR',
      text: 'Par carte à la caisse, en semaine de 8 h à 17 h.\nPar virement à Invented Bank, compte 000-1234567.',
    },
  ],
};

const WARDS = [
  { code: 'MED', name: 'Medicine', bedType: 'GENERAL', beds: ['101/A', '101/B', '102/A', '102/B'] },
  { code: 'SURG', name: 'Surgery', bedType: 'SEMI_PRIVATE', beds: ['201/A', '201/B', '202/A'] },
  { code: 'ICU', name: 'Critical care', bedType: 'ICU', beds: ['301/A', '302/A'] },
  { code: 'PSY', name: 'Psychiatry', bedType: 'PRIVATE', beds: ['401/A', '402/A'] },
];

const PRICE_LIST = `code,name,category,base_price,unit,for_department,revenue_code
ROOM-GENERAL,General ward,ROOM,640.00,,,0150
ROOM-SEMI-PRIVATE,Semi-private room,ROOM,820.00,,,0120
ROOM-PRIVATE,Private room,ROOM,1050.00,,,0110
ROOM-ICU,Intensive care,ROOM,2900.00,,,0200
CONS-GP,"Consultation, general practice",CONSULTATION,95.00,,,
CONS-SPEC,"Consultation, specialist",CONSULTATION,180.00,,,
LAB-CBC,Complete blood count,LAB,42.00,,,
RAD-CHEST,Chest X-ray,RADIOLOGY,125.00,,,
RAD-CT,"CT scan, abdomen",RADIOLOGY,690.00,,,
SURG-APP,Appendectomy,PROCEDURE,4200.00,,,
SURG-KNEE,Knee arthroscopy,PROCEDURE,3150.00,,,
PHYSIO,Physiotherapy,PROCEDURE,88.00,,,
DRESSING,Dressing kit,SUPPLIES,24.50,,,
DRESSING,Dressing kit,SUPPLIES,18.00,,DAYCARE,
DAY-CHAIR,Day-care chair,ROOM,45.00,PER_HOUR,,
`;

const ITEMS = {
  amoxicillin: {
    name: 'Amoxicillin 500mg',
    price: '4.80',
    cost: '1.10',
    stock: 400,
    reorderLevel: 80,
  },
  paracetamol: {
    name: 'Paracetamol 1g',
    price: '1.90',
    cost: '0.25',
    stock: 900,
    reorderLevel: 150,
  },
  enoxaparin: {
    name: 'Enoxaparin 40mg',
    price: '21.40',
    cost: '9.60',
    stock: 24,
    reorderLevel: 25,
  },
  sertraline: {
    name: 'Sertraline 50mg',
    price: '2.75',
    cost: '0.55',
    stock: 180,
    reorderLevel: 40,
  },
  panel: { name: 'Metabolic panel', price: '64.00', isService: true },
};

export type Medicine = Exclude<keyof typeof ITEMS, 'panel'>;

export interface Stock {
  items: Map<string, { id: string; name: string }>;
  therapyId: string;
}

/** Settings, the sender, beds, prices and stock. */
export async function equip({ query, once }: Staff): Promise<Stock> {
  const settings =
    'mutation ($input: BillingSettingsInput!) { billingSettingsUpdate(input: $input) { enabled } }';
  await query('ADMIN', settings, { input: SETTINGS }, 'settings');
  await once('source', 'ADMIN', 'adtSourceSave', 'AdtSourceInput', SENDER);
  await once('prices', 'BILLING_MANAGER', 'chargeCodesImport', 'ImportInput', {
    contentBase64: Buffer.from(PRICE_LIST).toString('base64'),
  });
  const tariffId = await once('tariff', 'BILLING_MANAGER', 'tariffSave', 'TariffInput', {
    name: 'Corporate',
    type: 'CORPORATE',
    percentOff: 15,
  });
  await once('tariff/price', 'BILLING_MANAGER', 'tariffPriceSave', 'TariffPriceInput', {
    tariffId,
    chargeCode: 'CONS-SPEC',
    percentOff: 30,
  });

  await once('package', 'BILLING_MANAGER', 'packageSave', 'PackageInput', {
    code: 'REHAB',
    name: 'Six sessions of physiotherapy',
    price: '420.00',
    items: [{ chargeCode: 'PHYSIO', quantity: 6 }],
    mandatoryItems: ['PHYSIO'],
    coversLaterVisits: true,
  });

  await once('day-care', 'ADMIN', 'departmentSave', 'DepartmentInput', {
    code: 'DAYCARE',
    name: 'Day care',
  });
  await once('ward/DAY', 'ADMIN', 'wardSave', 'WardInput', {
    code: 'DAY',
    name: 'Day care',
    departmentCode: 'DAYCARE',
  });
  await once('room/501', 'ADMIN', 'roomSave', 'RoomInput', {
    wardCode: 'DAY',
    code: '501',
    chargeCode: 'DAY-CHAIR',
  });
  for (const { beds, ...ward } of WARDS) {
    await once(`ward/${ward.code}`, 'ADMIN', 'wardSave', 'WardInput', ward);
    for (const bed of beds) {
      const [roomCode, code] = bed.split('/');
      await once(`room/${roomCode}`, 'ADMIN', 'roomSave', 'RoomInput', {
        wardCode: ward.code,
        code: roomCode,
      });
      await once(`bed/${bed}`, 'ADMIN', 'bedSave', 'BedInput', {
        wardCode: ward.code,
        roomCode,
        code,
      });
    }
  }

  const items: Stock['items'] = new Map();
  for (const [key, item] of Object.entries(ITEMS)) {
    const id = await once(
      `item/${key}`,
      'PHARMACIST',
      'inventoryItemCreate',
      'InventoryItemInput',
      item,
    );
    items.set(key, { id, name: item.name });
  }

  const therapy = (name: string, price?: string, billedAs?: string): Promise<string> =>
    once(`therapy/${name}`, 'ADMIN', 'psychotherapyCategoryCreate', 'PsychotherapyCategoryInput', {
      name,
      price,
      billedAs,
    });
  await therapy('Group therapy', '55.00', 'Professional services');
  await therapy('Relaxation');
  return { items, therapyId: await therapy('Individual therapy', '140.00') };
}

/** Each ward is a department of its own name, which earns what is charged in it. */
export async function placeWardsInDepartments({ once }: Staff): Promise<void> {
  for (const { code, name, bedType } of WARDS) {
    await once(`department/${code}`, 'ADMIN', 'departmentSave', 'DepartmentInput', { code, name });
    const ward = { code, name, bedType, departmentCode: code };
    await once(`department/${code}/ward`, 'ADMIN', 'wardSave', 'WardInput', ward);
  }
}
