import { isRole, localKey, ROLES, tenantName } from '@wardledger/platform/auth';
import { SetupError } from '@wardledger/platform/errors';
import { text } from '@wardledger/platform/input';
import { resolve } from 'node:path';
import { EXIT, type ExitStatus } from '../exit-status.js';

interface Options {
  tenant: string;
  role: string[];
  user: string;
  data: string;
}

export default async function token({ tenant, role, user, data }: Options): Promise<ExitStatus> {
  const roles = role.map((given) => {
    const name = given.toUpperCase();
    if (isRole(name)) return name;
    throw new SetupError(`There is no role "${given}". Choose from ${ROLES.join(', ')}.`);
  });
  if (!tenantName.safeParse(tenant).success)
    throw new SetupError('Give --tenant a name of 1 to 100 characters.');
  if (!text(255).safeParse(user).success)
    throw new SetupError('Give --user a name of 1 to 255 characters.');

  const key = await localKey(resolve(data));
  console.log(await key.sign({ userId: user, name: user, tenant, roles }));
  return EXIT.done;
}
