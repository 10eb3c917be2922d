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
  mode text NOT NULL,
  own_departments jsonb NOT NULL,
  invoicing_enabled boolean NOT NULL,
  payments_enabled boolean NOT NULL,
  packages_enabled boolean NOT NULL,
  tariffs_enabled boolean NOT NULL,
  auto_generate_invoice boolean NOT NULL,
  invoice_on_visit_complete boolean NOT NULL,
  consultation_charge_code text NOT NULL,
  require_settlement_before_checkout boolean NOT NULL,
  payment_term_days integer NOT NULL,
  reminder_interval_days integer NOT NULL,
  organisation_name text,
  organisation_address text,
  mail_documents boolean NOT NULL,
  his_billing_system text,
  export_to_his boolean NOT NULL,
  his_export_format text NOT NULL,
  his_api_endpoint text,
  his_api_key text,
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
  description text,
  department text,
  service_type text NOT NULL,
  unit text NOT NULL,
  ramq_code text,
  active boolean NOT NULL,
  effective_from date,
  effective_until date CHECK (effective_until >= effective_from),
  PRIMARY KEY (tenant, id),
  -- A code has one row for each period in which it has had a price.
  UNIQUE NULLS NOT DISTINCT (tenant, code, effective_from)
);
CALL isolate_tenants('charge_codes');

CREATE TABLE tariffs (
  tenant tenant NOT NULL,
  id uuid NOT NULL,
  name text NOT NULL,
  description text,
  type text NOT NULL,
  percent_off numeric(7, 4) NOT NULL CHECK (percent_off BETWEEN 0 AND 100),
  is_default boolean NOT NULL,
  financial_classes jsonb NOT NULL,
  active boolean NOT NULL,
  effective_from date,
  effective_until date,
  PRIMARY KEY (tenant, id),
  UNIQUE (tenant, name)
);
CALL isolate_tenants('tariffs');

CREATE TABLE tariff_prices (
  tenant tenant NOT NULL,
  id uuid NOT NULL,
  tariff_id uuid NOT NULL,
  charge_code text COLLATE "C" NOT NULL,
  price numeric(12, 2) CHECK (price >= 0),
  percent_off numeric(7, 4) NOT NULL CHECK (percent_off BETWEEN 0 AND 100),
  active boolean NOT NULL,
  effective_from date,
  effective_until date,
  PRIMARY KEY (tenant, id),
  UNIQUE NULLS NOT DISTINCT (tenant, charge_code, tariff_id, effective_from),
  FOREIGN KEY (tenant, tariff_id) REFERENCES tariffs
);
CALL isolate_tenants('tariff_prices');

CREATE TABLE packages (
  tenant tenant NOT NULL,
  id uuid NOT NULL,
  code text NOT NULL,
  name text NOT NULL,
  description text,
  type text NOT NULL,
  price numeric(12, 2) NOT NULL CHECK (price >= 0),
  validity_days integer NOT NULL CHECK (validity_days > 0),
  items jsonb NOT NULL,
  active boolean NOT NULL,
  PRIMARY KEY (tenant, id),
  UNIQUE (tenant, code)
);
CALL isolate_tenants('packages');

-- Billing's copy of ADT's patients, with the tariff that each has been given.
CREATE TABLE patients (
  tenant tenant NOT NULL,
  id uuid NOT NULL,
  snapshot jsonb NOT NULL,
  tariff_id uuid,
  PRIMARY KEY (tenant, id),
  FOREIGN KEY (tenant, tariff_id) REFERENCES tariffs
);
CALL isolate_tenants('patients');

-- What charges and documents are gathered under: a stay, whose id it shares, or a walk-in's bill.
CREATE TABLE accounts (
  tenant tenant NOT NULL,
  id uuid NOT NULL,
  admission_id uuid CHECK (admission_id = id),
  patient_id uuid NOT NULL,
  department text,
  tariff_id uuid,
  packages jsonb NOT NULL,
  free_sources jsonb NOT NULL,
  original_invoice_id uuid,
  continued boolean NOT NULL,
  PRIMARY KEY (tenant, id)
);
CREATE INDEX accounts_by_patient ON accounts (tenant, patient_id);
CALL isolate_tenants('accounts');

