const GOOD = {
  ACTIVE: ['Active', 'Activo', 'En cours'],
  PAID: ['Paid', 'Pagada', 'Payée'],
  SET_UP: ['Done', 'Hecho', 'Fait'],
  CONNECTED: ['Connected', 'Conectado', 'Connecté'],
  APPLIED: ['Applied', 'Aplicado', 'Appliqué'],
  WOULD_BE_APPLIED: ['Would be applied', 'Se aplicaría', 'Serait appliqué'],
  CLEARED: ['Cleared', 'Cobrado', 'Encaissé'],
  GIVEN: ['Given', 'Administrada', 'Administrée'],
  RESOLVED: ['Resolved', 'Resuelto', 'Résolu'],
  COMPLETED: ['Completed', 'Terminado', 'Terminé'],
  INFO: ['Pass', 'Correcto', 'Réussi'],
  ACCEPTEE: ['Accepted', 'Aceptada', 'Acceptée'],
  PAYEE: ['Paid', 'Pagada', 'Payée'],
  REGLEE: ['Paid', 'Pagada', 'Réglée'],
  VALIDATED: ['Validated', 'Validada', 'Validée'],
  CHECKED_OUT: ['Checked out', 'Salida autorizada', 'Sortie autorisée'],
  ON: ['On', 'Activada', 'Activée'],
} as const;

const UNDER_WAY = {
  FINALIZED: ['Issued', 'Emitida', 'Émise'],
  TO_SET_UP: ['To do', 'Pendiente', 'À faire'],
  MENDED: ['Mended', 'Corregido', 'Corrigé'],
  RUNNING: ['Running', 'En curso', 'En cours'],
  DEPOSEE: ['Filed', 'Presentada', 'Déposée'],
  FACTURATION: ['In billing', 'En facturación', 'En facturation'],
  ENVOYEE: ['Sent', 'Enviada', 'Envoyée'],
  READY: ['Ready for discharge', 'Listo para el alta', 'Prêt à sortir'],
  IN_TRANSIT: ['On its way', 'En camino', 'En route'],
  AWAITING_NIGHTLY_JOB: ['Posted tonight', 'Se carga esta noche', 'Imputé cette nuit'],
  UNREAD: ['New', 'Nueva', 'Nouvelle'],
} as const;

const NEEDS_A_LOOK = {
  NOT_HANDLED: ['Never handled', 'Sin procesar', 'Jamais traité'],
  PARTIALLY_PAID: ['Partly paid', 'Pago parcial', 'Payée en partie'],
  PENDING: ['Pending', 'Pendiente', 'En attente'],
  HELD: ['Held', 'Retenida', 'Suspendue'],
  MISSED: ['Missed', 'Omitida', 'Omise'],
  OPEN: ['Open', 'Abierto', 'Ouvert'],
  WARNING: ['Warning', 'Aviso', 'Avertissement'],
  A_FACTURER: ['To send', 'Por enviar', 'À facturer'],
  A_REGLER: ['To pay', 'Por pagar', 'À régler'],
  MANUAL_REVIEW: ['To review', 'Por revisar', 'À revoir'],
  AWAITING_APPROVAL: ['Awaiting approval', 'Pendiente de aprobación', 'En attente d’approbation'],
  NEEDS_A_LOOK: ['Needs a look', 'Por revisar', 'À vérifier'],
  NO_BED_TYPE: ['No bed type', 'Sin tipo de cama', 'Sans type de lit'],
  INVOICE_WAITS: ['Holds the invoice', 'Retiene la factura', 'Retient la facture'],
  LOW_STOCK: ['Low stock', 'Existencias bajas', 'Stock bas'],
  UNPRICED: ['No price', 'Sin precio', 'Sans prix'],
  DOUBT: ['In doubt', 'En duda', 'Douteux'],
  ADMISSION_CANCELLED: ['Admission cancelled', 'Ingreso anulado', 'Admission annulée'],
  CREDIT_WITHOUT_CHARGE: ['Credit with no charge', 'Abono sin cargo', 'Crédit sans frais'],
  ORDER_NOT_LINKED: ['Order has no item', 'Orden sin artículo', 'Prescription sans article'],
  BILLING_OFF: ['Billing was off', 'Facturación desactivada', 'Facturation désactivée'],
  EARLY: ['Early, confirmed', 'Adelantada, confirmada', 'En avance, confirmée'],
  LARGE: ['Large, confirmed', 'Elevada, confirmada', 'Élevée, confirmée'],
  ON_LEAVE: ['On leave', 'De permiso', 'En permission'],
  HOLDS_INVOICE: ['Holds the invoice', 'Retiene la factura', 'Bloque la facture'],
  LATE: ['Late entry', 'Registro tardío', 'Saisie tardive'],
} as const;

