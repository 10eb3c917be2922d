-- What keeps a reported line from simply being added to a bill: an earlier copy of it, or a credit.
CREATE TABLE reported_line_keys (
  tenant tenant NOT NULL,
  account_id uuid NOT NULL,
  key text COLLATE "C" NOT NULL,
  report_id uuid NOT NULL,
  PRIMARY KEY (tenant, account_id, key, report_id)
);

CREATE FUNCTION line_keys_of(report jsonb) RETURNS SETOF text LANGUAGE sql IMMUTABLE
BEGIN ATOMIC
  SELECT DISTINCT line ->> 'key' FROM jsonb_array_elements(report -> 'lines') AS line
  WHERE line ->> 'key' IS NOT NULL;
END;

-- A trigger, so that a report which an older process stores during an upgrade has its keys too.
CREATE FUNCTION keep_line_keys() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  INSERT INTO reported_line_keys
  SELECT tenant, account_id, key, id FROM added, line_keys_of(report) AS key;
  RETURN NULL;
END
$$;
CREATE TRIGGER keep_line_keys AFTER INSERT ON charge_reports
  REFERENCING NEW TABLE AS added FOR EACH STATEMENT EXECUTE FUNCTION keep_line_keys();

ALTER TABLE charge_reports NO FORCE ROW LEVEL SECURITY;
INSERT INTO reported_line_keys
SELECT tenant, account_id, key, id FROM charge_reports, line_keys_of(report) AS key;
ALTER TABLE charge_reports FORCE ROW LEVEL SECURITY;
CALL isolate_tenants('reported_line_keys');

CREATE INDEX charge_reports_with_credits ON charge_reports (tenant, account_id)
  WHERE report @> '{"lines": [{"direction": "CREDIT"}]}';
