-- platform/0001-platform.sql platform/0002-errands-and-imports.sql platform/0003-resolving-parked-events.sql claims/0001-claims.sql claims/0002-withdrawals.sql
SET session_replication_role = replica;
INSERT INTO claims (tenant, id, run_id, line, facture, id_ramq, date, start, code, units, contexts, place, doctor, patient, billed, paid) OVERRIDING SYSTEM VALUE
SELECT tenant, id, run_id, line, facture, id_ramq, date, start, code, units, contexts, place, doctor, patient, billed, paid FROM json_populate_recordset(NULL::claims, $rows$[
{"tenant":"t5413dd2540","id":"daa15a53-24e2-62a2-a48f-d88d4e67532f","run_id":"01a2a776-9618-7000-bd81-3eea2d4d5432","line":2,"facture":"F1","id_ramq":"15600000001","date":"2025-01-10","start":"09:00","code":"15815","units":null,"contexts":[],"place":"cabinet","doctor":"1000001 | Gagné, Léa","patient":"38904d4a-3cf1-8420-686f-fb769a0adf71","billed":49.15,"paid":49.15},
{"tenant":"t5413dd2540","id":"220a97a3-0d70-f7c7-e1c0-2311a8879534","run_id":"01a2a776-9618-7000-bd81-3eea2d4d5432","line":3,"facture":"F2","id_ramq":"15600000002","date":"2025-06-15","start":"09:00","code":"15815","units":null,"contexts":[],"place":"cabinet","doctor":"1000001 | Gagné, Léa","patient":"38904d4a-3cf1-8420-686f-fb769a0adf71","billed":49.15,"paid":0.00}
]$rows$);
INSERT INTO events (tenant, "position", id, topic, type, key, occurred_at, actor, correlation_id, traceparent, data) OVERRIDING SYSTEM VALUE
SELECT tenant, "position", id, topic, type, key, occurred_at, actor, correlation_id, traceparent, data FROM json_populate_recordset(NULL::events, $rows$[
{"tenant":"t5413dd2540","position":1,"id":"01a2a776-9657-7000-9921-95823469cd24","topic":"claim","type":"wardledger.claim.finding-raised","key":"01a2a776-9618-7000-bd81-3eea2d4d5432","occurred_at":"2026-03-02T09:00:00+00:00","actor":"system","correlation_id":"01a2a776-9650-7000-b243-3b008b8fa6c1","traceparent":null,"data":{"runId":"01a2a776-9618-7000-bd81-3eea2d4d5432","invoiceId":null,"ruleId":"ANNUAL_BILLING_CODE","scenario":"E2","severity":"ERROR","code":"15815","monetaryImpact":"0.00","affectedRecords":["daa15a53-24e2-62a2-a48f-d88d4e67532f","220a97a3-0d70-f7c7-e1c0-2311a8879534"]}},
{"tenant":"t5413dd2540","position":2,"id":"01a2a776-965a-7000-8b5c-ab24c7b38453","topic":"claim","type":"wardledger.claim.run-completed","key":"01a2a776-9618-7000-bd81-3eea2d4d5432","occurred_at":"2026-03-02T09:00:00+00:00","actor":"system","correlation_id":"01a2a776-9650-7000-b243-3b008b8fa6c1","traceparent":null,"data":{"runId":"01a2a776-9618-7000-bd81-3eea2d4d5432","succeeded":true,"rowCount":2,"errorCount":1,"warningCount":0}}
]$rows$);
INSERT INTO findings (tenant, id, run_id, rule_id, scenario, severity, code, message, solution, monetary_impact, rule_data, affected_records, factures) OVERRIDING SYSTEM VALUE
SELECT tenant, id, run_id, rule_id, scenario, severity, code, message, solution, monetary_impact, rule_data, affected_records, factures FROM json_populate_recordset(NULL::findings, $rows$[
{"tenant":"t5413dd2540","id":"01a2a776-964e-7000-9caa-7eca6387febb","run_id":"01a2a776-9618-7000-bd81-3eea2d4d5432","rule_id":"ANNUAL_BILLING_CODE","scenario":"E2","severity":"ERROR","code":"15815","message":"Code annuel 15815 facturé 2 fois en 2025. La facture 15600000001 est payée, mais les factures 15600000002 restent non payées.","solution":"Veuillez remplacer les factures suivantes 15600000002 pour qu'elles soient conformes. Ce code ne peut être facturé qu'une fois par année civile.","monetary_impact":0.00,"rule_data":{"code": "15815", "year": 2025, "paidDate": "2025-01-10", "paidCount": 1, "paidAmount": 49.15, "paidIdRamq": "15600000001", "totalCount": 2, "unpaidCount": 1, "unpaidDates": ["2025-06-15"], "unpaidAmounts": [0], "unpaidIdRamqs": ["15600000002"], "monetaryImpact": 0},"affected_records":["daa15a53-24e2-62a2-a48f-d88d4e67532f", "220a97a3-0d70-f7c7-e1c0-2311a8879534"],"factures":["F1", "F2"]}
]$rows$);
INSERT INTO inbox (tenant, event_id) OVERRIDING SYSTEM VALUE
SELECT tenant, event_id FROM json_populate_recordset(NULL::inbox, $rows$[
{"tenant":"t5413dd2540","event_id":"01a2a776-95bc-7000-a33c-659d32b0bde5"},
{"tenant":"t5413dd2540","event_id":"01a2a776-95ff-7005-b08d-0cc7f39bc1b4"}
]$rows$);
INSERT INTO invoices (tenant, id, number, patient_id, lines, owed, paid, claim_ids, raised, is_pending) OVERRIDING SYSTEM VALUE
SELECT tenant, id, number, patient_id, lines, owed, paid, claim_ids, raised, is_pending FROM json_populate_recordset(NULL::invoices, $rows$[
{"tenant":"t5413dd2540","id":"01a2a776-94a6-7000-b557-22249d42eb6f","number":null,"patient_id":null,"lines":[],"owed":0.00,"paid":4000.00,"claim_ids":[],"raised":[],"is_pending":false}
]$rows$);
INSERT INTO key_marks (tenant, mark) OVERRIDING SYSTEM VALUE
SELECT tenant, mark FROM json_populate_recordset(NULL::key_marks, $rows$[
{"tenant":"t5413dd2540","mark":"301ac7fc-1171-fde9-73c4-9dad042d4f8e"}
]$rows$);
INSERT INTO migrations (name, checksum, applied_at) OVERRIDING SYSTEM VALUE
SELECT name, checksum, applied_at FROM json_populate_recordset(NULL::migrations, $rows$[
{"name":"platform/0001-platform.sql","checksum":"70432f839fe95c0d5ecc1340a0a08cdde8a2e76d871e9c407d83aa8d85ba3c21","applied_at":"2026-12-24T09:51:34.719393+00:00"},
{"name":"platform/0002-errands-and-imports.sql","checksum":"fe814a006335e804c0b322734e91f2205b5794aa02bd6a30ee856191e09bdcd3","applied_at":"2026-12-24T09:51:34.745224+00:00"},
{"name":"platform/0003-resolving-parked-events.sql","checksum":"0ce2f112c39d661df92f1c745ac2f81a83ba38714f63918cf130040a8f9b1b66","applied_at":"2026-12-24T09:51:34.751983+00:00"},
{"name":"claims/0001-claims.sql","checksum":"b778740ac83d629d779795d81806c510c3733379dc8bf632fa6f602009af7eb6","applied_at":"2026-12-24T09:51:34.757526+00:00"},
{"name":"claims/0002-withdrawals.sql","checksum":"61c7a6d0b72230ada2732098903b0d923f183f346f64aff409c790d8417ddc49","applied_at":"2026-12-24T09:51:34.781817+00:00"}
]$rows$);
INSERT INTO runs (tenant, id, file_name, size, date_order, status, attempts, progress, row_count, warnings, error, started_at, started_by_name, ended_at) OVERRIDING SYSTEM VALUE
SELECT tenant, id, file_name, size, date_order, status, attempts, progress, row_count, warnings, error, started_at, started_by_name, ended_at FROM json_populate_recordset(NULL::runs, $rows$[
{"tenant":"t5413dd2540","id":"01a2a776-9618-7000-bd81-3eea2d4d5432","file_name":"export.csv","size":534,"date_order":null,"status":"COMPLETED","attempts":1,"progress":100,"row_count":2,"warnings":["No code table is loaded, so a sample of twelve codes was used. Most annual codes and tariffs are not in it."],"error":null,"started_at":"2026-03-02T09:00:00+00:00","started_by_name":"Test User","ended_at":"2026-03-02T09:00:00+00:00"}
]$rows$);
SELECT setval('events_position_seq', 2);