const BAD = {
  FAILED: ['Failed', 'Fallido', 'Échec'],
  REFUSED: ['Refused', 'Rechazada', 'Refusée'],
  ERROR: ['Error', 'Error', 'Erreur'],
  REJETEE: ['Rejected', 'Rechazada', 'Rejetée'],
  FLAGGED: ['Flagged', 'Señalada', 'Signalée'],
  MESSAGE_REFUSED: ['Refused', 'Rechazado', 'Refusé'],
  WOULD_BE_REFUSED: ['Would be refused', 'Se rechazaría', 'Serait refusé'],
  LOST: ['Lost', 'Perdido', 'Perdu'],
  PARKED: ['Parked', 'Apartado', 'Mis de côté'],
  OVERDUE: ['Overdue', 'Con retraso', 'En retard'],
  DISPUTED: ['Disputed', 'En disputa', 'Contestée'],
  ESCALATED: ['Escalated', 'Escalada', 'Transmise'],
  LEFT_UNPAID: ['Emergency discharge', 'Alta de urgencia', 'Sortie d’urgence'],
} as const;

const AT_REST = {
  DRAFT: ['Draft', 'Borrador', 'Brouillon'],
  DISCHARGED: ['Discharged', 'Dado de alta', 'Sorti'],
  CANCELLED: ['Cancelled', 'Anulada', 'Annulée'],
  REFUNDED: ['Refunded', 'Reembolsado', 'Remboursé'],
  DISCONTINUED: ['Discontinued', 'Suspendida', 'Arrêtée'],
  STRIKE: ['Strike', 'Anulación', 'Radiation'],
  STRUCK: ['Struck', 'Anulada', 'Radiée'],
  BROUILLON: ['Draft', 'Borrador', 'Brouillon'],
  CLOTUREE: ['Closed', 'Cerrada', 'Clôturée'],
  ANNULEE: ['Cancelled', 'Anulada', 'Annulée'],
  BILLABLE: ['Billable', 'Facturable', 'Facturable'],
  REVERSAL: ['Reversal', 'Reversión', 'Contre-passation'],
  REVERSED: ['Reversed', 'Revertido', 'Contre-passé'],
  INACTIVE: ['Inactive', 'Inactivo', 'Inactif'],
  NOT_REQUIRED: ['Optional', 'Opcional', 'Facultatif'],
  NOT_APPLIED: ['Only stored', 'Solo guardado', 'Seulement conservé'],
  WOULD_BE_STORED: ['Would only be stored', 'Solo se guardaría', 'Serait seulement conservé'],
  WOULD_BE_REPEATED: ['Already received', 'Ya recibido', 'Déjà reçu'],
  ARCHIVED: ['Archived', 'Archivado', 'Archivé'],
  OFF: ['Off', 'Desactivada', 'Désactivée'],
} as const;

export const STATES = { ...GOOD, ...UNDER_WAY, ...NEEDS_A_LOOK, ...BAD, ...AT_REST };

export function toneOf(state: string): 'success' | 'primary' | 'warning' | 'danger' | 'info' {
  if (state in GOOD) return 'success';
  if (state in UNDER_WAY) return 'primary';
  if (state in NEEDS_A_LOOK) return 'warning';
  return state in BAD ? 'danger' : 'info';
}
