CREATE TABLE patient_reads (
  tenant tenant NOT NULL,
  id uuid NOT NULL,
  -- No foreign key: its check would lock the row of every patient on a ward board.
  patient_id uuid NOT NULL,
  user_id text NOT NULL,
  user_name text NOT NULL,
  correlation_id text NOT NULL,
  read_at timestamptz NOT NULL,
  PRIMARY KEY (tenant, id)
);
CREATE INDEX patient_reads_by_patient ON patient_reads (tenant, patient_id, id);
CALL isolate_tenants('patient_reads');
CALL make_append_only('patient_reads');
