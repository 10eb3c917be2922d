-- Each account's debits and credits from the beginning through a day, so that a report reads only
-- the postings after it. A job adds the days that have ended, those before this migration too.
CREATE TABLE daily_balances (
  tenant tenant NOT NULL,
  through date NOT NULL,
  currency text NOT NULL,
  account text NOT NULL,
  debit numeric NOT NULL,
  credit numeric NOT NULL,
  PRIMARY KEY (tenant, through, currency, account)
);
CALL isolate_tenants('daily_balances');

-- A posting on an earlier day takes away the balances that lack it, and the job makes them again.
-- One for today finds none, and so writes and locks nothing.
CREATE FUNCTION drop_outdated_balances() RETURNS trigger LANGUAGE plpgsql AS $$
DECLARE
  earliest record;
BEGIN
  FOR earliest IN SELECT tenant, min(date) AS date FROM posted GROUP BY 1 LOOP
    DELETE FROM daily_balances WHERE tenant = earliest.tenant AND through >= earliest.date;
  END LOOP;
  RETURN NULL;
END
$$;
CREATE TRIGGER outdates_balances AFTER INSERT ON journal REFERENCING NEW TABLE AS posted
  FOR EACH STATEMENT EXECUTE FUNCTION drop_outdated_balances();

-- Care was uninvoiced from `care_from` until its document's day. `lag_class` is the number of binary
-- digits in that many days, which lets an index find the documents that span a given day.
ALTER TABLE issue_days NO FORCE ROW LEVEL SECURITY, DISABLE TRIGGER append_only, ADD care_from date;
ALTER TABLE invoice_lines NO FORCE ROW LEVEL SECURITY;
ALTER TABLE charges NO FORCE ROW LEVEL SECURITY;
UPDATE issue_days d SET care_from = (
  SELECT min(c.date) FROM invoice_lines l JOIN charges c ON (c.tenant, c.id) = (l.tenant, l.charge_id)
  WHERE (l.tenant, l.invoice_id) = (d.tenant, d.id));
ALTER TABLE invoice_lines FORCE ROW LEVEL SECURITY;
ALTER TABLE charges FORCE ROW LEVEL SECURITY;
ALTER TABLE issue_days FORCE ROW LEVEL SECURITY, ENABLE TRIGGER append_only,
  ADD lag_class integer GENERATED ALWAYS AS (
    CASE WHEN care_from < date THEN length(ltrim((date - care_from)::bit(24)::text, '0')) END) STORED;
CREATE INDEX issue_days_by_lag ON issue_days (tenant, lag_class, date) WHERE lag_class IS NOT NULL;
CREATE INDEX charges_reversed_late ON charges (tenant, closed_through, date)
  WHERE reverses_id IS NOT NULL AND date <= closed_through;

CREATE TABLE cashier_closes (
  tenant tenant NOT NULL,
  id uuid NOT NULL,
  user_id text NOT NULL,
  name text NOT NULL,
  date date NOT NULL,
  currency text NOT NULL,
  opening_float numeric(12, 2) NOT NULL CHECK (opening_float >= 0),
  counts jsonb NOT NULL,
  covers jsonb NOT NULL,
  cash_difference numeric(12, 2) NOT NULL,
  reason text CHECK (reason IS NOT NULL OR cash_difference = 0),
  closed_at timestamptz NOT NULL,
  closed_by text NOT NULL,
  closed_by_name text NOT NULL,
  PRIMARY KEY (tenant, id)
);
CREATE INDEX cashier_closes_by_day ON cashier_closes (tenant, date, id);
CREATE INDEX cashier_closes_by_cashier ON cashier_closes (tenant, user_id, id);
CALL isolate_tenants('cashier_closes');
CALL make_append_only('cashier_closes');
CREATE INDEX payments_by_cashier ON payments (tenant, received_by, booked_on);

ANALYZE issue_days;
