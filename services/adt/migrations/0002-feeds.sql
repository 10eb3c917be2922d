ALTER TABLE sources
  ADD field_map jsonb NOT NULL DEFAULT '{}',
  ADD date_order text,
  ADD file_drop boolean NOT NULL DEFAULT false,
  ADD sftp_public_keys jsonb NOT NULL DEFAULT '[]',
  ADD api_url text,
  ADD api_key text,
  ADD poll_interval_seconds integer,
  ADD created_at timestamptz NOT NULL DEFAULT now();

ALTER TABLE patients
  ADD email text,
  ADD merged_into_id uuid,
  ADD FOREIGN KEY (tenant, merged_into_id) REFERENCES patients;
CREATE INDEX patients_merged ON patients (tenant, merged_into_id) WHERE merged_into_id IS NOT NULL;

ALTER TABLE stays
  ADD cancelled_at timestamptz,
  ADD discharge_recorded_at timestamptz,
  ADD cancelled_transfers jsonb NOT NULL DEFAULT '[]',
  ADD bed_key text COLLATE "C";
CREATE INDEX stays_in_bed ON stays (tenant, bed_key) WHERE bed_key IS NOT NULL;
CREATE INDEX stays_by_admission ON stays (tenant, admitted_at);

-- The numbers that a stay had before a change of class gave it another.
CREATE TABLE former_visits (
  tenant tenant NOT NULL,
  id uuid NOT NULL,
  visit_number text COLLATE "C" NOT NULL,
  admission_id uuid NOT NULL,
  PRIMARY KEY (tenant, id),
  UNIQUE (tenant, visit_number)
);
CALL isolate_tenants('former_visits');

ALTER TABLE messages ADD origin jsonb NOT NULL DEFAULT '{"transport": "MLLP", "format": "HL7"}';

ALTER TABLE dead_letters
  ADD origin jsonb NOT NULL DEFAULT '{"transport": "MLLP", "format": "HL7"}',
  ADD awaited_prior_visit text COLLATE "C",
  ADD conflicting boolean NOT NULL DEFAULT false,
  ADD retryable boolean NOT NULL DEFAULT true,
  ADD resolved_by_name text,
  ADD resolution_notes text;
CREATE INDEX dead_letters_waiting_for_prior ON dead_letters (tenant, awaited_prior_visit)
  WHERE resolved_at IS NULL;

CREATE TABLE settings (
  tenant tenant NOT NULL UNIQUE,
  id uuid NOT NULL,
  revision uuid NOT NULL, -- new with every change to the settings, the sources or a register
  auto_create_patients boolean NOT NULL,
  patient_source_of_truth text NOT NULL,
  financial_classes jsonb NOT NULL,
  PRIMARY KEY (tenant, id)
);
CALL isolate_tenants('settings');

CREATE TABLE departments (
  tenant tenant NOT NULL,
  id uuid NOT NULL,
  code text NOT NULL,
  name text NOT NULL,
  active boolean NOT NULL,
  PRIMARY KEY (tenant, id),
  UNIQUE (tenant, code)
);
CALL isolate_tenants('departments');

CREATE TABLE doctors (
  tenant tenant NOT NULL,
  id uuid NOT NULL,
  code text NOT NULL,
  name text NOT NULL,
  department_code text,
  active boolean NOT NULL,
  PRIMARY KEY (tenant, id),
  UNIQUE (tenant, code),
  FOREIGN KEY (tenant, department_code) REFERENCES departments (tenant, code)
);
CALL isolate_tenants('doctors');

CREATE TABLE wards (
  tenant tenant NOT NULL,
  id uuid NOT NULL,
  code text NOT NULL,
  name text NOT NULL,
  bed_type text,
  department_code text,
  active boolean NOT NULL,
  PRIMARY KEY (tenant, id),
  UNIQUE (tenant, code),
  FOREIGN KEY (tenant, department_code) REFERENCES departments (tenant, code)
);
CALL isolate_tenants('wards');

