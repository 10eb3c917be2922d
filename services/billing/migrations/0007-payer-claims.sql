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
  FOREIGN KEY (tenant, invoice_id) REFERENCES invoices
);
CREATE INDEX payer_claims_by_account ON payer_claims (tenant, account_id);
CREATE INDEX payer_claims_by_status ON payer_claims (tenant, status, payer_id);
CALL isolate_tenants('payer_claims');
