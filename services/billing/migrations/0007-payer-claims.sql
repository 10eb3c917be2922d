CREATE TABLE payer_claims (
  tenant tenant NOT NULL,
  id uuid NOT NULL,
  number text COLLATE "C" NOT NULL,
  kind text NOT NULL,
  status text NOT NULL,
  account_id uuid NOT NULL,
  invoice_id uuid NOT NULL,
  payer_id uuid NOT NULL,
  previous_id uuid,
  currency text NOT NULL,
  total numeric(12, 2) NOT NULL CHECK (total >= 0),
  estimate numeric(12, 2) NOT NULL,
  digest text NOT NULL,
  is_out_of_date boolean NOT NULL,
  problems jsonb NOT NULL,
  file_by date,
  made_at timestamptz NOT NULL,
  made_by_name text NOT NULL,
  sent_at timestamptz,
  payer_number text,
  denial_reasons jsonb NOT NULL,
  PRIMARY KEY (tenant, id),
  UNIQUE (tenant, number),
  FOREIGN KEY (tenant, invoice_id) REFERENCES invoices,
  FOREIGN KEY (tenant, payer_id) REFERENCES payers
);
CREATE INDEX payer_claims_by_account ON payer_claims (tenant, account_id);
CREATE INDEX payer_claims_by_status ON payer_claims (tenant, status, payer_id);
CALL isolate_tenants('payer_claims');

-- A payer claim can be made again only while it has problems and has not been sent.
CREATE TRIGGER made_is_final BEFORE UPDATE ON payer_claims FOR EACH ROW
  WHEN (NEW.number <> OLD.number OR (OLD.problems = '[]' OR OLD.status <> 'UNSENT') AND
    (NEW.kind, NEW.account_id, NEW.invoice_id, NEW.payer_id, NEW.total, NEW.digest, NEW.problems, NEW.made_at)
    IS DISTINCT FROM
    (OLD.kind, OLD.account_id, OLD.invoice_id, OLD.payer_id, OLD.total, OLD.digest, OLD.problems, OLD.made_at))
  EXECUTE FUNCTION refuse_change();
CREATE TRIGGER never_deleted BEFORE DELETE OR TRUNCATE ON payer_claims
  FOR EACH STATEMENT EXECUTE FUNCTION refuse_change();

CREATE TABLE payer_claim_contents (
  tenant tenant NOT NULL,
  id uuid NOT NULL,
  content jsonb NOT NULL,
  PRIMARY KEY (tenant, id),
  FOREIGN KEY (tenant, id) REFERENCES payer_claims
);
CALL isolate_tenants('payer_claim_contents');

CREATE TABLE payer_claim_details (
  tenant tenant NOT NULL,
  id uuid NOT NULL,
  admission_type text,
  admission_source text,
  disposition text,
  attending_doctor jsonb,
  diagnoses jsonb,
  revenue_codes jsonb,
  PRIMARY KEY (tenant, id),
  FOREIGN KEY (tenant, id) REFERENCES accounts
);
CALL isolate_tenants('payer_claim_details');

CREATE TABLE payer_claim_batches (
  tenant tenant NOT NULL,
  id uuid NOT NULL,
  number text COLLATE "C" NOT NULL,
  payer_id uuid NOT NULL,
  payer_claim_ids jsonb NOT NULL,
  remaining integer NOT NULL,
  made_at timestamptz NOT NULL,
  time_zone text NOT NULL,
  PRIMARY KEY (tenant, id),
  UNIQUE (tenant, number),
  FOREIGN KEY (tenant, payer_id) REFERENCES payers
);
CALL isolate_tenants('payer_claim_batches');
CALL make_append_only('payer_claim_batches');

ALTER TABLE settings ADD provider jsonb;
ALTER TABLE charge_codes ADD revenue_code text;
