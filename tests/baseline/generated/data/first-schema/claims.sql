-- platform/0001-platform.sql platform/0002-errands-and-imports.sql claims/0001-claims.sql
SET session_replication_role = replica;
INSERT INTO claims (tenant, id, run_id, line, facture, id_ramq, date, start, code, units, contexts, place, doctor, patient, billed, paid) OVERRIDING SYSTEM VALUE
SELECT tenant, id, run_id, line, facture, id_ramq, date, start, code, units, contexts, place, doctor, patient, billed, paid FROM json_populate_recordset(NULL::claims, $rows$[
{"tenant":"t13833cbdb6","id":"67bfc41c-5ba3-c986-0dbe-70bf350c755c","run_id":"01a29982-437a-702e-9ef3-b9d3a7af6dfc","line":2,"facture":"F1","id_ramq":"15600000001","date":"2025-01-10","start":"09:00","code":"15815","units":null,"contexts":[],"place":"cabinet","doctor":"1000001 | Gagné, Léa","patient":"2c1ab748-5ec1-749f-6043-df2f2ffb67f8","billed":49.15,"paid":49.15},
{"tenant":"t13833cbdb6","id":"e5b014a9-abfa-789c-d98b-ca8344361045","run_id":"01a29982-437a-702e-9ef3-b9d3a7af6dfc","line":3,"facture":"F2","id_ramq":"15600000002","date":"2025-06-15","start":"09:00","code":"15815","units":null,"contexts":[],"place":"cabinet","doctor":"1000001 | Gagné, Léa","patient":"2c1ab748-5ec1-749f-6043-df2f2ffb67f8","billed":49.15,"paid":0.00}
]$rows$);
INSERT INTO events (tenant, "position", id, topic, type, key, occurred_at, actor, correlation_id, data) OVERRIDING SYSTEM VALUE
SELECT tenant, "position", id, topic, type, key, occurred_at, actor, correlation_id, data FROM json_populate_recordset(NULL::events, $rows$[
{"tenant":"t13833cbdb6","position":1,"id":"01a29982-446b-73bb-a4ce-64fab7618cdc","topic":"claim","type":"wardledger.claim.finding-raised","key":"01a29982-437a-702e-9ef3-b9d3a7af6dfc","occurred_at":"2026-03-02T09:00:00+00:00","actor":"system","correlation_id":"01a29982-4464-7506-bbeb-f847b9b059d3","data":{"runId":"01a29982-437a-702e-9ef3-b9d3a7af6dfc","invoiceId":null,"ruleId":"ANNUAL_BILLING_CODE","scenario":"E2","severity":"ERROR","code":"15815","monetaryImpact":"0.00","affectedRecords":["67bfc41c-5ba3-c986-0dbe-70bf350c755c","e5b014a9-abfa-789c-d98b-ca8344361045"]}},
{"tenant":"t13833cbdb6","position":2,"id":"01a29982-4471-77a5-a755-fce3c6feffcc","topic":"claim","type":"wardledger.claim.run-completed","key":"01a29982-437a-702e-9ef3-b9d3a7af6dfc","occurred_at":"2026-03-02T09:00:00+00:00","actor":"system","correlation_id":"01a29982-4464-7506-bbeb-f847b9b059d3","data":{"runId":"01a29982-437a-702e-9ef3-b9d3a7af6dfc","succeeded":true,"rowCount":2,"errorCount":1,"warningCount":0}}
]$rows$);
INSERT INTO findings (tenant, id, run_id, rule_id, scenario, severity, code, message, solution, monetary_impact, rule_data, affected_records, factures) OVERRIDING SYSTEM VALUE
SELECT tenant, id, run_id, rule_id, scenario, severity, code, message, solution, monetary_impact, rule_data, affected_records, factures FROM json_populate_recordset(NULL::findings, $rows$[
{"tenant":"t13833cbdb6","id":"01a29982-445a-727f-8967-ce6d6838425d","run_id":"01a29982-437a-702e-9ef3-b9d3a7af6dfc","rule_id":"ANNUAL_BILLING_CODE","scenario":"E2","severity":"ERROR","code":"15815","message":"Code annuel 15815 facturé 2 fois en 2025. La facture 15600000001 est payée, mais les factures 15600000002 restent non payées.","solution":"Veuillez remplacer les factures suivantes 15600000002 pour qu'elles soient conformes. Ce code ne peut être facturé qu'une fois par année civile.","monetary_impact":0.00,"rule_data":{"code": "15815", "year": 2025, "paidDate": "2025-01-10", "paidCount": 1, "paidAmount": 49.15, "paidIdRamq": "15600000001", "totalCount": 2, "unpaidCount": 1, "unpaidDates": ["2025-06-15"], "unpaidAmounts": [0], "unpaidIdRamqs": ["15600000002"], "monetaryImpact": 0},"affected_records":["67bfc41c-5ba3-c986-0dbe-70bf350c755c", "e5b014a9-abfa-789c-d98b-ca8344361045"],"factures":["F1", "F2"]}
]$rows$);
INSERT INTO inbox (tenant, event_id) OVERRIDING SYSTEM VALUE
SELECT tenant, event_id FROM json_populate_recordset(NULL::inbox, $rows$[
{"tenant":"t13833cbdb6","event_id":"01a29982-4271-70a0-af85-b8dd8319718f"},
{"tenant":"t13833cbdb6","event_id":"01a29982-432e-76f9-b635-c6048b43eec6"}
]$rows$);
INSERT INTO invoices (tenant, id, number, patient_id, lines, owed, paid, claim_ids, raised, is_pending) OVERRIDING SYSTEM VALUE
SELECT tenant, id, number, patient_id, lines, owed, paid, claim_ids, raised, is_pending FROM json_populate_recordset(NULL::invoices, $rows$[
{"tenant":"t13833cbdb6","id":"01a29982-3cde-725a-9616-eb85afe07850","number":null,"patient_id":null,"lines":[],"owed":0.00,"paid":4000.00,"claim_ids":[],"raised":[],"is_pending":false}
]$rows$);
INSERT INTO key_marks (tenant, mark) OVERRIDING SYSTEM VALUE
SELECT tenant, mark FROM json_populate_recordset(NULL::key_marks, $rows$[
{"tenant":"t13833cbdb6","mark":"9f48f1ce-f4e5-b1bd-9773-4382bbab8ae5"}
]$rows$);
INSERT INTO migrations (name, checksum, applied_at) OVERRIDING SYSTEM VALUE
SELECT name, checksum, applied_at FROM json_populate_recordset(NULL::migrations, $rows$[
{"name":"platform/0001-platform.sql","checksum":"70432f839fe95c0d5ecc1340a0a08cdde8a2e76d871e9c407d83aa8d85ba3c21","applied_at":"2026-12-21T16:49:34.866108+00:00"},
{"name":"platform/0002-errands-and-imports.sql","checksum":"fe814a006335e804c0b322734e91f2205b5794aa02bd6a30ee856191e09bdcd3","applied_at":"2026-12-21T16:49:34.904162+00:00"},
{"name":"claims/0001-claims.sql","checksum":"b778740ac83d629d779795d81806c510c3733379dc8bf632fa6f602009af7eb6","applied_at":"2026-12-21T16:49:34.922082+00:00"}
]$rows$);
INSERT INTO runs (tenant, id, file_name, size, date_order, status, attempts, progress, row_count, warnings, error, started_at, started_by_name, ended_at) OVERRIDING SYSTEM VALUE
SELECT tenant, id, file_name, size, date_order, status, attempts, progress, row_count, warnings, error, started_at, started_by_name, ended_at FROM json_populate_recordset(NULL::runs, $rows$[
{"tenant":"t13833cbdb6","id":"01a29982-437a-702e-9ef3-b9d3a7af6dfc","file_name":"export.csv","size":534,"date_order":null,"status":"COMPLETED","attempts":1,"progress":100,"row_count":2,"warnings":["No code table is loaded, so a sample of twelve codes was used. Most annual codes and tariffs are not in it."],"error":null,"started_at":"2026-03-02T09:00:00+00:00","started_by_name":"Test User","ended_at":"2026-03-02T09:00:00+00:00"}
]$rows$);
SELECT setval('events_position_seq', 2);
