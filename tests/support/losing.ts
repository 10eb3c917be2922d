/** Whatever the service publishes during the action leaves its outbox, and reaches nobody. */
export async function losing(system, service: string, action: () => Promise<unknown>) {
  await system.sql(
    service,
    'CREATE FUNCTION lose() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN RETURN NULL; END $$',
  );
  await system.sql(
    service,
    'CREATE TRIGGER lose BEFORE INSERT ON outbox FOR EACH ROW EXECUTE FUNCTION lose()',
  );
  await action();
  await system.sql(service, 'DROP FUNCTION lose CASCADE');
}
