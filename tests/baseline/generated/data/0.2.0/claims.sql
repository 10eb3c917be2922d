-- platform/0001-platform.sql platform/0002-errands-and-imports.sql platform/0003-resolving-parked-events.sql platform/0004-import-warnings.sql platform/0005-attempts.sql platform/0005-retention.sql platform/0006-searches.sql platform/0007-restores.sql platform/0008-closing-notifications.sql claims/0001-claims.sql claims/0002-withdrawals.sql claims/0003-reading-options.sql claims/0004-rules-off.sql
SET session_replication_role = replica;
INSERT INTO claims (tenant, id, run_id, line, facture, id_ramq, date, start, code, units, contexts, place, doctor, patient, billed, paid) OVERRIDING SYSTEM VALUE
SELECT tenant, id, run_id, line, facture, id_ramq, date, start, code, units, contexts, place, doctor, patient, billed, paid FROM json_populate_recordset(NULL::claims, $rows$[
{"tenant":"t756e691bc4","id":"a833d894-6187-b6d3-19d6-78e8d203ff2b","run_id":"01a2aa7d-d8fe-7000-8642-c3951741ef75","line":2,"facture":"F1","id_ramq":"15600000001","date":"2025-01-10","start":"09:00","code":"15815","units":null,"contexts":[],"place":"cabinet","doctor":"1000001 | Gagné, Léa","patient":"6b7e765e-3f52-157f-1a96-a52e0abe7bf2","billed":49.15,"paid":49.15},
{"tenant":"t756e691bc4","id":"6f04c600-0913-d1a5-2803-5b04894f48e4","run_id":"01a2aa7d-d8fe-7000-8642-c3951741ef75","line":3,"facture":"F2","id_ramq":"15600000002","date":"2025-06-15","start":"09:00","code":"15815","units":null,"contexts":[],"place":"cabinet","doctor":"1000001 | Gagné, Léa","patient":"6b7e765e-3f52-157f-1a96-a52e0abe7bf2","billed":49.15,"paid":0.00}
]$rows$);
INSERT INTO events (tenant, "position", id, topic, type, key, occurred_at, actor, correlation_id, traceparent, data) OVERRIDING SYSTEM VALUE
SELECT tenant, "position", id, topic, type, key, occurred_at, actor, correlation_id, traceparent, data FROM json_populate_recordset(NULL::events, $rows$[
{"tenant":"t756e691bc4","position":1,"id":"01a2aa7d-d964-7000-abb5-6830cfd9e8ee","topic":"claim","type":"wardledger.claim.finding-raised","key":"01a2aa7d-d8fe-7000-8642-c3951741ef75","occurred_at":"2026-03-02T09:00:00+00:00","actor":"system","correlation_id":"01a2aa7d-d95c-7000-a4b5-051311710531","traceparent":null,"data":{"runId":"01a2aa7d-d8fe-7000-8642-c3951741ef75","invoiceId":null,"ruleId":"ANNUAL_BILLING_CODE","scenario":"E2","severity":"ERROR","code":"15815","monetaryImpact":"0.00","affectedRecords":["a833d894-6187-b6d3-19d6-78e8d203ff2b","6f04c600-0913-d1a5-2803-5b04894f48e4"]}},
{"tenant":"t756e691bc4","position":2,"id":"01a2aa7d-d969-7000-802b-90a04a9c3209","topic":"claim","type":"wardledger.claim.run-completed","key":"01a2aa7d-d8fe-7000-8642-c3951741ef75","occurred_at":"2026-03-02T09:00:00+00:00","actor":"system","correlation_id":"01a2aa7d-d95c-7000-a4b5-051311710531","traceparent":null,"data":{"runId":"01a2aa7d-d8fe-7000-8642-c3951741ef75","succeeded":true,"rowCount":2,"errorCount":1,"warningCount":0}}
]$rows$);
INSERT INTO findings (tenant, id, run_id, rule_id, scenario, severity, code, message, solution, monetary_impact, rule_data, affected_records, factures) OVERRIDING SYSTEM VALUE
SELECT tenant, id, run_id, rule_id, scenario, severity, code, message, solution, monetary_impact, rule_data, affected_records, factures FROM json_populate_recordset(NULL::findings, $rows$[
{"tenant":"t756e691bc4","id":"01a2aa7d-d95a-7000-96ca-e394c8807a27","run_id":"01a2aa7d-d8fe-7000-8642-c3951741ef75","rule_id":"ANNUAL_BILLING_CODE","scenario":"E2","severity":"ERROR","code":"15815","message":"Code annuel 15815 facturé 2 fois en 2025. La facture 15600000001 est payée, mais les factures 15600000002 restent non payées.","solution":"Veuillez remplacer les factures suivantes 15600000002 pour qu'elles soient conformes. Ce code ne peut être facturé qu'une fois par année civile.","monetary_impact":0.00,"rule_data":{"code": "15815", "year": 2025, "paidDate": "2025-01-10", "paidCount": 1, "paidAmount": 49.15, "paidIdRamq": "15600000001", "totalCount": 2, "unpaidCount": 1, "unpaidDates": ["2025-06-15"], "unpaidAmounts": [0], "unpaidIdRamqs": ["15600000002"], "monetaryImpact": 0},"affected_records":["a833d894-6187-b6d3-19d6-78e8d203ff2b", "6f04c600-0913-d1a5-2803-5b04894f48e4"],"factures":["F1", "F2"]}
]$rows$);
INSERT INTO inbox (tenant, event_id) OVERRIDING SYSTEM VALUE
SELECT tenant, event_id FROM json_populate_recordset(NULL::inbox, $rows$[
{"tenant":"t756e691bc4","event_id":"01a2aa7d-d793-7003-a34f-31a5766b4aed"},
{"tenant":"t756e691bc4","event_id":"01a2aa7d-d7ff-7004-8686-707ab5c49144"}
]$rows$);
INSERT INTO invoices (tenant, id, number, patient_id, lines, owed, paid, claim_ids, raised, is_pending) OVERRIDING SYSTEM VALUE
SELECT tenant, id, number, patient_id, lines, owed, paid, claim_ids, raised, is_pending FROM json_populate_recordset(NULL::invoices, $rows$[
{"tenant":"t756e691bc4","id":"01a2aa7d-d5ed-7000-b88d-5d67bf36ee95","number":null,"patient_id":null,"lines":[],"owed":0.00,"paid":4000.00,"claim_ids":[],"raised":[],"is_pending":false}
]$rows$);
INSERT INTO key_marks (tenant, mark) OVERRIDING SYSTEM VALUE
SELECT tenant, mark FROM json_populate_recordset(NULL::key_marks, $rows$[
{"tenant":"t756e691bc4","mark":"80f83999-0bf8-df1c-5b9c-c8821999029a"}
]$rows$);
INSERT INTO last_place (tenant, place) OVERRIDING SYSTEM VALUE
SELECT tenant, place FROM json_populate_recordset(NULL::last_place, $rows$[
{"tenant":"_unattributed","place":{"files": 1798126299.000000, "table": "1439390", "cluster": "7722893652730285217", "database": "1439374", "timeline": "00000001"}}
]$rows$);
INSERT INTO migrations (name, checksum, applied_at) OVERRIDING SYSTEM VALUE
SELECT name, checksum, applied_at FROM json_populate_recordset(NULL::migrations, $rows$[
{"name":"platform/0001-platform.sql","checksum":"70432f839fe95c0d5ecc1340a0a08cdde8a2e76d871e9c407d83aa8d85ba3c21","applied_at":"2026-12-24T23:58:20.653908+00:00"},
{"name":"platform/0002-errands-and-imports.sql","checksum":"fe814a006335e804c0b322734e91f2205b5794aa02bd6a30ee856191e09bdcd3","applied_at":"2026-12-24T23:58:20.685996+00:00"},
{"name":"platform/0003-resolving-parked-events.sql","checksum":"0ce2f112c39d661df92f1c745ac2f81a83ba38714f63918cf130040a8f9b1b66","applied_at":"2026-12-24T23:58:20.699484+00:00"},
{"name":"platform/0004-import-warnings.sql","checksum":"1d5aff9f95db0d214896e87603f03dde7894cb41a10b121fa231ec21551c73f8","applied_at":"2026-12-24T23:58:20.707036+00:00"},
{"name":"platform/0005-attempts.sql","checksum":"047ff1538dcf18914498f74afea8a303c35a5965e9c2e035047fe1a5762e071b","applied_at":"2026-12-24T23:58:20.710107+00:00"},
{"name":"platform/0005-retention.sql","checksum":"a641ff4cc41cfaaee7165d63251da7a964ba3c19f8100dba3ee23b98e33913c2","applied_at":"2026-12-24T23:58:20.715857+00:00"},
{"name":"platform/0006-searches.sql","checksum":"8d536db4184077ce9a8446703bfacf1cc4a23732e82d1eef37a165a53e96c0ef","applied_at":"2026-12-24T23:58:20.72308+00:00"},
{"name":"platform/0007-restores.sql","checksum":"d224c7d8c50e4560beca3b9b8b7d52dd32c387994143871c62527081bd5f9494","applied_at":"2026-12-24T23:58:20.729925+00:00"},
{"name":"platform/0008-closing-notifications.sql","checksum":"5099b68f0a958863d44e2fc938c55d9548c688220af376188c962365efd0969c","applied_at":"2026-12-24T23:58:20.74315+00:00"},
{"name":"claims/0001-claims.sql","checksum":"b778740ac83d629d779795d81806c510c3733379dc8bf632fa6f602009af7eb6","applied_at":"2026-12-24T23:58:20.747691+00:00"},
{"name":"claims/0002-withdrawals.sql","checksum":"61c7a6d0b72230ada2732098903b0d923f183f346f64aff409c790d8417ddc49","applied_at":"2026-12-24T23:58:20.773127+00:00"},
{"name":"claims/0003-reading-options.sql","checksum":"9d3d9a50349afada4f77149201c7964323e173849ec3824d36b32ab518935b2e","applied_at":"2026-12-24T23:58:20.778618+00:00"},
{"name":"claims/0004-rules-off.sql","checksum":"9fd66e29da26f8d8015296a2c32f35c3f2fd85973f3a04ef7e97c80bd8108215","applied_at":"2026-12-24T23:58:20.782942+00:00"}
]$rows$);
INSERT INTO runs (tenant, id, file_name, size, date_order, status, attempts, progress, row_count, warnings, error, started_at, started_by_name, ended_at, sheet, encoding, rules_off) OVERRIDING SYSTEM VALUE
SELECT tenant, id, file_name, size, date_order, status, attempts, progress, row_count, warnings, error, started_at, started_by_name, ended_at, sheet, encoding, rules_off FROM json_populate_recordset(NULL::runs, $rows$[
{"tenant":"t756e691bc4","id":"01a2aa7d-d8fe-7000-8642-c3951741ef75","file_name":"export.csv","size":534,"date_order":null,"status":"COMPLETED","attempts":1,"progress":100,"row_count":2,"warnings":["No code table is loaded, so a sample of twelve codes was used. Most annual codes and tariffs are not in it."],"error":null,"started_at":"2026-03-02T09:00:00+00:00","started_by_name":"Test User","ended_at":"2026-03-02T09:00:00+00:00","sheet":null,"encoding":null,"rules_off":["DUPLICATE_LINE", "SUBMISSION_DEADLINE", "OFFICE_FEES", "YEARLY_FEE", "INTERVENTION_MINUTES"]}
]$rows$);
SELECT setval('events_position_seq', 2);
