// Every kind of notification, with the names of its parameters. A service must say when each of its
// kinds is over, or it does not compile. No parameter names a patient.

/** Any service may raise these. */
interface PlatformNotifications {
  DATABASE_RESTORED: 'service' | 'detail';
}

export interface BillingNotifications extends PlatformNotifications {
  APPROVAL_NEEDED: 'request';
  BOOKS_DO_NOT_ADD_UP: 'count';
  CASH_DIFFERS: 'day' | 'amount';
  CHECKOUT_BLOCKED: 'number';
  CHECKOUT_OVERRIDE_REQUESTED: never;
  DELIVERY_FAILED: 'delivery' | 'detail';
  DISPUTE_ESCALATED: 'number';
  INVOICE_DISPUTED: 'number';
  INVOICE_OVERDUE: 'number' | 'amount' | 'count';
  INVOICE_READY_FOR_REVIEW: never;
  LATE_CHANGE_READY_FOR_REVIEW: 'invoiceId';
  PAYMENT_FAILED: 'number';
  POLICY_APPROVAL_NEEDED: never;
  PROCEDURE_NOT_PRICED: never;
  READY_FOR_DISCHARGE: never;
  STALE_STAY: 'count';
  STAY_IN_DOUBT: 'detail';
  STAY_MOVED: 'credited';
  SUPPLEMENTARY_INVOICE_ISSUED: 'number' | 'amount';
  UNPRICED_CODE: 'code';
  UNPRICED_ROOM: 'code';
}

export interface AdtNotifications extends PlatformNotifications {
  ADT_MESSAGE_NOT_APPLIED: 'trigger' | 'sender' | 'awaits';
  ADT_MESSAGE_REFUSED: 'sender';
  ADT_POLLING_FAILED: 'sender' | 'detail';
  ADT_PROCESSING_FAILED: never;
  ADT_RECONCILIATION_ISSUES: 'sender' | 'day' | 'detail';
  BED_TYPE_GUESSED: 'ward';
  DEAD_LETTER_BACKLOG: never;
  DEMOGRAPHIC_MISMATCH: never;
  DUPLICATE_VISIT: never;
  FEED_SILENT: 'sender';
  HL7_DISCONNECTED: 'sender';
  IDENTITY_UNCERTAIN: never;
  PROCESSING_SLOW: 'sender';
  STAYS_CORRECTABLE: 'ward';
  TEST_MESSAGE: never;
}

export interface ReclamationNotifications extends PlatformNotifications {
  BILLING_FAILED: never;
  FACTURE_FLAGGED: 'number' | 'detail';
  RECLAMATION_CHANGED: 'detail';
}

export type ParameterNames = BillingNotifications & AdtNotifications & ReclamationNotifications;

export type NotificationKind = keyof ParameterNames;
