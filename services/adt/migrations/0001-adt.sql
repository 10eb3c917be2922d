CREATE TABLE sources (
  tenant tenant NOT NULL,
  id uuid NOT NULL,
  application text NOT NULL,
  facility text NOT NULL,
  time_zone text NOT NULL,
  profile text NOT NULL,
  character_set text NOT NULL,
  PRIMARY KEY (tenant, id),
  -- The one key without the tenant: it is how a message finds its tenant.
  UNIQUE (application, facility)
);
CALL isolate_tenants('sources');

CREATE TABLE patients (
  tenant tenant NOT NULL,
  id uuid NOT NULL,
  version integer NOT NULL,
  mrn text COLLATE "C" NOT NULL,
  family_name text NOT NULL,
  given_name text,
  birth_date date,
  sex text,
  phone text,
  health_number text,
  PRIMARY KEY (tenant, id),
  UNIQUE (tenant, mrn)
);
CALL isolate_tenants('patients');

CREATE TABLE stays (
  tenant tenant NOT NULL,
  id uuid NOT NULL,
  version integer NOT NULL,
  visit_number text COLLATE "C" NOT NULL,
  patient_id uuid NOT NULL,
  status text NOT NULL CHECK (status IN ('ACTIVE', 'DISCHARGED', 'CANCELLED')),
  admitted_at timestamptz NOT NULL,
  discharged_at timestamptz CHECK (discharged_at >= admitted_at),
  discharge_number integer NOT NULL,
  cancellation_number integer NOT NULL,
  ready_for_discharge boolean NOT NULL,
  financial_class text,
  attending_doctor_code text,
  movements jsonb NOT NULL,
  PRIMARY KEY (tenant, id),
  UNIQUE (tenant, visit_number),
  FOREIGN KEY (tenant, patient_id) REFERENCES patients
);
CREATE INDEX stays_by_status ON stays (tenant, status, id);
CREATE INDEX stays_by_patient ON stays (tenant, patient_id);
CALL isolate_tenants('stays');

-- Every message that was accepted, byte for byte. Its fingerprint is what makes a repeat harmless.
CREATE TABLE messages (
  tenant tenant NOT NULL,
  id uuid NOT NULL,
  fingerprint text COLLATE "C" NOT NULL,
  source_id uuid, -- null for a sender that the demo tenant took in unannounced
  control_id text,
  trigger text NOT NULL,
  payload bytea NOT NULL,
  applied boolean NOT NULL,
  admission_id uuid,
  warnings jsonb NOT NULL,
  received_at timestamptz NOT NULL,
  PRIMARY KEY (tenant, id),
  UNIQUE (tenant, fingerprint)
);
CREATE INDEX messages_by_stay ON messages (tenant, admission_id, id);
CALL isolate_tenants('messages');
CALL make_append_only('messages');

CREATE TABLE dead_letters (
  tenant tenant NOT NULL,
  id uuid NOT NULL,
  fingerprint text COLLATE "C" NOT NULL,
  source_id uuid,
  control_id text,
  payload bytea NOT NULL,
  error text NOT NULL,
  awaited_visit text COLLATE "C", -- set while the only fault is that this visit is unknown
  attempts integer NOT NULL,
  received_at timestamptz NOT NULL,
  resolved_at timestamptz,
  PRIMARY KEY (tenant, id)
);
CREATE INDEX dead_letters_open ON dead_letters (tenant, fingerprint) WHERE resolved_at IS NULL;
CREATE INDEX dead_letters_waiting ON dead_letters (tenant, awaited_visit) WHERE resolved_at IS NULL;
CALL isolate_tenants('dead_letters');
