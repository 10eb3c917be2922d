import { requirePermission } from '@wardledger/platform/auth';
import type { Handler } from '@wardledger/platform/http';
import { attachment, renderPdf } from '@wardledger/platform/pdf';
import type { Runtime } from '@wardledger/platform/service';
import { logReads } from '../patients/reads.js';
import { fileNameOf, type Print } from './print.js';

export const INVOICE_PATH = '/documents/invoice.pdf';
export const RECEIPT_PATH = '/documents/receipt.pdf';

export function download(print: Print): (runtime: Runtime) => Handler {
  return (runtime) =>
    async ({ headers, url }) => {
      const caller = await runtime.authenticate(headers.authorization);
      requirePermission(caller, 'invoice:read');
      const { paper, patient } = await runtime.database.inTenant(caller.tenant, (tx) =>
        print(tx, url.searchParams.get('id') ?? ''),
      );
      await logReads(runtime, caller, [patient.patientId], headers['x-correlation-id']?.toString());
      return attachment(fileNameOf(paper), 'application/pdf', await renderPdf(paper));
    };
}
