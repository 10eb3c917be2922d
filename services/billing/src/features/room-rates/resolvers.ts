import { allow } from '@wardledger/platform/graph';
import { dayIn } from '@wardledger/platform/time';
import { bed } from '@wardledger/schema/events';
import { z } from 'zod';
import type { Resolvers } from '../../generated/resolvers.js';
import { roomCode } from '../../pricing/prices.js';
import { roomRates } from '../../rules/room-rates.js';
import { loadPrices } from '../../store/prices.js';
import { loadSettings } from '../../store/settings.js';
import { ask } from '../missed-charges/subgraphs.js';

const PLACES = '{ answer: registeredPlaces }';

export const roomRateResolvers: Resolvers = {
  Query: {
    roomRates: allow('catalogue:read', async (_, __, { runtime, caller, read }) => {
      const places = z.array(bed).parse(await ask(runtime, caller.tenant, 'adt', PLACES, {}));
      return read(async (tx) => {
        const settings = await loadSettings(tx);
        const prices = await loadPrices(tx, settings, places.map(roomCode));
        return roomRates(places, prices, dayIn(tx.now, settings.timeZone));
      });
    }),
  },
};
