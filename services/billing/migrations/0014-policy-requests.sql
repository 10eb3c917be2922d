-- With approveDeskTerms, what the desk enters of a policy waits for a manager.
ALTER TABLE policies ADD COLUMN request jsonb, ADD COLUMN is_in_force boolean NOT NULL DEFAULT true;
