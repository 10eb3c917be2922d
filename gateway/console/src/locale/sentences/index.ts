// What the server says, keyed by its English as gettext does. So one step words a refusal, a
// warning, a doubt or a dead letter, even one that was stored long ago. `tests/console/sentences`
// reads the server's source, and fails when this and the server disagree.
import { BILLS } from './bills';
import { CARE } from './care';
import { CLAIMS } from './claims';
import { FEEDS } from './feeds';
import { FILES } from './files';
import { MISSING } from './missing';
import { MONEY } from './money';
import { REQUESTS } from './requests';
import { STAYS } from './stays';

export { FIELDS } from './fields';
export * from './sentence';

export const SENTENCES = [
  REQUESTS,
  MISSING,
  FILES,
  STAYS,
  FEEDS,
  BILLS,
  MONEY,
  CARE,
  CLAIMS,
].flat();
