import type { ServiceDefinition } from '@wardledger/platform/service';
import { Doses } from './doses/entities.js';
import { doseResolvers } from './doses/resolvers.js';
import { Items, StockMovements } from './inventory/entities.js';
import { inventoryResolvers } from './inventory/resolvers.js';
import { Orders } from './orders/entities.js';
import { orderResolvers } from './orders/resolvers.js';
import { Activities, Categories } from './psychotherapy/entities.js';
import { psychotherapyResolvers } from './psychotherapy/resolvers.js';
import { staySubscription } from './stays/copy.js';
import { Stays } from './stays/entities.js';
import { stayResolvers } from './stays/resolvers.js';

export const pharmacy: ServiceDefinition = {
  name: 'pharmacy',
  migrations: new URL('../migrations/', import.meta.url),
  tables: [Stays, Items, StockMovements, Orders, Doses, Categories, Activities],
  resolvers: [
    stayResolvers,
    inventoryResolvers,
    orderResolvers,
    doseResolvers,
    psychotherapyResolvers,
  ],
  subscription: staySubscription,
};
