ALTER TABLE sources
  ADD enabled boolean NOT NULL DEFAULT true,
  ADD production_only boolean NOT NULL DEFAULT false,
  -- Off for the sources that exist, whose A08s have never moved a time. A new source starts with it on.
  ADD updates_correct_times boolean NOT NULL DEFAULT false,
  ADD poll_overlap_seconds integer NOT NULL DEFAULT 900;

ALTER TABLE polls ADD starts_at timestamptz;

-- The sources that have sent a message with P in MSH-11. The id is the source's.
CREATE TABLE production_sources (
  tenant tenant NOT NULL,
  id uuid NOT NULL,
  since timestamptz NOT NULL,
  PRIMARY KEY (tenant, id)
);
INSERT INTO production_sources
SELECT sources.tenant, sources.id, found.received_at FROM sources, LATERAL (
  SELECT received_at FROM messages
  WHERE tenant = sources.tenant AND source_id = sources.id
    AND split_part(encode(substring(payload FOR 2000), 'escape'), '|', 11) ~ '^P(\^|$)'
  LIMIT 1) AS found;
CALL isolate_tenants('production_sources');

ALTER TABLE patients
  ADD middle_name text,
  ADD birth_year integer,
  ADD address jsonb,
  ADD numbering jsonb, -- null until a message has named the patient under this release
  ADD ranks jsonb NOT NULL DEFAULT '{}',
  -- Checked at the end of a statement, so that two records can exchange their numbers in one.
  DROP CONSTRAINT patients_tenant_mrn_key,
  ADD UNIQUE (tenant, mrn) DEFERRABLE INITIALLY IMMEDIATE;

ALTER TABLE stays
  ADD account_number text COLLATE "C",
  ADD disposition text,
  ADD diagnoses jsonb,
  ADD guarantor jsonb,
  ADD ranks jsonb NOT NULL DEFAULT '{}',
  ADD move_number integer NOT NULL DEFAULT 0,
  ADD former_patients jsonb NOT NULL DEFAULT '[]',
  ADD leave_events jsonb NOT NULL DEFAULT '[]',
  ADD remarks jsonb NOT NULL DEFAULT '{}',
  ADD history jsonb, -- null until the first message under this release
  ADD doubts jsonb NOT NULL DEFAULT '[]',
  ADD reassess_at timestamptz;

ALTER TABLE review_flags ADD is_doubt boolean NOT NULL DEFAULT false;

-- A doubt takes over the flag that was raised for the same thing, and counts as dismissed if that
-- was resolved.
UPDATE stays SET doubts = inherited.doubts FROM (
  SELECT tenant, admission_id, jsonb_agg(jsonb_build_object(
    'kind', kind, 'message', message, 'flagId', id, 'raisedAt', raised_at,
    'isDismissed', resolved_at IS NOT NULL, 'isInherited', true) ORDER BY id) AS doubts
  FROM review_flags
  WHERE kind IN ('UNKNOWN_FINANCIAL_CLASS', 'MOVEMENT_OUTSIDE_STAY', 'DATED_IN_FUTURE', 'INPATIENT_NOT_ADMITTED')
  GROUP BY 1, 2) AS inherited
WHERE stays.tenant = inherited.tenant AND stays.id = inherited.admission_id;
UPDATE stays SET reassess_at = 'epoch' WHERE status = 'ACTIVE';

CREATE INDEX former_visits_by_stay ON former_visits (tenant, admission_id);
CREATE INDEX stays_by_account ON stays (tenant, account_number) WHERE account_number IS NOT NULL;
CREATE INDEX stays_to_reassess ON stays (reassess_at) WHERE reassess_at IS NOT NULL;
CREATE INDEX stays_in_untyped_beds ON stays (tenant, id)
  WHERE movements @> '[{"location": {"bedType": null}}]';

-- Events of accepted messages that cannot be applied until their visit or account is known.
CREATE TABLE waiting_events (
  tenant tenant NOT NULL,
  id uuid NOT NULL,
  message_id uuid NOT NULL,
  position integer NOT NULL, -- which of the message's events it is
  awaited text COLLATE "C", -- both are null once it waits no longer
  also_awaited text COLLATE "C",
  PRIMARY KEY (tenant, id)
);
CREATE INDEX waiting_events_by_number ON waiting_events (tenant, awaited) WHERE awaited IS NOT NULL;
CREATE INDEX waiting_events_by_other_number ON waiting_events (tenant, also_awaited)
  WHERE also_awaited IS NOT NULL;
CALL isolate_tenants('waiting_events');

-- What has been notified, of the things that are notified only once.
CREATE TABLE notified (
  tenant tenant NOT NULL,
  subject text COLLATE "C" NOT NULL,
  PRIMARY KEY (tenant, subject)
);
CALL isolate_tenants('notified');
