CREATE TABLE remittances (
  tenant tenant NOT NULL,
  id uuid NOT NULL,
  payer_id uuid NOT NULL,
  trace_number text NOT NULL,
  trace_key text GENERATED ALWAYS AS (lower(trace_number)) STORED,
  digest text NOT NULL,
  currency text NOT NULL,
  amount numeric(12, 2) NOT NULL,
  paid_on date NOT NULL,
  warnings jsonb NOT NULL,
  posted_at timestamptz NOT NULL,
  posted_by_name text NOT NULL,
  PRIMARY KEY (tenant, id),
  UNIQUE (tenant, trace_key, payer_id),
  FOREIGN KEY (tenant, payer_id) REFERENCES payers
);
CREATE INDEX remittances_by_payer ON remittances (tenant, payer_id, id);
CALL isolate_tenants('remittances');
CALL make_append_only('remittances');

CREATE TABLE remitted_claims (
  tenant tenant NOT NULL,
  id uuid NOT NULL,
  remittance_id uuid NOT NULL,
  payer_claim_id uuid,
  number text NOT NULL,
  status text NOT NULL,
  outcome text NOT NULL,
  charged numeric(12, 2) NOT NULL,
  paid numeric(12, 2) NOT NULL,
  payer_claim_number text,
  adjustments jsonb NOT NULL,
  remarks jsonb NOT NULL,
  lines jsonb NOT NULL,
  paid_on date NOT NULL,
  payment_id uuid,
  reverses_id uuid,
  taken_back numeric(12, 2) NOT NULL CHECK (taken_back >= 0),
  PRIMARY KEY (tenant, id),
  FOREIGN KEY (tenant, remittance_id) REFERENCES remittances,
  FOREIGN KEY (tenant, payer_claim_id) REFERENCES payer_claims
);
CREATE INDEX remitted_claims_by_remittance ON remitted_claims (tenant, remittance_id, id);
CREATE INDEX remitted_claims_by_claim ON remitted_claims (tenant, payer_claim_id);
CREATE UNIQUE INDEX remitted_claims_reversed_once ON remitted_claims (tenant, reverses_id)
  WHERE reverses_id IS NOT NULL;
CALL isolate_tenants('remitted_claims');
CALL make_append_only('remitted_claims');

CREATE TABLE unmatched_money (
  tenant tenant NOT NULL,
  id uuid NOT NULL,
  remittance_id uuid NOT NULL,
  payer_id uuid NOT NULL,
  kind text NOT NULL,
  reason text,
  reference text,
  currency text NOT NULL,
  amount numeric(12, 2) NOT NULL,
  remaining numeric(12, 2) NOT NULL CHECK (remaining BETWEEN SYMMETRIC 0 AND amount),
  is_open boolean NOT NULL,
  note text,
  PRIMARY KEY (tenant, id),
  FOREIGN KEY (tenant, remittance_id) REFERENCES remittances
);
CREATE INDEX unmatched_money_by_remittance ON unmatched_money (tenant, remittance_id, id);
CREATE INDEX unmatched_money_by_payer ON unmatched_money (tenant, payer_id);
CALL isolate_tenants('unmatched_money');

CREATE TABLE payer_credit_uses (
  tenant tenant NOT NULL,
  id uuid NOT NULL,
  payer_id uuid NOT NULL,
  kind text NOT NULL,
  amount numeric(12, 2) NOT NULL CHECK (amount > 0),
  reason text NOT NULL,
  payment_id uuid,
  booked_on date NOT NULL,
  used_by_name text NOT NULL,
  PRIMARY KEY (tenant, id),
  FOREIGN KEY (tenant, payer_id) REFERENCES payers
);
CREATE INDEX payer_credit_uses_by_payer ON payer_credit_uses (tenant, payer_id);
CALL isolate_tenants('payer_credit_uses');
CALL make_append_only('payer_credit_uses');

CREATE TABLE accepted_underpayments (
  tenant tenant NOT NULL,
  id uuid NOT NULL,
  paid numeric(12, 2) NOT NULL,
  note text NOT NULL,
  PRIMARY KEY (tenant, id),
  FOREIGN KEY (tenant, id) REFERENCES payer_claims
);
CALL isolate_tenants('accepted_underpayments');

ALTER TABLE payments ADD is_remitted boolean NOT NULL DEFAULT false;
ALTER TABLE refunds ADD is_offset boolean NOT NULL DEFAULT false;
