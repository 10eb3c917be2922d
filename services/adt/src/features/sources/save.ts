import { requirePermission } from '@wardledger/platform/auth';
import { isUniqueViolation, newId, type Transaction } from '@wardledger/platform/database';
import { conflict } from '@wardledger/platform/errors';
import type { RequestContext } from '@wardledger/platform/graph';
import { bearerSecret, outboundUrl } from '@wardledger/platform/http';
import * as input from '@wardledger/platform/input';
import { z } from 'zod';
import { DEFAULT_DIALECT } from '../../dialects/dialect.js';
import { FIELD_NAMES, PROFILE_NAMES } from '../../dialects/field-maps.js';
import { encodingOf } from '../../hl7/character-sets.js';
import { isPath } from '../../hl7/message.js';
import { reviseSetup } from '../../store/setup.js';
import { type Source, Sources } from '../../tables/sources.js';
import { isPublicKey } from '../file-drop/keys.js';

const mapping = z.object({
  field: z.enum(FIELD_NAMES, `must be one of ${FIELD_NAMES.join(', ')}`),
  places: z
    .array(
      z
        .string()
        .refine(
          (place) => isPath(place.replace(/\?$/, '')),
          'must be a place such as PV1-19 or PV1-3.2',
        ),
    )
    .max(10, 'must be at most 10'),
});

export const sourceFields = z.object({
  application: input.text(200),
  // Plenty of senders leave MSH-4 empty.
  facility: input.anyText(200),
  timeZone: input.timeZone,
  profile: z.enum(PROFILE_NAMES, `must be one of ${PROFILE_NAMES.join(', ')}`).nullish(),
  fieldMap: z
    .array(mapping)
    .nullish()
    .transform((list) => list && Object.fromEntries(list.map((it) => [it.field, it.places]))),
  characterSet: input
    .text(50)
    .refine(encodingOf, 'must be a character set such as "UTF-8", "8859/1" or "windows-1252"')
    .nullish(),
  enabled: z.boolean().nullish(),
  productionOnly: z.boolean().nullish(),
  takesCharges: z.boolean().nullish(),
  trustsPrices: z.boolean().nullish(),
  updatesCorrectTimes: z.boolean().nullish(),
  fileDrop: z.boolean().nullish(),
  sftpPublicKeys: z
    .array(
      input
        .text(4000)
        .refine(isPublicKey, 'must be a public key, such as the line in id_ed25519.pub'),
    )
    .max(20, 'must be at most 20')
    .nullish(),
  dateOrder: z.enum(['DAY_FIRST', 'MONTH_FIRST']).nullish(),
  apiUrl: outboundUrl.nullish(),
  apiKey: bearerSecret.nullish(),
  pollIntervalSeconds: input.count(5, 86_400).nullish(),
  pollOverlapSeconds: input.count(0, 86_400).nullish(),
});

const DEFAULTS = {
  enabled: true,
  productionOnly: false,
  takesCharges: false,
  updatesCorrectTimes: true,
  fileDrop: false,
  sftpPublicKeys: [],
  apiUrl: null,
  apiKey: null,
  pollIntervalSeconds: 300,
  pollOverlapSeconds: 900,
};

export async function saveSource(
  tx: Transaction,
  { apiKey: plainKey, ...fields }: z.infer<typeof sourceFields>,
  { caller, runtime }: RequestContext,
): Promise<Source> {
  const { application, facility, dateOrder, apiUrl, pollIntervalSeconds, ...changes } = fields;
  const apiKey = plainKey && runtime.keyring.seal(tx.tenant, plainKey);
  await reviseSetup(tx);
  const [known] = await tx.find(Sources, { application, facility });
  const before = known ?? {
    id: newId(),
    application,
    facility,
    createdAt: tx.now,
    ...DEFAULT_DIALECT,
    ...DEFAULTS,
  };
  // Whose prices are billed is not for whoever connects the sender to decide.
  if ((changes.trustsPrices ?? before.trustsPrices) !== before.trustsPrices)
    requirePermission(caller, 'billing:configure');
  const source = tx.save(Sources, {
    ...before,
    // A key is never sent to an address other than the one that it was given for.
    ...(apiUrl !== undefined && apiUrl !== before.apiUrl && { apiKey: null }),
    ...input.given(changes),
    ...input.stated({ dateOrder, apiUrl, apiKey, pollIntervalSeconds }),
  });
  tx.audit('source-saved', source.id, { ...source, apiKey: undefined });

  await tx.flush().catch((error: unknown) => {
    if (!isUniqueViolation(error)) throw error;
    throw conflict(
      'SENDER_TAKEN',
      'This application and facility belong to another tenant.',
      'application',
      'facility',
    );
  });
  return source;
}