CREATE TABLE rooms (
  tenant tenant NOT NULL,
  id uuid NOT NULL,
  ward_code text NOT NULL,
  code text NOT NULL,
  price numeric(12, 2) CHECK (price >= 0),
  charge_code text,
  active boolean NOT NULL,
  PRIMARY KEY (tenant, id),
  UNIQUE (tenant, ward_code, code),
  FOREIGN KEY (tenant, ward_code) REFERENCES wards (tenant, code)
);
CALL isolate_tenants('rooms');

CREATE TABLE beds (
  tenant tenant NOT NULL,
  id uuid NOT NULL,
  ward_code text NOT NULL,
  room_code text,
  code text NOT NULL,
  bed_type text,
  active boolean NOT NULL,
  PRIMARY KEY (tenant, id),
  UNIQUE NULLS NOT DISTINCT (tenant, ward_code, room_code, code),
  FOREIGN KEY (tenant, ward_code) REFERENCES wards (tenant, code),
  FOREIGN KEY (tenant, ward_code, room_code) REFERENCES rooms (tenant, ward_code, code)
);
CALL isolate_tenants('beds');

-- What was accepted, but looks wrong.
CREATE TABLE review_flags (
  tenant tenant NOT NULL,
  id uuid NOT NULL,
  admission_id uuid NOT NULL,
  kind text NOT NULL,
  message text NOT NULL,
  raised_at timestamptz NOT NULL,
  resolved_at timestamptz,
  resolved_by_name text,
  resolution_notes text,
  PRIMARY KEY (tenant, id)
);
CREATE INDEX review_flags_by_stay ON review_flags (tenant, admission_id);
CALL isolate_tenants('review_flags');

-- Where the hospital system and our own record disagree, and ours was kept.
CREATE TABLE conflicts (
  tenant tenant NOT NULL,
  id uuid NOT NULL,
  kind text NOT NULL,
  patient_id uuid NOT NULL,
  admission_id uuid,
  differences jsonb NOT NULL,
  raised_at timestamptz NOT NULL,
  resolved_at timestamptz,
  resolved_by_name text,
  resolution_notes text,
  PRIMARY KEY (tenant, id)
);
CREATE INDEX conflicts_by_patient ON conflicts (tenant, patient_id);
CALL isolate_tenants('conflicts');

-- How far each source's API has been read. The id is the source's.
CREATE TABLE polls (
  tenant tenant NOT NULL,
  id uuid NOT NULL,
  cursor timestamptz,
  seen_at_cursor jsonb NOT NULL,
  next_at timestamptz NOT NULL,
  failures integer NOT NULL,
  error text,
  PRIMARY KEY (tenant, id)
);
CALL isolate_tenants('polls');

CREATE TABLE dropped_files (
  tenant tenant NOT NULL,
  id uuid NOT NULL,
  source_id uuid NOT NULL,
  name text NOT NULL,
  archived_as text NOT NULL,
  accepted integer NOT NULL,
  repeated integer NOT NULL,
  refused integer NOT NULL,
  read_at timestamptz NOT NULL,
  PRIMARY KEY (tenant, id)
);
CALL isolate_tenants('dropped_files');

CREATE TABLE reconciliations (
  tenant tenant NOT NULL,
  id uuid NOT NULL,
  source_id uuid NOT NULL,
  date date NOT NULL,
  error text,
  theirs integer NOT NULL,
  ours integer NOT NULL,
  matched integer NOT NULL,
  discrepancies jsonb NOT NULL,
  ran_at timestamptz NOT NULL,
  PRIMARY KEY (tenant, id)
);
CALL isolate_tenants('reconciliations');

-- Signs of life from each source, pooled by all ADT processes. The id is the source's.
CREATE TABLE pulses (
  tenant tenant NOT NULL,
  id uuid NOT NULL,
  received_at timestamptz,
  connected_at timestamptz,
  slow_at timestamptz,
  PRIMARY KEY (tenant, id)
);
CALL isolate_tenants('pulses');

CREATE TABLE alerts (
  tenant tenant NOT NULL,
  id uuid NOT NULL,
  kind text NOT NULL,
  source_id uuid,
  message text NOT NULL,
  raised_at timestamptz NOT NULL,
  cleared_at timestamptz,
  PRIMARY KEY (tenant, id)
);
CALL isolate_tenants('alerts');
