import { queueOutboundTask } from '@wardledger/platform/outbound-tasks';
import type { Books } from '../accounts/books.js';
import type { Settings } from '../settings/entities.js';

/** CSV and HL7 are files that the hospital system fetches. */
export function pushes({ exportToHis, hisExportFormat, hisApiEndpoint }: Settings): boolean {
  return (
    exportToHis &&
    hisApiEndpoint !== null &&
    (hisExportFormat === 'JSON' || hisExportFormat === 'FHIR')
  );
}

export function queuePush({ writes, settings }: Books, invoiceId: string): void {
  if (pushes(settings)) queueOutboundTask(writes, 'EXPORT', invoiceId);
}
