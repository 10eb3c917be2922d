import { IANAZone } from 'luxon';
import * as field from '@/forms/fields';
import { t } from './phrases';

export const browserZone = (): string => Intl.DateTimeFormat().resolvedOptions().timeZone;

/** A browser lists one name for each zone, such as Asia/Calcutta, so a whole name is taken as typed. */
function zonesLike(words: string): Promise<field.Option[]> {
  const wanted = words.toLowerCase().replaceAll(' ', '_');
  const listed = ['UTC', ...Intl.supportedValuesOf('timeZone')];
  const like = listed.filter((zone) => zone.toLowerCase().includes(wanted));
  const zones = like.length === 0 && IANAZone.isValidZone(words) ? [words] : like;
  return Promise.resolve(zones.map((value) => ({ value, label: value })));
}

export const zone = (): field.Field<string> =>
  field.hinted(field.lookup(t('timeZone'), zonesLike), t('zoneHint'));

export const currency = (): field.Field<string> =>
  field.hinted(field.matching(t('currency'), /^[a-z]{3}$/i, t('currencyCode')), t('currencyHint'));
