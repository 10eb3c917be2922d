-- An event that a person has resolved is still not handled, so the two times are kept apart.
ALTER TABLE parked_events
  ADD COLUMN handled_at timestamptz,
  ADD COLUMN resolved_by_name text,
  ADD COLUMN resolution_notes text;

-- What is resolved so far was handled. An UPDATE would find no rows: row security binds the owner.
ALTER TABLE parked_events ALTER COLUMN handled_at TYPE timestamptz USING resolved_at;
