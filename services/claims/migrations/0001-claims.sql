CREATE TABLE ramq_codes (
  tenant tenant NOT NULL,
  id uuid NOT NULL,
  code text COLLATE "C" NOT NULL,
  place text NOT NULL,
  tariff numeric(12, 2) CHECK (tariff >= 0),
  description text,
  leaf text,
  PRIMARY KEY (tenant, id)
);
CREATE INDEX ramq_codes_by_code ON ramq_codes (tenant, code);
CALL isolate_tenants('ramq_codes');

-- A rule that a tenant has changed. The others have their defaults.
CREATE TABLE rule_settings (
  tenant tenant NOT NULL,
  id uuid NOT NULL,
  rule_id text NOT NULL,
  enabled boolean NOT NULL,
  parameters jsonb NOT NULL,
  PRIMARY KEY (tenant, id),
  UNIQUE (tenant, rule_id)
);
CALL isolate_tenants('rule_settings');

-- Which key a tenant's patients were hashed with, so that a change of key cannot pass unnoticed.
CREATE TABLE key_marks (
  tenant tenant NOT NULL PRIMARY KEY,
  mark text NOT NULL
);
CALL isolate_tenants('key_marks');

CREATE TABLE runs (
  tenant tenant NOT NULL,
  id uuid NOT NULL,
  file_name text NOT NULL,
  size integer NOT NULL,
  date_order text,
  status text NOT NULL,
  attempts integer NOT NULL,
  progress integer NOT NULL,
  row_count integer NOT NULL,
  warnings jsonb NOT NULL,
  error text,
  started_at timestamptz NOT NULL,
  started_by_name text NOT NULL,
  ended_at timestamptz,
  PRIMARY KEY (tenant, id)
);
CREATE INDEX runs_running ON runs (id) WHERE status = 'RUNNING';
CALL isolate_tenants('runs');

-- An uploaded file, encrypted, until its run ends. The pieces come before the run does.
CREATE TABLE uploads (
  tenant tenant NOT NULL,
  run_id uuid NOT NULL,
  position integer NOT NULL,
  content bytea NOT NULL,
  stored_at timestamptz NOT NULL,
  PRIMARY KEY (tenant, run_id, position)
);
ALTER TABLE uploads ALTER content SET STORAGE EXTERNAL;
CALL isolate_tenants('uploads');

-- Its id is a keyed hash of what makes it the claim that it is, so seeing it again updates it.
CREATE TABLE claims (
  tenant tenant NOT NULL,
  id uuid NOT NULL,
  run_id uuid,
  line integer NOT NULL,
  facture text,
  id_ramq text,
  date date NOT NULL,
  start text,
  code text NOT NULL,
  units integer,
  contexts jsonb NOT NULL,
  place text,
  doctor text,
  patient text COLLATE "C", -- a keyed hash
  billed numeric(12, 2),
  paid numeric(12, 2) NOT NULL,
  PRIMARY KEY (tenant, id)
);
CREATE INDEX claims_by_patient ON claims (tenant, patient);
CREATE INDEX claims_by_run ON claims (tenant, run_id, patient);
CREATE INDEX claims_by_date ON claims (tenant, date);
CALL isolate_tenants('claims');

CREATE TABLE findings (
  tenant tenant NOT NULL,
  id uuid NOT NULL,
  run_id uuid NOT NULL,
  rule_id text NOT NULL,
  scenario text NOT NULL,
  severity text NOT NULL,
  code text,
  message text NOT NULL,
  solution text,
  monetary_impact numeric(16, 2) NOT NULL,
  rule_data jsonb NOT NULL,
  affected_records jsonb NOT NULL,
  factures jsonb NOT NULL,
  PRIMARY KEY (tenant, id),
  FOREIGN KEY (tenant, run_id) REFERENCES runs
);
CREATE INDEX findings_by_run ON findings (tenant, run_id, id);
CALL isolate_tenants('findings');

-- What billing has said of an invoice. Its payments and credits may be heard of before it is.
CREATE TABLE invoices (
  tenant tenant NOT NULL,
  id uuid NOT NULL,
  number text,
  patient_id uuid,
  lines jsonb NOT NULL,
  owed numeric(12, 2) NOT NULL,
  paid numeric(12, 2) NOT NULL,
  claim_ids jsonb NOT NULL,
  raised jsonb NOT NULL,
  is_pending boolean NOT NULL,
  PRIMARY KEY (tenant, id)
);
CREATE INDEX invoices_pending ON invoices (tenant, id) WHERE is_pending;
CREATE INDEX invoices_by_patient ON invoices (tenant, patient_id) WHERE patient_id IS NOT NULL;
CALL isolate_tenants('invoices');
