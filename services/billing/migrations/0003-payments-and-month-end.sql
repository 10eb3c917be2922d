-- Row-level security is forced on the owner too. It is lifted while rows are filled in from other
-- tables, and forced again at the end.
ALTER TABLE payments NO FORCE ROW LEVEL SECURITY;
ALTER TABLE refunds NO FORCE ROW LEVEL SECURITY, DISABLE TRIGGER append_only;
ALTER TABLE invoices NO FORCE ROW LEVEL SECURITY;
ALTER TABLE stays NO FORCE ROW LEVEL SECURITY;
ALTER TABLE journal NO FORCE ROW LEVEL SECURITY;

-- Reports go by stored days, since the day of an instant changes with the tenant's zone.
ALTER TABLE payments
  ADD kept_for jsonb NOT NULL DEFAULT '[]',
  ADD named_invoice_ids jsonb,
  ADD booked_on date,
  ADD late_failure_on date,
  ADD voiding jsonb;
UPDATE payments p SET booked_on = coalesce(
  (SELECT min(date) FROM journal j WHERE (j.tenant, j.subject_id, j.kind) = (p.tenant, p.id, 'PAYMENT')),
  (received_at AT TIME ZONE 'UTC')::date);
UPDATE payments p SET kept_for = jsonb_build_array(admission_id)
  FROM stays s
  WHERE (s.tenant, s.id) = (p.tenant, p.admission_id) AND (s.status = 'ACTIVE' OR s.status = 'DISCHARGED' AND EXISTS (
    SELECT FROM invoices i
    WHERE (i.tenant, i.account_id) = (s.tenant, s.id) AND i.status = 'DRAFT' AND i.kind <> 'CREDIT_NOTE'));
ALTER TABLE payments ALTER booked_on SET NOT NULL;
DROP INDEX payments_by_time;
CREATE INDEX payments_by_day ON payments (tenant, booked_on);
CREATE INDEX payments_by_late_failure ON payments (tenant, late_failure_on)
  WHERE late_failure_on IS NOT NULL;

-- A payment's refunds and their journal entries were made in the same order.
ALTER TABLE refunds ADD method text, ADD booked_on date;
UPDATE refunds r SET booked_on = coalesce(
  (SELECT date FROM journal j
   WHERE (j.tenant, j.subject_id, j.kind, j.account) = (r.tenant, r.payment_id, 'REFUND', 'DEPOSITS')
   ORDER BY j.id LIMIT 1
   OFFSET (SELECT count(*) FROM refunds e WHERE (e.tenant, e.payment_id) = (r.tenant, r.payment_id) AND e.id < r.id)),
  (refunded_at AT TIME ZONE 'UTC')::date);
ALTER TABLE refunds ALTER booked_on SET NOT NULL;
CREATE INDEX refunds_by_day ON refunds (tenant, booked_on);

-- The day on which each document entered the books. One that comes to nothing has no postings.
CREATE TABLE issue_days (
  tenant tenant NOT NULL,
  id uuid NOT NULL,
  date date NOT NULL,
  closed_through date,
  PRIMARY KEY (tenant, id)
);
INSERT INTO issue_days (tenant, id, date)
  SELECT tenant, id, coalesce(
    (SELECT min(date) FROM journal j WHERE (j.tenant, j.subject_id) = (i.tenant, i.id)),
    (issued_at AT TIME ZONE 'UTC')::date)
  FROM invoices i WHERE number IS NOT NULL;
CALL isolate_tenants('issue_days');
CALL make_append_only('issue_days');

ALTER TABLE payments FORCE ROW LEVEL SECURITY;
ALTER TABLE refunds FORCE ROW LEVEL SECURITY, ENABLE TRIGGER append_only;
ALTER TABLE invoices FORCE ROW LEVEL SECURITY;
ALTER TABLE stays FORCE ROW LEVEL SECURITY;
ALTER TABLE journal FORCE ROW LEVEL SECURITY;

ALTER TABLE invoices ADD small_balance numeric(12, 2) NOT NULL DEFAULT 0 CHECK (small_balance >= 0);
ALTER TABLE charges ADD closed_through date;
ALTER TABLE journal ADD late_for date;
ALTER TABLE posted_factures ADD number text;

-- A negative amount takes an earlier write-off back.
CREATE TABLE write_offs (
  tenant tenant NOT NULL,
  id uuid NOT NULL,
  invoice_id uuid NOT NULL,
  kind text NOT NULL,
  amount numeric(12, 2) NOT NULL CHECK (amount <> 0),
  reason text,
  recorded_at timestamptz NOT NULL,
  recorded_by_name text NOT NULL,
  PRIMARY KEY (tenant, id),
  FOREIGN KEY (tenant, invoice_id) REFERENCES invoices
);
CREATE INDEX write_offs_by_invoice ON write_offs (tenant, invoice_id);
CALL isolate_tenants('write_offs');
CALL make_append_only('write_offs');

CREATE FUNCTION refuse_closed_period() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  IF EXISTS (SELECT FROM posted JOIN settings USING (tenant) WHERE date <= closed_through) THEN
    RAISE EXCEPTION 'nothing can be posted in a closed period' USING ERRCODE = 'check_violation';
  END IF;
  RETURN NULL;
END
$$;
CREATE TRIGGER in_open_period AFTER INSERT ON journal REFERENCING NEW TABLE AS posted
  FOR EACH STATEMENT EXECUTE FUNCTION refuse_closed_period();

CREATE TRIGGER never_reopened BEFORE UPDATE ON settings FOR EACH ROW
  WHEN (coalesce(NEW.closed_through, '-infinity') < OLD.closed_through)
  EXECUTE FUNCTION refuse_change();