-- Billing's copy of ADT's stays, and how far it has got with each.
CREATE TABLE stays (
  tenant tenant NOT NULL,
  id uuid NOT NULL,
  snapshot jsonb NOT NULL,
  status text NOT NULL GENERATED ALWAYS AS (snapshot ->> 'status') STORED,
  terms jsonb,
  billed_through date,
  unpriced_days jsonb NOT NULL,
  stale boolean NOT NULL,
  confirmed_at timestamptz,
  closed_unbilled boolean NOT NULL,
  behind boolean NOT NULL,
  voided_cancellation integer NOT NULL,
  settlement jsonb,
  issue_deadline timestamptz,
  checkout jsonb NOT NULL,
  PRIMARY KEY (tenant, id),
  FOREIGN KEY (tenant, id) REFERENCES accounts
);
CREATE INDEX stays_active ON stays (tenant, id) WHERE status = 'ACTIVE';
CREATE INDEX stays_unpriced ON stays (tenant, id) WHERE unpriced_days <> '[]';
CREATE INDEX stays_by_deadline ON stays (issue_deadline) WHERE issue_deadline IS NOT NULL;
CALL isolate_tenants('stays');

-- What pharmacy has reported or a person has added, before it is priced. Neither this nor the
-- next has a foreign key, because they may arrive before the stay does, and then wait for it.
CREATE TABLE entries (
  tenant tenant NOT NULL,
  id uuid NOT NULL,
  account_id uuid NOT NULL,
  source_kind text NOT NULL,
  type text NOT NULL,
  description text NOT NULL,
  charge_code text,
  quantity numeric(14, 4) NOT NULL,
  list_price numeric(12, 2),
  manual_price numeric(12, 2) CHECK (num_nonnulls(list_price, manual_price) > 0),
  reason text,
  invoice_id uuid,
  returns_id uuid,
  occurred_at timestamptz NOT NULL,
  PRIMARY KEY (tenant, id)
);
CREATE INDEX entries_by_account ON entries (tenant, account_id);
CALL isolate_tenants('entries');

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
  account_id uuid NOT NULL,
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
  -- The last reversal of a charge takes whatever rounding has left of it.
  total numeric(12, 2) NOT NULL CHECK (total = round(quantity * unit_price, 2) OR quantity < 0),
  category text,
  department text,
  list_price numeric(12, 2),
  regular_price numeric(12, 2) NOT NULL,
  price_source text NOT NULL,
  tariff_id uuid,
  tariff_percent numeric(7, 4) NOT NULL,
  package_id uuid,
  reverses_id uuid CHECK ((reverses_id IS NOT NULL) = (quantity < 0)),
  waived boolean NOT NULL,
  reason text,
  posted_at timestamptz NOT NULL,
  posted_by text NOT NULL,
  posted_by_name text NOT NULL,
  PRIMARY KEY (tenant, id),
  -- Stands behind the account's lock: two writers that both saw a source unbilled cannot both bill it.
  UNIQUE (tenant, account_id, source_kind, source_reference, revision),
  FOREIGN KEY (tenant, account_id) REFERENCES accounts,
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
  account_id uuid NOT NULL,
  admission_id uuid,
  patient_id uuid NOT NULL,
  original_id uuid,
  currency text NOT NULL,
  subtotal numeric(12, 2) NOT NULL,
  discount numeric(12, 2) NOT NULL,
  tax numeric(12, 2) NOT NULL,
  total numeric(12, 2) NOT NULL CHECK (total = subtotal - discount + tax),
  discount_terms jsonb,
  approved_by_name text,
  awaiting_approval boolean NOT NULL,
  coverage jsonb,
  dispute jsonb,
  instalments jsonb NOT NULL,
  emergency_discharge boolean NOT NULL,
  due_on date,
  reminder_count integer NOT NULL,
  reminded_on date,
  exported_at timestamptz,
  his_invoice_id text,
  paid numeric(12, 2) NOT NULL CHECK (paid >= 0),
  insurer_paid numeric(12, 2) NOT NULL,
  credited numeric(12, 2) NOT NULL,
  issued_at timestamptz CHECK ((issued_at IS NULL) = (number IS NULL)),
  issued_by text,
  issued_by_name text,
  PRIMARY KEY (tenant, id),
  UNIQUE (tenant, number),
  FOREIGN KEY (tenant, account_id) REFERENCES accounts,
  FOREIGN KEY (tenant, original_id) REFERENCES invoices
);
CREATE INDEX invoices_by_account ON invoices (tenant, account_id);
CREATE INDEX invoices_by_patient ON invoices (tenant, patient_id);
CREATE INDEX invoices_by_status ON invoices (tenant, status, id);
CREATE UNIQUE INDEX one_running_draft ON invoices (tenant, account_id)
  WHERE status = 'DRAFT' AND kind <> 'CREDIT_NOTE';
