import { adt, type AdtOptions } from '@wardledger/adt';
import { billing } from '@wardledger/billing';
import { pharmacy } from '@wardledger/pharmacy';
import type { ServiceDefinition } from '@wardledger/platform/service';
import type { SubgraphName } from '@wardledger/schema/graph';

/** The one place that knows every service. */
export function definitions(adtOptions: AdtOptions): Record<SubgraphName, ServiceDefinition> {
  return { adt: adt(adtOptions), pharmacy, billing };
}
