-- Neither role owns anything or can log in. Each transaction takes one of them, so row-level
-- security binds the product even when it connects as a superuser.
DO $$
DECLARE
  role_name text;
BEGIN
  FOREACH role_name IN ARRAY ARRAY['wardledger_tenant', 'wardledger_all_tenants'] LOOP
    -- Roles belong to the server, so another service may be doing the same at this moment.
    BEGIN
      IF NOT EXISTS (SELECT FROM pg_roles WHERE rolname = role_name) THEN
        EXECUTE format('CREATE ROLE %I NOLOGIN', role_name);
      END IF;
    EXCEPTION WHEN duplicate_object OR unique_violation THEN NULL;
    END;
    BEGIN
      IF NOT pg_has_role(role_name, 'USAGE') THEN
        EXECUTE format('GRANT %I TO CURRENT_USER', role_name);
      END IF;
    EXCEPTION WHEN unique_violation THEN NULL;
    END;
  END LOOP;
END
$$;

CREATE FUNCTION current_tenant() RETURNS text LANGUAGE sql STABLE
  RETURN nullif(current_setting('wardledger.tenant', true), '');

-- The first column of every table.
CREATE DOMAIN tenant AS text COLLATE "C" DEFAULT current_tenant();

CREATE FUNCTION refuse_change() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  RAISE EXCEPTION '% on % is not allowed: its rows are permanent', TG_OP, TG_TABLE_NAME
    USING ERRCODE = 'integrity_constraint_violation';
END
$$;

CREATE PROCEDURE isolate_tenants(target regclass) LANGUAGE plpgsql AS $$
BEGIN
  EXECUTE format('ALTER TABLE %s ENABLE ROW LEVEL SECURITY, FORCE ROW LEVEL SECURITY', target);
  -- The subquery hides the tenant from the planner: a prepared plan has to suit every tenant.
  EXECUTE format(
    'CREATE POLICY own_tenant ON %s TO wardledger_tenant USING (tenant = (SELECT current_tenant()))',
    target);
  EXECUTE format('CREATE POLICY all_tenants ON %s TO wardledger_all_tenants USING (true)', target);
  EXECUTE format('GRANT SELECT, INSERT, UPDATE, DELETE ON %s TO wardledger_tenant', target);
  EXECUTE format('GRANT SELECT ON %s TO wardledger_all_tenants', target);
END
$$;

-- A trigger rather than a missing grant, so that it binds the owner too.
CREATE PROCEDURE make_append_only(target regclass) LANGUAGE plpgsql AS $$
BEGIN
  EXECUTE format(
    'CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON %s
       FOR EACH STATEMENT EXECUTE FUNCTION refuse_change()', target);
END
$$;

-- The audit trail, the event store and the source of the outbox.
CREATE TABLE events (
  tenant tenant NOT NULL,
  position bigint GENERATED ALWAYS AS IDENTITY,
  id uuid NOT NULL,
  topic text, -- null on an entry that is only for the audit trail
  type text NOT NULL,
  key text COLLATE "C" NOT NULL,
  occurred_at timestamptz NOT NULL,
  actor text NOT NULL,
  correlation_id text NOT NULL,
  traceparent text,
  data json NOT NULL,
  PRIMARY KEY (position, tenant)
);
CREATE INDEX events_by_key ON events (tenant, key);
CALL isolate_tenants('events');
CALL make_append_only('events');

-- The events that the transport has yet to accept.
CREATE TABLE outbox (
  tenant tenant NOT NULL,
  position bigint NOT NULL,
  PRIMARY KEY (position, tenant)
) WITH (autovacuum_vacuum_scale_factor = 0, autovacuum_vacuum_threshold = 5000);
CALL isolate_tenants('outbox');
GRANT DELETE ON outbox TO wardledger_all_tenants;

-- The ids of the events that this service has handled.
CREATE TABLE inbox (
  tenant tenant NOT NULL,
  event_id uuid NOT NULL,
  PRIMARY KEY (tenant, event_id)
);
CALL isolate_tenants('inbox');

CREATE TABLE parked_events (
  tenant tenant NOT NULL,
  id uuid NOT NULL,
  fingerprint text NOT NULL,
  topic text NOT NULL,
  key text NOT NULL,
  payload text NOT NULL,
  error text NOT NULL,
  parked_at timestamptz NOT NULL,
  resolved_at timestamptz,
  PRIMARY KEY (tenant, id),
  UNIQUE (tenant, fingerprint)
);
CALL isolate_tenants('parked_events');

CREATE TABLE idempotency_keys (
  tenant tenant NOT NULL,
  key text NOT NULL,
  shape text NOT NULL, -- the mutations of the request
  slot integer NOT NULL, -- which of them this is
  fingerprint text NOT NULL,
  result_id uuid NOT NULL,
  created_at timestamptz NOT NULL,
  PRIMARY KEY (tenant, key, slot)
);
CALL isolate_tenants('idempotency_keys');

CREATE TABLE number_series (
  tenant tenant NOT NULL,
  series text NOT NULL,
  last integer NOT NULL CHECK (last > 0),
  PRIMARY KEY (tenant, series)
);
CALL isolate_tenants('number_series');

CREATE TABLE job_runs (
  tenant tenant NOT NULL,
  job text NOT NULL,
  last_run_at timestamptz NOT NULL,
  PRIMARY KEY (tenant, job)
);
CALL isolate_tenants('job_runs');

CREATE TABLE notifications (
  tenant tenant NOT NULL,
  id uuid NOT NULL,
  kind text NOT NULL,
  roles jsonb NOT NULL,
  message text NOT NULL,
  subject_id uuid,
  created_at timestamptz NOT NULL,
  read_at timestamptz,
  PRIMARY KEY (tenant, id)
);
CALL isolate_tenants('notifications');
