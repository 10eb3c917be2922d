CREATE TABLE settings (
  tenant tenant NOT NULL UNIQUE,
  id uuid NOT NULL,
  enabled boolean NOT NULL,
  currency text NOT NULL,
  time_zone text NOT NULL,
  daily_meal_rate numeric(12, 2) CHECK (daily_meal_rate >= 0),
  meal_rate_since timestamptz,
  electroshock_base_price numeric(12, 2) CHECK (electroshock_base_price >= 0),
  ketamine_base_price numeric(12, 2) CHECK (ketamine_base_price >= 0),
  tax_enabled boolean NOT NULL,
  auto_finalize_on_discharge boolean NOT NULL,
  bill_discharge_day boolean NOT NULL,
  stale_stay_days integer NOT NULL,
  created_at timestamptz NOT NULL,
  PRIMARY KEY (tenant, id)
);
CALL isolate_tenants('settings');

CREATE TABLE charge_codes (
  tenant tenant NOT NULL,
  id uuid NOT NULL,
  code text COLLATE "C" NOT NULL,
  name text NOT NULL,
  category text NOT NULL,
  base_price numeric(12, 2) NOT NULL CHECK (base_price >= 0),
  tax_rate numeric(7, 4) NOT NULL CHECK (tax_rate BETWEEN 0 AND 100),
  PRIMARY KEY (tenant, id),
  UNIQUE (tenant, code)
);
CALL isolate_tenants('charge_codes');

-- Billing's copy of ADT's stays, and how far it has got with each.
CREATE TABLE stays (
  tenant tenant NOT NULL,
  id uuid NOT NULL,
  snapshot jsonb NOT NULL,
  status text NOT NULL GENERATED ALWAYS AS (snapshot ->> 'status') STORED,
  terms jsonb,
  billed_through date,
  unpriced_days jsonb NOT NULL,
  free_sources jsonb NOT NULL,
  stale boolean NOT NULL,
  confirmed_at timestamptz,
  closed_unbilled boolean NOT NULL,
  behind boolean NOT NULL,
  voided_cancellation integer NOT NULL,
  settlement jsonb,
  issue_deadline timestamptz,
  original_invoice_id uuid,
  PRIMARY KEY (tenant, id)
);
CREATE INDEX stays_active ON stays (tenant, id) WHERE status = 'ACTIVE';
CREATE INDEX stays_unpriced ON stays (tenant, id) WHERE unpriced_days <> '[]';
CREATE INDEX stays_by_deadline ON stays (issue_deadline) WHERE issue_deadline IS NOT NULL;
CALL isolate_tenants('stays');

-- What pharmacy has reported. These two have no foreign key, because they may arrive before the
-- stay does, and then wait here for it.
CREATE TABLE care_records (
  tenant tenant NOT NULL,
  id uuid NOT NULL,
  admission_id uuid NOT NULL,
  source_kind text NOT NULL,
  type text NOT NULL,
  description text NOT NULL,
  charge_code text,
  quantity numeric(14, 4) NOT NULL,
  unit_price numeric(12, 2) NOT NULL,
  occurred_at timestamptz NOT NULL,
  PRIMARY KEY (tenant, id)
);
CREATE INDEX care_records_by_stay ON care_records (tenant, admission_id);
CALL isolate_tenants('care_records');

CREATE TABLE closures (
  tenant tenant NOT NULL,
  id uuid NOT NULL,
  discharge_number integer NOT NULL,
  event_count integer NOT NULL,
  PRIMARY KEY (tenant, id)
);
CALL isolate_tenants('closures');

