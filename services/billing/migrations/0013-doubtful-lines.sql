-- Whether a reported line has a finding that a person could dismiss, and has not.
CREATE FUNCTION has_doubtful_line(findings jsonb, dismissed jsonb) RETURNS boolean
LANGUAGE sql IMMUTABLE AS $$
  SELECT EXISTS (
    SELECT FROM jsonb_to_recordset(findings) AS finding (kind text, reference text)
    WHERE kind <> 'UNPRICED' AND NOT jsonb_exists(dismissed, kind || '/' || reference))
$$;
CREATE INDEX stays_with_doubtful_lines ON stays (tenant, id)
  WHERE line_findings <> '[]' AND has_doubtful_line(line_findings, dismissed_findings);
