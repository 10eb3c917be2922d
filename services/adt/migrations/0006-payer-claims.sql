-- What payer claims need of a stay, and the policies of the latest message that had IN1 segments.
ALTER TABLE stays
  ADD admission_priority text,
  ADD admission_source text,
  ADD named_doctor jsonb,
  ADD policies jsonb,
  ADD policies_version integer NOT NULL DEFAULT 0;
