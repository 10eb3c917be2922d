ALTER TABLE imports ADD COLUMN warnings jsonb NOT NULL DEFAULT '[]';
