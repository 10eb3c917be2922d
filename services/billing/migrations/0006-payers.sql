CREATE TABLE payers (
  tenant tenant NOT NULL,
  id uuid NOT NULL,
  code text NOT NULL,
  name text NOT NULL,
  electronic_id text,
  address jsonb,
  filing_days integer CHECK (filing_days > 0),
  terms jsonb NOT NULL,
  tariff_id uuid,
  PRIMARY KEY (tenant, id),
  UNIQUE (tenant, code),
  FOREIGN KEY (tenant, tariff_id) REFERENCES tariffs
);

CREATE TABLE policies (
  tenant tenant NOT NULL,
  id uuid NOT NULL,
  patient_id uuid NOT NULL,
  payer_id uuid NOT NULL,
  member_id text NOT NULL,
  priority integer NOT NULL CHECK (priority > 0),
  "from" date,
  until date,
  terms jsonb,
  authorisation text,
  insured jsonb,
  is_from_feed boolean NOT NULL,
  changed_at timestamptz NOT NULL,
  PRIMARY KEY (tenant, id),
  UNIQUE (tenant, patient_id, payer_id),
  FOREIGN KEY (tenant, payer_id) REFERENCES payers
);
CREATE INDEX policies_by_payer ON policies (tenant, payer_id);
CALL isolate_tenants('policies');

-- What the latest message with IN1 segments said of a stay. It may arrive before the stay does.
CREATE TABLE stated_policies (
  tenant tenant NOT NULL,
  id uuid NOT NULL,
  patient_id uuid NOT NULL,
  version integer NOT NULL,
  policies jsonb NOT NULL,
  payer_ids jsonb NOT NULL,
  unregistered jsonb NOT NULL,
  stated_at timestamptz NOT NULL,
  received_at timestamptz NOT NULL,
  PRIMARY KEY (tenant, id)
);
CREATE INDEX stated_policies_unregistered ON stated_policies (tenant, id) WHERE unregistered <> '[]';
CALL isolate_tenants('stated_policies');

ALTER TABLE accounts ADD answers jsonb NOT NULL DEFAULT '[]';
ALTER TABLE invoices
  ADD shares jsonb NOT NULL DEFAULT '[]',
  ADD allowed numeric(12, 2) NOT NULL DEFAULT 0 CHECK (allowed >= 0);
ALTER TABLE payments ADD payer_id uuid;
CREATE INDEX payments_by_payer ON payments (tenant, payer_id) WHERE payer_id IS NOT NULL;

-- Each insurer that release 0.1.0 knew by name becomes a payer, with its shares and its payments.
-- Row-level security is forced on the owner too, so it is lifted meanwhile.
ALTER TABLE invoices NO FORCE ROW LEVEL SECURITY;
ALTER TABLE payments NO FORCE ROW LEVEL SECURITY;
ALTER TABLE allocations NO FORCE ROW LEVEL SECURITY;

INSERT INTO payers (tenant, id, code, name, terms)
  SELECT tenant, gen_random_uuid(), min(coverage ->> 'insurer'), min(coverage ->> 'insurer'), '{}'
  FROM invoices WHERE coverage IS NOT NULL GROUP BY tenant, lower(coverage ->> 'insurer');
UPDATE invoices i SET shares = jsonb_build_array(jsonb_build_object(
    'payerId', p.id,
    'amount', (greatest(insurer_share, insurer_paid) * 100)::bigint,
    'paid', (insurer_paid * 100)::bigint,
    'allowed', 0,
    'writtenOff', 0))
  FROM payers p WHERE p.tenant = i.tenant AND lower(p.name) = lower(i.coverage ->> 'insurer');
UPDATE payments p SET payer_id = (
    SELECT (i.shares -> 0 ->> 'payerId')::uuid
    FROM invoices i
    WHERE i.tenant = p.tenant AND i.patient_id = p.patient_id AND i.shares <> '[]' AND (
      i.account_id = p.admission_id OR
      EXISTS (SELECT FROM allocations a WHERE (a.tenant, a.payment_id, a.invoice_id) = (p.tenant, p.id, i.id)))
    ORDER BY i.id LIMIT 1)
  WHERE method = 'INSURANCE';

ALTER TABLE invoices FORCE ROW LEVEL SECURITY;
ALTER TABLE payments FORCE ROW LEVEL SECURITY;
ALTER TABLE allocations FORCE ROW LEVEL SECURITY;
CALL isolate_tenants('payers');

-- Both are now in `shares`, for each payer.
ALTER TABLE invoices DROP insurer_share, DROP insurer_paid;
ALTER TABLE write_offs ADD payer_id uuid;