CALL isolate_tenants('invoices');

-- What an issued document says never changes. Only what has since become of it does.
CREATE TRIGGER issued_is_final BEFORE UPDATE ON invoices FOR EACH ROW
  WHEN (OLD.number IS NOT NULL AND (NEW.status = 'DRAFT' OR
    (NEW.id, NEW.kind, NEW.number, NEW.account_id, NEW.original_id, NEW.currency, NEW.subtotal,
     NEW.discount, NEW.tax, NEW.total, NEW.issued_at, NEW.issued_by, NEW.issued_by_name)
    IS DISTINCT FROM
    (OLD.id, OLD.kind, OLD.number, OLD.account_id, OLD.original_id, OLD.currency, OLD.subtotal,
     OLD.discount, OLD.tax, OLD.total, OLD.issued_at, OLD.issued_by, OLD.issued_by_name)))
  EXECUTE FUNCTION refuse_change();
CREATE TRIGGER never_deleted BEFORE DELETE OR TRUNCATE ON invoices
  FOR EACH STATEMENT EXECUTE FUNCTION refuse_change();

-- The lines of issued documents. A draft's lines are worked out from its account's charges.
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

CREATE TABLE payments (
  tenant tenant NOT NULL,
  id uuid NOT NULL,
  number text COLLATE "C" NOT NULL,
  patient_id uuid NOT NULL,
  admission_id uuid,
  method text NOT NULL,
  status text NOT NULL,
  currency text NOT NULL,
  amount numeric(12, 2) NOT NULL CHECK (amount > 0),
  allocated numeric(12, 2) NOT NULL CHECK (allocated >= 0),
  refunded numeric(12, 2) NOT NULL CHECK (refunded >= 0),
  payer text,
  transaction_id text,
  transaction_key text GENERATED ALWAYS AS (lower(transaction_id)) STORED,
  bank_name text,
  card_last4 text CHECK (card_last4 ~ '^[0-9]{4}$'),
  imported_for uuid,
  notes text,
  received_at timestamptz NOT NULL,
  received_by text NOT NULL,
  received_by_name text NOT NULL,
  CHECK (allocated + refunded <= amount),
  PRIMARY KEY (tenant, id),
  UNIQUE (tenant, number)
);
CREATE INDEX payments_by_patient ON payments (tenant, patient_id);
CREATE INDEX payments_by_transaction ON payments (tenant, transaction_key)
  WHERE transaction_key IS NOT NULL;
CREATE INDEX payments_by_time ON payments (tenant, received_at);
CALL isolate_tenants('payments');

