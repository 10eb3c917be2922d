-- A health number is written with and without spaces and hyphens.
ALTER TABLE patients ADD COLUMN health_key text
  GENERATED ALWAYS AS (upper(translate(health_number, ' -./', '') COLLATE "C")) STORED;

CREATE INDEX patients_by_health_key ON patients (tenant, health_key) WHERE health_key IS NOT NULL;
CREATE INDEX patients_by_birth_date ON patients (tenant, birth_date) WHERE birth_date IS NOT NULL;
