import { requirePermission } from '@wardledger/platform/auth';
import type { Handler } from '@wardledger/platform/http';
import { attachment, renderPdf } from '@wardledger/platform/pdf';
import type { Runtime } from '@wardledger/platform/service';
import { fileNameOf, type Print } from './print.js';

export const INVOICE_PATH = '/documents/invoice.pdf';
export const RECEIPT_PATH = '/documents/receipt.pdf';

export function download(print: Print): (runtime: Runtime) => Handler {
  return ({ authenticate, database }) =>
    async ({ headers, url }) => {
      const caller = await authenticate(headers.authorization);
      requirePermission(caller, 'invoice:read');
      const { paper } = await database.inTenant(caller.tenant, (tx) =>
        print(tx, caller.tenant, url.searchParams.get('id') ?? ''),
      );
      return attachment(fileNameOf(paper), 'application/pdf', await renderPdf(paper));
    };
}