-- A negative amount takes an earlier allocation back.
CREATE TABLE allocations (
  tenant tenant NOT NULL,
  id uuid NOT NULL,
  payment_id uuid NOT NULL,
  invoice_id uuid NOT NULL,
  amount numeric(12, 2) NOT NULL CHECK (amount <> 0),
  allocated_at timestamptz NOT NULL,
  allocated_by_name text NOT NULL,
  PRIMARY KEY (tenant, id),
  FOREIGN KEY (tenant, payment_id) REFERENCES payments,
  FOREIGN KEY (tenant, invoice_id) REFERENCES invoices
);
CREATE INDEX allocations_by_payment ON allocations (tenant, payment_id);
CREATE INDEX allocations_by_invoice ON allocations (tenant, invoice_id);
CALL isolate_tenants('allocations');
CALL make_append_only('allocations');

CREATE TABLE refunds (
  tenant tenant NOT NULL,
  id uuid NOT NULL,
  payment_id uuid NOT NULL,
  amount numeric(12, 2) NOT NULL CHECK (amount > 0),
  reason text NOT NULL,
  refunded_at timestamptz NOT NULL,
  refunded_by text NOT NULL,
  refunded_by_name text NOT NULL,
  PRIMARY KEY (tenant, id),
  FOREIGN KEY (tenant, payment_id) REFERENCES payments
);
CREATE INDEX refunds_by_payment ON refunds (tenant, payment_id);
CALL isolate_tenants('refunds');
CALL make_append_only('refunds');

-- Double entry: a debit is positive, a credit negative, and the postings of an entry sum to zero.
CREATE TABLE journal (
  tenant tenant NOT NULL,
  id uuid NOT NULL,
  entry_id uuid NOT NULL,
  kind text NOT NULL,
  subject_id uuid NOT NULL,
  date date NOT NULL,
  account text NOT NULL,
  department text,
  currency text NOT NULL,
  amount numeric(12, 2) NOT NULL CHECK (amount <> 0),
  PRIMARY KEY (tenant, id)
);
CREATE INDEX journal_by_subject ON journal (tenant, subject_id);
CALL isolate_tenants('journal');
CALL make_append_only('journal');

CREATE FUNCTION refuse_unbalanced() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  IF EXISTS (SELECT FROM posted GROUP BY entry_id, currency HAVING sum(amount) <> 0) THEN
    RAISE EXCEPTION 'a journal entry must balance' USING ERRCODE = 'check_violation';
  END IF;
  RETURN NULL;
END
$$;
CREATE TRIGGER balanced AFTER INSERT ON journal REFERENCING NEW TABLE AS posted
  FOR EACH STATEMENT EXECUTE FUNCTION refuse_unbalanced();

-- A file of documents that was handed to the hospital system.
CREATE TABLE exports (
  tenant tenant NOT NULL,
  id uuid NOT NULL,
  format text NOT NULL,
  invoice_ids jsonb NOT NULL,
  remaining integer NOT NULL,
  created_at timestamptz NOT NULL,
  PRIMARY KEY (tenant, id)
);
CALL isolate_tenants('exports');

CREATE TABLE book_checks (
  tenant tenant NOT NULL,
  id uuid NOT NULL,
  discrepancies jsonb NOT NULL,
  ran_at timestamptz NOT NULL,
  PRIMARY KEY (tenant, id)
);
CALL isolate_tenants('book_checks');

CREATE TABLE replays (
  tenant tenant NOT NULL,
  id uuid NOT NULL,
  stay_count integer NOT NULL,
  amount numeric(16, 2) NOT NULL,
  failed_admission_ids jsonb NOT NULL,
  ran_at timestamptz NOT NULL,
  PRIMARY KEY (tenant, id)
);
CALL isolate_tenants('replays');

-- What the journal holds of each facture, avoir and commission of the réclamations.
CREATE TABLE posted_factures (
  tenant tenant NOT NULL,
  id uuid NOT NULL,
  version integer NOT NULL,
  kind text NOT NULL,
  currency text NOT NULL,
  net numeric(12, 2) NOT NULL,
  tax numeric(12, 2) NOT NULL,
  paid numeric(12, 2) NOT NULL,
  PRIMARY KEY (tenant, id)
);
CALL isolate_tenants('posted_factures');
