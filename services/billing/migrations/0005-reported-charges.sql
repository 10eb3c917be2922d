-- What other systems have reported, as ADT published it. The stay may be unknown yet.
CREATE TABLE charge_reports (
  tenant tenant NOT NULL,
  id uuid NOT NULL,
  account_id uuid NOT NULL,
  message_id uuid NOT NULL,
  report jsonb NOT NULL,
  PRIMARY KEY (tenant, id)
);
CREATE INDEX charge_reports_by_account ON charge_reports (tenant, account_id);
CREATE INDEX charge_reports_by_message ON charge_reports (tenant, message_id);
CALL isolate_tenants('charge_reports');

CREATE TABLE code_mappings (
  tenant tenant NOT NULL,
  id uuid NOT NULL,
  source_id uuid NOT NULL,
  code text COLLATE "C" NOT NULL,
  charge_code text,
  PRIMARY KEY (tenant, id),
  UNIQUE (tenant, code, source_id)
);
CALL isolate_tenants('code_mappings');

ALTER TABLE stays
  ADD line_findings jsonb NOT NULL DEFAULT '[]',
  ADD dismissed_findings jsonb NOT NULL DEFAULT '[]';
CREATE INDEX stays_with_unpriced_lines ON stays (tenant, id)
  WHERE line_findings @> '[{"kind": "UNPRICED"}]';

-- What has been notified, of the things that are notified only once.
CREATE TABLE notified (
  tenant tenant NOT NULL,
  subject text COLLATE "C" NOT NULL,
  PRIMARY KEY (tenant, subject)
);
CALL isolate_tenants('notified');
