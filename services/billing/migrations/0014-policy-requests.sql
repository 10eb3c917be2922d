-- With approveDeskTerms, what the desk enters of a policy waits for a manager.
ALTER TABLE policies ADD COLUMN request jsonb, ADD COLUMN is_in_force boolean NOT NULL DEFAULT true;
CREATE INDEX policies_awaiting_approval ON policies (tenant, id) WHERE request IS NOT NULL;
