CREATE TABLE errands (
  tenant tenant NOT NULL,
  id uuid NOT NULL,
  kind text NOT NULL,
  subject_id uuid NOT NULL,
  recipient text,
  attempts integer NOT NULL,
  next_at timestamptz,
  done_at timestamptz,
  error text,
  PRIMARY KEY (tenant, id)
);
CREATE INDEX errands_due ON errands (next_at) WHERE next_at IS NOT NULL;
CREATE INDEX errands_by_subject ON errands (tenant, subject_id);
CALL isolate_tenants('errands');

CREATE TABLE imports (
  tenant tenant NOT NULL,
  id uuid NOT NULL,
  kind text NOT NULL,
  applied boolean NOT NULL,
  created integer NOT NULL,
  updated integer NOT NULL,
  unchanged integer NOT NULL,
  problem_count integer NOT NULL,
  problems jsonb NOT NULL,
  imported_at timestamptz NOT NULL,
  PRIMARY KEY (tenant, id)
);
CALL isolate_tenants('imports');
