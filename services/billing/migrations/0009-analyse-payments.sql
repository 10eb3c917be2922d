-- A long remittance fills these tables within one transaction. Planned for tables that were nearly
-- empty, each lookup would read all the rows so far. Only their owner may analyse them.
CREATE FUNCTION analyse_payments() RETURNS void LANGUAGE plpgsql SECURITY DEFINER SET search_path FROM CURRENT AS $$
BEGIN
  ANALYZE (SKIP_LOCKED) payments, allocations, refunds;
END
$$;
