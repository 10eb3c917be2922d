import { type Action, action } from '@/forms/action';
import * as field from '@/forms/fields';
import * as api from '@/generated/api';
import { read } from '@/graph/client';
import { badInput } from '@/graph/refusal';
import { joined, place } from '@/locale/format';
import { looseTerm } from '@/locale/terms';
import { placeFields } from './arrivals';
import { t } from './phrases';

/** Each option's value is the JSON of its place. */
async function freeBeds(words: string): Promise<field.Option[]> {
  const { bedBoard } = await read(api.Beds, {});
  return bedBoard
    .filter(({ occupants }) => occupants.length === 0)
    .map(({ location }) => ({
      value: JSON.stringify({ ward: location.ward, room: location.room, bed: location.bed }),
      label: joined([place(location), looseTerm(location.bedType ?? '')]),
    }))
    .filter(({ label }) => label.toLowerCase().includes(words.toLowerCase()));
}

/** The bed sets the day's price, so it is chosen from the register. One that is not there can be typed. */
export function transfer({ id, status }: api.StayRowFragment): Action {
  return action({
    label: t('transfer'),
    permission: 'stay:transfer',
    when: status === 'ACTIVE',
    fields: () => ({
      freeBed: field.hinted(field.optional(field.lookup(t('freeBed'), freeBeds)), t('orType')),
      ...placeFields(),
      ward: field.optional(placeFields().ward),
      at: field.momentOrNow(),
    }),
    run({ freeBed, ward, room, bed, at }, send) {
      const isTyped = Boolean(ward ?? room ?? bed);
      const chosen = freeBed && !isTyped && (JSON.parse(freeBed) as api.LocationInput);
      const location = freeBed ? chosen : ward && { ward, room, bed };
      if (!location) throw badInput(t('bedOrWard'), 'freeBed');
      return send(api.AdmissionTransfer, { id, location, at });
    },
  });
}
