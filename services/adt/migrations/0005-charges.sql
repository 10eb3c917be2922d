ALTER TABLE sources
  ADD takes_charges boolean NOT NULL DEFAULT false,
  ADD trusts_prices boolean NOT NULL DEFAULT false;

ALTER TABLE stays
  ADD report_count integer NOT NULL DEFAULT 0,
  ADD report_count_at_discharge integer NOT NULL DEFAULT 0;

-- Leads from a source's day to the stays whose events hold its lines.
CREATE TABLE report_days (
  tenant tenant NOT NULL,
  id uuid NOT NULL, -- the report's
  source_id uuid NOT NULL,
  admission_id uuid NOT NULL,
  first_day date NOT NULL,
  last_day date NOT NULL,
  PRIMARY KEY (tenant, id)
);
CREATE INDEX report_days_by_source ON report_days (tenant, source_id, last_day);
CALL isolate_tenants('report_days');
CALL make_append_only('report_days');
