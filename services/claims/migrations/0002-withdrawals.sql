-- A claim that a person took out of the store. Like the claim, it names no patient.
CREATE TABLE withdrawals (
  tenant tenant NOT NULL,
  id uuid NOT NULL,
  claim_id uuid NOT NULL,
  facture text,
  date date NOT NULL,
  code text NOT NULL,
  withdrawn_at timestamptz NOT NULL,
  withdrawn_by_name text NOT NULL,
  PRIMARY KEY (tenant, id)
);
CALL isolate_tenants('withdrawals');
CALL make_append_only('withdrawals');
