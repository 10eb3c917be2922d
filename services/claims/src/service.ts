import type { ServiceDefinition } from '@wardledger/platform/service';
import { MAX_FILE_BYTES } from './check/export-file.js';
import { invoiceChecks } from './invoices/check.js';
import { Invoices } from './invoices/entities.js';
import { invoiceResolvers } from './invoices/resolvers.js';
import { subscription } from './invoices/subscription.js';
import { Findings, Runs } from './runs/entities.js';
import { abandonedUploads, claimRuns } from './runs/job.js';
import { runResolvers } from './runs/resolvers.js';
import { CSV_PATH, downloadFindings, upload, UPLOAD_PATH } from './runs/routes.js';
import { Codes, RuleSettings } from './setup/entities.js';
import { setupResolvers } from './setup/resolvers.js';
import { Claims } from './store/claims.js';
import type { FindSecret } from './store/keys.js';
import { Withdrawals } from './withdrawals/entities.js';
import { withdrawalResolvers } from './withdrawals/resolvers.js';

export function claims(findSecret: FindSecret): ServiceDefinition {
  return {
    name: 'claims',
    migrations: new URL('../migrations/', import.meta.url),
    tables: [Codes, RuleSettings, Runs, Findings, Claims, Invoices, Withdrawals],
    resolvers: [setupResolvers, runResolvers(findSecret), invoiceResolvers, withdrawalResolvers],
    routes: {
      [`POST ${UPLOAD_PATH}`]: { handler: upload(findSecret), maxBodyBytes: MAX_FILE_BYTES },
      [`GET ${CSV_PATH}`]: { handler: downloadFindings },
    },
    subscription,
    jobs: [claimRuns(findSecret), invoiceChecks(findSecret), abandonedUploads],
  };
}