CREATE TABLE charges (
  tenant tenant NOT NULL,
  id uuid NOT NULL,
  admission_id uuid NOT NULL,
  source_kind text COLLATE "C" NOT NULL,
  source_reference text COLLATE "C" NOT NULL,
  revision integer NOT NULL CHECK (revision > 0),
  basis text NOT NULL,
  rate text NOT NULL,
  type text NOT NULL,
  description text NOT NULL,
  charge_code text NOT NULL,
  tax_rate numeric(7, 4) NOT NULL,
  date date NOT NULL,
  quantity numeric(14, 4) NOT NULL,
  unit_price numeric(12, 2) NOT NULL,
  total numeric(12, 2) NOT NULL CHECK (total = round(quantity * unit_price, 2)),
  reverses_id uuid CHECK ((reverses_id IS NOT NULL) = (quantity < 0)),
  reason text,
  posted_at timestamptz NOT NULL,
  posted_by text NOT NULL,
  posted_by_name text NOT NULL,
  PRIMARY KEY (tenant, id),
  -- Stands behind the stay's lock: two writers that both saw a source unbilled cannot both bill it.
  UNIQUE (tenant, admission_id, source_kind, source_reference, revision),
  FOREIGN KEY (tenant, admission_id) REFERENCES stays,
  FOREIGN KEY (tenant, reverses_id) REFERENCES charges
);
CALL isolate_tenants('charges');
CALL make_append_only('charges');

CREATE TABLE invoices (
  tenant tenant NOT NULL,
  id uuid NOT NULL,
  kind text NOT NULL,
  status text NOT NULL,
  number text COLLATE "C",
  admission_id uuid NOT NULL,
  patient_id uuid NOT NULL,
  original_id uuid,
  currency text NOT NULL,
  subtotal numeric(12, 2) NOT NULL,
  discount numeric(12, 2) NOT NULL,
  tax numeric(12, 2) NOT NULL,
  total numeric(12, 2) NOT NULL CHECK (total = subtotal - discount + tax),
  paid numeric(12, 2) NOT NULL,
  credited numeric(12, 2) NOT NULL,
  issued_at timestamptz CHECK ((issued_at IS NULL) = (number IS NULL)),
  issued_by text,
  issued_by_name text,
  PRIMARY KEY (tenant, id),
  UNIQUE (tenant, number),
  FOREIGN KEY (tenant, admission_id) REFERENCES stays,
  FOREIGN KEY (tenant, original_id) REFERENCES invoices
);
CREATE INDEX invoices_by_stay ON invoices (tenant, admission_id);
CREATE INDEX invoices_by_status ON invoices (tenant, status, id);
CREATE UNIQUE INDEX one_running_draft ON invoices (tenant, admission_id)
  WHERE status = 'DRAFT' AND kind <> 'CREDIT_NOTE';
CALL isolate_tenants('invoices');

-- What an issued document says never changes. Only what has since become of it does.
CREATE TRIGGER issued_is_final BEFORE UPDATE ON invoices FOR EACH ROW
  WHEN (OLD.number IS NOT NULL AND (NEW.status = 'DRAFT' OR
    (NEW.id, NEW.kind, NEW.number, NEW.admission_id, NEW.original_id, NEW.currency, NEW.subtotal,
     NEW.discount, NEW.tax, NEW.total, NEW.issued_at, NEW.issued_by, NEW.issued_by_name)
    IS DISTINCT FROM
    (OLD.id, OLD.kind, OLD.number, OLD.admission_id, OLD.original_id, OLD.currency, OLD.subtotal,
     OLD.discount, OLD.tax, OLD.total, OLD.issued_at, OLD.issued_by, OLD.issued_by_name)))
  EXECUTE FUNCTION refuse_change();
CREATE TRIGGER never_deleted BEFORE DELETE OR TRUNCATE ON invoices
  FOR EACH STATEMENT EXECUTE FUNCTION refuse_change();

-- The lines of issued documents. A draft's lines are worked out from the stay's charges.
CREATE TABLE invoice_lines (
  tenant tenant NOT NULL,
  id uuid NOT NULL,
  invoice_id uuid NOT NULL,
  charge_id uuid NOT NULL,
  credits_line_id uuid,
  quantity numeric(14, 4) NOT NULL,
  subtotal numeric(12, 2) NOT NULL,
  discount numeric(12, 2) NOT NULL,
  tax numeric(12, 2) NOT NULL,
  total numeric(12, 2) NOT NULL CHECK (total = subtotal - discount + tax),
  PRIMARY KEY (tenant, id),
  UNIQUE (tenant, invoice_id, charge_id),
  FOREIGN KEY (tenant, invoice_id) REFERENCES invoices,
  FOREIGN KEY (tenant, charge_id) REFERENCES charges,
  FOREIGN KEY (tenant, credits_line_id) REFERENCES invoice_lines
);
CALL isolate_tenants('invoice_lines');
CALL make_append_only('invoice_lines');
